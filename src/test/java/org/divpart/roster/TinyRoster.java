package org.divpart.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.index.DenseSimilarity;
import org.divpart.index.Measure;
import org.divpart.roster.goal.pairs.Wishes;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraint;
import org.divpart.roster.rule.Naming;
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
    Keeping keeping = someGoals();
    SizeLimits asked = someLimits();
    limits = keeping.diversity() ? asked : withShares(asked);
    List<Rule> list = new ArrayList<>();
    while (list.size() < ruleCount) {
      Constraint kind = kinds.get(random.nextInt(kinds.size()));
      list.add(
          new Rule(
              kind,
              someRows(kind.leastMembers() + random.nextInt(3)),
              random.nextInt(groups),
              "some"));
    }
    rules = new RuleSet(members, list);
    request =
        new Request(
            keeping,
            list,
            new Naming(row -> "m" + row, group -> "g" + group),
            limits,
            true,
            Measure.ofOrder(ORDERS[random.nextInt(ORDERS.length)]),
            seed,
            new int[0]);
  }

  private Keeping someGoals() {
    List<MemberSets> tags = Stream.generate(this::someTags).limit(random.nextInt(2)).toList();
    int columns = tags.isEmpty() ? 1 + random.nextInt(3) : random.nextInt(3);
    return new Keeping(
        Stream.generate(this::someColumn).limit(columns).toList(),
        random.nextBoolean(),
        tags,
        someLaterGoals());
  }

  private LaterGoals someLaterGoals() {
    if (random.nextBoolean()) {
      return LaterGoals.NONE;
    }
    Supplier<List<int[]>> pairs =
        () -> Stream.generate(() -> someRows(2)).limit(random.nextInt(3)).toList();
    return new LaterGoals(
        Stream.generate(this::someNumbers).limit(random.nextInt(3)).toList(),
        Stream.generate(() -> List.of(someRows(3), someRows(2))).limit(random.nextInt(2)).toList(),
        new Wishes(pairs.get(), pairs.get()));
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
    return switch (random.nextInt(4)) {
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
      for (int member : rule.members()) {
        long count =
            Arrays.stream(rule.members())
                .filter(row -> groupOfRow[row] == groupOfRow[member])
                .count();
        boolean kept =
            switch (rule.kind().keyword()) {
              case "together" -> count == rule.members().length;
              case "pinned" -> groupOfRow[rule.members()[0]] == rule.group();
              default -> breaches(rule, count) == 0;
            };
        if (!kept) {
          return false;
        }
      }
    }
    return true;
  }

  /** What a group with so many of a rule's members adds to the running breaches. */
  static long breaches(Rule rule, long count) {
    return switch (rule.kind().keyword()) {
      case "together", "pinned" -> 0; // the units themselves keep these
      case "apart" -> Math.max(0, count - 1);
      case "never_alone" -> count == 1 ? 1 : 0;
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
