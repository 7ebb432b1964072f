package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.index.DenseSimilarity;
import org.divpart.index.Measure;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.balance.BalanceGoal;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.friends.FriendsGoal;
import org.divpart.roster.goal.homogeneous.HomogeneousGoal;
import org.divpart.roster.goal.homogeneous.LabelTrait;
import org.divpart.roster.goal.homogeneous.NumberTrait;
import org.divpart.roster.goal.homogeneous.Trait;
import org.divpart.roster.goal.meeting.Availability;
import org.divpart.roster.goal.meeting.MeetingGoal;
import org.divpart.roster.goal.placement.ChoicesGoal;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.placement.Rankings;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.goal.weights.WeightsGoal;
import org.divpart.roster.goal.wishes.WishesGoal;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Named;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraint;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.OneSection;
import org.divpart.roster.rule.PlainConflicts;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.SplitMix;

/** A random request at the engine's level, small enough to list every grouping of its rows. */
final class TinyRoster {
  private static final double[] ORDERS = {2, 2, 2, 1, 0, 6, Double.POSITIVE_INFINITY};

  final Random random;
  final int members;
  final int groups;
  final SizeLimits limits;
  final RuleSet rules;
  final Request request;

  /** A category for each row, which makes no two rows alike. */
  final Feature everyRow;

  private final int seed;

  /** Has this many rules, of the given kinds. */
  TinyRoster(int seed, List<Constraint> kinds, int ruleCount) {
    this.seed = seed;
    random = new Random(SplitMix.scramble(seed));
    groups = 2 + random.nextInt(2);
    members = groups + 2 + random.nextInt(groups == 2 ? 6 : 3);
    everyRow =
        new MemberSets(
            members, IntStream.range(0, members).mapToObj(row -> new int[] {row}).toList());
    GoalList goals = someGoals();
    SizeLimits asked = someLimits();
    limits = goals.categories().forDiversity() || asked.mayClose() ? asked : withShares(asked);
    List<Rule> list = new ArrayList<>();
    for (int drawn = 0; drawn < ruleCount; drawn++) {
      Constraint kind = kinds.get(random.nextInt(kinds.size()));
      if (kind == Constraints.ONE_SECTION) {
        list.removeIf(rule -> rule.kind() == kind);
        list.addAll(someSections());
        continue;
      }
      list.add(
          new Rule(
              kind,
              someRows(kind.leastMembers() + random.nextInt(3)),
              random.nextInt(groups),
              "some",
              random
                  .ints(
                      kind.keyword().startsWith("at_") ? (random.nextBoolean() ? 1 : groups) : 0,
                      0,
                      3)
                  .toArray()));
      Rule last = list.get(list.size() - 1);
      for (int row : kind == Constraints.LOCKED_GROUP ? last.members() : new int[0]) {
        list.add(new Rule(Constraints.LOCKED, new int[] {row}, last.group(), ""));
      }
    }
    rules = new RuleSet(members, list);
    request =
        new Request(
            goals,
            list,
            new Naming(row -> "m" + row, group -> "g" + group),
            limits,
            true,
            Measure.ofOrder(ORDERS[random.nextInt(ORDERS.length)]),
            seed,
            new int[0]);
  }

  /** A rule for each of two sections. */
  private List<Rule> someSections() {
    int[] sectionOfRow =
        IntStream.range(0, members).map(row -> row < 2 ? row : random.nextInt(2)).toArray();
    return IntStream.range(0, 2)
        .mapToObj(
            section ->
                OneSection.of(
                    "section",
                    IntStream.range(0, members)
                        .filter(row -> sectionOfRow[row] == section)
                        .toArray(),
                    1 + random.nextInt(2),
                    3 + random.nextInt(3)))
        .toList();
  }

  private GoalList someGoals() {
    List<Named<MemberSets>> tags = named(this::someTags, random.nextInt(2));
    int columns = tags.isEmpty() ? 1 + random.nextInt(3) : random.nextInt(3);
    List<LabelledColumn> attributes =
        Stream.generate(this::someColumn).limit(columns).map(TinyRoster::labelled).toList();
    boolean hasWeights = random.nextInt(6) == 0;
    CategoryInput categories =
        new CategoryInput(attributes, random.nextBoolean(), tags, hasWeights);
    List<GoalInput> inputs = new ArrayList<>(random.nextInt(3) == 0 ? someTeamGoals() : List.of());
    inputs.add(
        WeightsGoal.of(hasWeights ? new NumberColumn("w", "w", someWeights()) : null, categories));
    inputs.add(categories);
    inputs.addAll(random.nextBoolean() ? List.of() : someOtherGoals());
    List<String> first = new ArrayList<>();
    Map<String, Double> enough = new TreeMap<>();
    for (RankedGoal goal : GoalList.of(members, inputs, Priorities.NONE).ranked()) {
      if (random.nextInt(4) == 0) {
        first.add(0, goal.name());
      }
      if (random.nextInt(4) == 0 && !(goal.goal() instanceof MeetingGoal)) {
        Scale scale = goal.goal().scale();
        enough.put(goal.name(), random.nextInt(5) / 4.0 * (scale.rises() ? scale.ideal() : 2));
      }
    }
    return GoalList.of(members, inputs, new Priorities(first, enough));
  }

  private List<GoalInput> someTeamGoals() {
    IntFunction<Rankings> rankings =
        ranks ->
            Rankings.of(
                members,
                Stream.generate(() -> List.of(random.ints(members, -1, groups + 1).toArray()))
                    .limit(ranks)
                    .toList());
    MemberSets free = someTags();
    Availability.Day day =
        new Availability.Day("day", Collections.nCopies(free.categories(), "time"), free);
    TreeMap<Integer, int[]> friends = new TreeMap<>();
    for (int member : someRows(random.nextInt(members))) {
      friends.put(member, Arrays.stream(someRows(2)).filter(row -> row != member).toArray());
    }
    return List.of(
        new MovesGoal(rankings.apply(random.nextInt(2))),
        new ChoicesGoal(rankings.apply(random.nextInt(3))),
        new MeetingGoal(Availability.of(members, List.of(day), Set.of()), 1 + random.nextInt(2)),
        new FriendsGoal(friends));
  }

  private List<GoalInput> someOtherGoals() {
    Supplier<WishesGoal.Entry> wish =
        () -> {
          int[] pair = someRows(2);
          return new WishesGoal.Entry(pair[0], pair[1], random.nextBoolean());
        };
    return List.of(
        new BalanceGoal(
            named(this::someNumbers, random.nextInt(3)).stream()
                .map(each -> new NumberColumn(each.name(), each.name(), each.column()))
                .toList()),
        new RepeatsGoal(
            Stream.generate(this::someColumn)
                .limit(random.nextInt(3))
                .map(TinyRoster::labelled)
                .toList(),
            false),
        new HomogeneousGoal(Stream.generate(this::someTrait).limit(random.nextInt(3)).toList()),
        new WishesGoal(members, Stream.generate(wish).limit(random.nextInt(5)).toList()));
  }

  private static <T> List<Named<T>> named(Supplier<T> column, int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> new Named<>("c" + index, column.get()))
        .toList();
  }

  private static LabelledColumn labelled(Column column) {
    return new LabelledColumn("", Collections.nCopies(column.categories(), ""), -1, column);
  }

  private Measurement someNumbers() {
    double step = List.of(1.0, 0.1, Math.PI).get(random.nextInt(3));
    boolean hasMissing = random.nextInt(4) == 0;
    return new Measurement(
        DoubleStream.generate(
                () ->
                    hasMissing && random.nextInt(4) == 0
                        ? Double.NaN
                        : step * random.nextInt(1 + random.nextInt(20)))
            .limit(members)
            .toArray());
  }

  private Measurement someWeights() {
    double step = List.of(1.0, 0.1, Math.PI).get(random.nextInt(3));
    return new Measurement(
        random.ints(members, 0, 12).mapToDouble(steps -> step * steps).toArray());
  }

  private Trait someTrait() {
    return random.nextBoolean()
        ? new LabelTrait(labelled(someColumn()))
        : new NumberTrait(new NumberColumn("t", "t", someNumbers()));
  }

  private MemberSets someTags() {
    return new MemberSets(
        members,
        Stream.generate(() -> someRows(1 + random.nextInt(members - 1)))
            .limit(1 + random.nextInt(6))
            .toList());
  }

  /** Proportions always have shares, and half of the time the sizes may give way to them. */
  private SizeLimits withShares(SizeLimits asked) {
    Shares shares = asked.shares().orElse(Shares.even(groups));
    return (random.nextBoolean() ? asked : SizeLimits.free(members, groups)).withShares(shares);
  }

  private SizeLimits someLimits() {
    int[] listed = new int[groups];
    for (int member = 0; member < members; member++) {
      listed[member < groups ? member : random.nextInt(groups)]++;
    }
    return switch (random.nextInt(5)) {
      case 2 ->
          SizeLimits.closing(
              members, listed, Arrays.stream(listed).map(size -> size + 3).toArray());
      case 0 -> SizeLimits.free(members, groups);
      case 1 -> SizeLimits.exactly(listed);
      default -> SizeLimits.even(members, groups);
    };
  }

  private int[] someRows(int count) {
    return random.ints(0, members).distinct().limit(count).sorted().toArray();
  }

  private Column someColumn() {
    int[] labels = new int[members];
    long[] counts = new long[2 + random.nextInt(3)];
    for (int row = 0; row < members; row++) {
      labels[row] = row < counts.length ? row : random.nextInt(counts.length);
      counts[labels[row]]++;
    }
    double[] entries =
        random.ints(counts.length * counts.length, 0, 3).mapToDouble(step -> step / 2.0).toArray();
    return new Column(
        labels,
        counts,
        random.nextInt(4) > 0
            ? null
            : DenseSimilarity.of(
                counts.length, (row, column) -> entries[row * counts.length + column]));
  }

  /** Every grouping that keeps the limits and the rules. */
  List<int[]> validGroupings() {
    List<int[]> valid = new ArrayList<>();
    for (int code = 0; code < Math.pow(groups, members); code++) {
      int[] grouping = new int[members];
      int[] sizes = new int[groups];
      for (int row = 0, digits = code; row < members; row++, digits /= groups) {
        grouping[row] = digits % groups;
        sizes[grouping[row]]++;
      }
      if (IntStream.range(0, groups).allMatch(group -> limits.distance(group, sizes[group]) == 0)
          && keepsTheRules(grouping)) {
        valid.add(grouping);
      }
    }
    return valid;
  }

  /** The rules as the docs define them, without a word from the rules themselves. */
  boolean keepsTheRules(int[] groupOfRow) {
    for (Rule rule : request.rules()) {
      for (int group : groupOfRow) {
        long count = Arrays.stream(rule.members()).filter(row -> groupOfRow[row] == group).count();
        boolean kept =
            switch (rule.kind().keyword()) {
              case "together" -> count == 0 || count == rule.members().length;
              case "pinned", "locked" -> groupOfRow[rule.members()[0]] == rule.group();
              default -> breaches(rule, group, groupOfRow) == 0;
            };
        if (!kept) {
          return false;
        }
      }
    }
    return true;
  }

  /** What a group adds to the shortfall of a rule's demands. */
  static long breaches(Rule rule, int group, int[] groupOfRow) {
    long count = Arrays.stream(rule.members()).filter(row -> groupOfRow[row] == group).count();
    long size = Arrays.stream(groupOfRow).filter(own -> own == group).count();
    return size == 0
        ? 0
        : switch (rule.kind().keyword()) {
          case "together", "pinned", "locked" -> 0; // the units themselves keep these
          case "locked_groups" -> count == 0 ? 0 : size - count;
          case "apart" -> Math.max(0, count - 1);
          case "never_alone" -> count == 1 ? 1 : 0;
          case "at_least" -> Math.max(0, rule.limits()[group % rule.limits().length] - count);
          case "at_most" -> Math.max(0, count - rule.limits()[group % rule.limits().length]);
          case "within" ->
              count < size
                  ? Math.min(count, size - count)
                  : Math.max(0, Math.max(rule.limits()[0] - size, size - rule.limits()[1]));
          default -> throw new AssertionError("define the rule " + rule.kind().keyword() + " here");
        };
  }

  /** Whether some rule takes no search to refuse; the searches are never given such rules. */
  boolean hasPlainConflict() {
    try {
      PlainConflicts.refuse(rules, limits, request.naming());
      return false;
    } catch (Conflict conflict) {
      return true;
    }
  }

  static int[] rows(Grouping grouping) {
    return grouping.units().toRows(grouping.snapshot(), new SplitMix(0));
  }

  @Override
  public String toString() {
    return "the tiny roster of seed " + seed;
  }
}
