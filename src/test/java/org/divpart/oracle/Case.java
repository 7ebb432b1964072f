package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A random request, as plain data. Its seed alone decides it. */
final class Case {
  /** The code of a missing label. */
  static final int NO_LABEL = -1;

  static final int LABELS = 5;
  static final int TAGS = 3;
  static final String WEIGHT = "weight 0";

  private static final double[] ORDERS = {2, 2, 2, 2, 1, 1, 0, 0.5, 6, Double.POSITIVE_INFINITY};

  /** By the number of groups, the most members whose groupings can all be tried quickly. */
  private static final int[] MOST_MEMBERS = {0, 6, 9, 7, 6, 5};

  /** A plan of more members than this is made from the counts, and not from a roster. */
  private static final int LARGE_PLAN = 50_000;

  enum Operation {
    ASSIGN,
    SCORE,
    PLAN
  }

  enum SizeRule {
    DEFAULT,
    EVEN,
    FREE,
    RANGE,
    RANGES,
    LISTED,
    SHARES
  }

  enum Stop {
    NEVER,
    NO_TIME,
    CANCELLED
  }

  /** A label for each row, and how alike the labels are, or null. */
  record Column(int[] labels, double[][] similarity) {}

  /** A column to be alike in: numbers, or else the codes of labels. NaN is missing. */
  record Trait(double[] values, boolean areLabels) {}

  record Pin(int row, int group) {}

  /** One limit for every group, or one or −1 for each. */
  record Quota(boolean isLeast, int[] rows, int[] limits) {}

  record Wish(int row, int other, boolean together) {}

  final long seed;
  final Operation operation;
  final int groups;
  final int rows;

  /** The members of each row: one, except in a plan. */
  final long[] counts;

  final List<Column> attributes;
  final boolean proportions;
  final double order;
  final Stop stop;
  final SizeRule sizeRule;

  /** The least and the greatest size, the listed sizes, or the shares. */
  final long[] sizeValues;

  /** For each row, a bit for each of its tags. */
  List<int[]> tags = List.of();

  List<double[]> numbers = List.of();
  double[] weights;
  List<Trait> traits = List.of();
  List<int[]> earlierRounds = List.of();
  List<Wish> wishes = List.of();
  List<int[]> together = List.of();
  List<int[]> apart = List.of();
  List<int[]> neverAlone = List.of();
  List<Pin> pins = List.of();
  int lockedGroup = -1;
  List<Quota> quotas = List.of();

  /** Pairs of a member and one whom they named. */
  List<Wish> friends = List.of();

  /** For each day and row, a bit for each time at which they are free. */
  List<int[]> available = List.of();

  /** For each rank, each row's group. */
  List<int[]> choices = List.of();

  /** For each of the first ranks, a further group that ties. */
  List<int[]> ties = List.of();

  /** The rows that answered, but have no time. */
  int[] neverFree = {};

  /** Each row's present group, or null. */
  int[] previous;

  boolean mayClose;

  final List<String> priority = new ArrayList<>();
  final Map<String, Double> enough = new TreeMap<>();

  /** Each row's section, or null. */
  int[] within;

  /** The grouping to score, or null. */
  int[] given;

  private final Random random;

  Case(long seed) {
    this.seed = seed;
    // Generators with near seeds start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
    int drawn = random.nextInt(10);
    operation = drawn < 7 ? Operation.ASSIGN : drawn < 9 ? Operation.SCORE : Operation.PLAN;
    groups = new int[] {1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5}[random.nextInt(16)];
    if (operation == Operation.PLAN) {
      rows = 2 + random.nextInt(groups > 3 ? 2 : 3);
      counts = countsOfPlan();
    } else {
      int least = Math.max(2, groups);
      rows = Math.max(between(least, MOST_MEMBERS[groups]), between(least, MOST_MEMBERS[groups]));
      counts = IntStream.range(0, rows).mapToLong(row -> 1).toArray();
    }
    proportions = oneIn(3);
    order = ORDERS[random.nextInt(ORDERS.length)];
    stop = oneIn(15) ? Stop.values()[between(1, 2)] : Stop.NEVER;
    if (operation != Operation.PLAN) {
      drawLaterGoals();
      drawRules();
      drawTeamGoals();
      drawWeightsAndTraits();
    }
    boolean hasOtherGoal =
        !Stream.of(tags, numbers, earlierRounds, wishes, friends, available, choices)
                .allMatch(List::isEmpty)
            || operation != Operation.PLAN && oneIn(4);
    attributes = hasOtherGoal && oneIn(3) ? List.of() : some(1, 3, this::attribute);
    sizeRule = drawSizeRule();
    mayClose =
        operation == Operation.ASSIGN
            && (sizeRule == SizeRule.RANGES || sizeRule == SizeRule.RANGE)
            && oneIn(2);
    sizeValues = drawSizeValues();
    if (operation == Operation.SCORE) {
      drawGiven();
    }
    if (operation != Operation.PLAN) {
      RandomPriorities.draw(this, random);
      drawTiesAndLocks();
    }
  }

  /**
   * Seeds of cases with a locked group. Many of those are impossible, so only seeds below 0 lock.
   */
  static LongStream withLocks(int count) {
    return LongStream.iterate(-1, seed -> seed - 1)
        .filter(seed -> new Case(seed).lockedGroup >= 0)
        .limit(count);
  }

  private void drawTiesAndLocks() {
    ties =
        choices.stream().takeWhile(rank -> oneIn(2)).map(rank -> labels(groups, oneIn(2))).toList();
    neverFree = available.isEmpty() || !oneIn(3) ? neverFree : someRows(1, 2);
    // Default sizes would give way to a lock; LocksTest covers that.
    boolean mayLock = sizeRule != SizeRule.DEFAULT || operation == Operation.SCORE;
    lockedGroup = seed < 0 && mayLock && !pins.isEmpty() ? pins.get(0).group() : -1;
  }

  /** The names of some columns of one kind. */
  static List<String> names(String noun, List<?> columns) {
    return IntStream.range(0, columns.size()).mapToObj(index -> noun + " " + index).toList();
  }

  List<String> columnNames() {
    return Stream.of(
            List.of(WEIGHT),
            names("attribute", attributes),
            names("tags", tags),
            names("number", numbers),
            names("trait", traits))
        .flatMap(List::stream)
        .toList();
  }

  /** Two sevenths of the seeds have each, which leaves the rare cases of the others as they are. */
  private void drawWeightsAndTraits() {
    int seventh = Math.floorMod(seed, 7);
    weights = seventh == 1 || seventh == 2 ? RandomColumns.weights(random, rows) : null;
    traits =
        seventh == 2 || seventh == 5 ? some(1, 3, () -> RandomColumns.trait(random, rows)) : traits;
  }

  /** Half of the cases with weights and the default sizes ask for those in members. */
  boolean weightsFreeTheSizes() {
    return weights != null
        && operation == Operation.ASSIGN
        && (sizeRule == SizeRule.SHARES || sizeRule == SizeRule.DEFAULT && seed % 2 == 0);
  }

  /** Whether the goal of weights shares out the attributes and the tags. */
  boolean weighsCategories() {
    return weights != null && (proportions || attributes.isEmpty());
  }

  boolean countsTags() {
    return seed % 3 == 0;
  }

  /** Whether the groups have sizes of their own, by which they choose their sections. */
  boolean listsGroupsWithin() {
    return within != null
        && (mayClose || sizeRule == SizeRule.RANGES || sizeRule == SizeRule.LISTED);
  }

  boolean namesGroups() {
    return previous != null || !choices.isEmpty();
  }

  long members() {
    return Arrays.stream(counts).sum();
  }

  /** The sizes leave one row no choice, so one row may be huge. */
  private long[] countsOfPlan() {
    long[] drawn = random.longs(rows, 0, groups > 3 ? 3 : 5).toArray();
    drawn[rows - 1] += oneIn(2) ? LARGE_PLAN + between(1, 1_000) : groups;
    return drawn;
  }

  private void drawLaterGoals() {
    tags = sometimes(5, 2, () -> RandomColumns.tags(random, rows));
    numbers = sometimes(3, 2, () -> RandomColumns.numbers(random, rows));
    earlierRounds = sometimes(5, 2, () -> labels(between(1, 3), oneIn(3)));
    wishes = sometimes(5, 5, this::wish).stream().distinct().toList();
  }

  private void drawTeamGoals() {
    friends = sometimes(6, 8, this::wish);
    available = sometimes(6, 2, () -> RandomColumns.tags(random, rows));
    choices = sometimes(6, 3, () -> labels(groups, oneIn(2)));
    previous = oneIn(6) ? labels(groups + random.nextInt(2), oneIn(2)) : null;
  }

  private Quota quota() {
    boolean isLeast = oneIn(2);
    int[] limits =
        within == null && groups > 1 && oneIn(3)
            ? random.ints(groups, -1, 3).toArray()
            : new int[] {oneIn(5) ? 2 : 1};
    return new Quota(
        isLeast,
        someRows(isLeast ? Math.min(groups, rows - 1) : 1, isLeast ? rows : groups + 1),
        limits);
  }

  /** Ranges around sizes that fit; where groups may close, around those of more members. */
  private long[] ranges() {
    return Arrays.stream(listedSizes())
        .map(size -> size + (mayClose ? random.nextInt(3) : 0))
        .flatMap(
            size -> LongStream.of(Math.max(1, size - random.nextInt(2)), size + random.nextInt(3)))
        .toArray();
  }

  private void drawRules() {
    if (oneIn(5)) {
      return;
    }
    together = sometimes(3, 2, () -> someRows(2, 3));
    apart = sometimes(3, 2, () -> someRows(2, Math.max(2, groups)));
    neverAlone = sometimes(5, 2, () -> someRows(oneIn(10) ? 1 : 2, 4));
    pins = sometimes(4, 3, () -> new Pin(random.nextInt(rows), random.nextInt(groups)));
    if (oneIn(4)) {
      within = labels(groups > 3 && oneIn(2) ? 3 : 2, oneIn(10));
    }
    quotas = sometimes(4, 2, this::quota);
  }

  private SizeRule drawSizeRule() {
    SizeRule drawn = SizeRule.values()[random.nextInt(SizeRule.values().length)];
    boolean refused =
        switch (drawn) {
          case DEFAULT -> false;
          case EVEN -> operation == Operation.SCORE;
          case FREE, RANGE -> operation != Operation.ASSIGN;
          case RANGES -> operation != Operation.ASSIGN;
          case LISTED -> operation == Operation.SCORE;
          case SHARES -> operation == Operation.SCORE || within != null;
        };
    return refused || oneIn(8) ? SizeRule.DEFAULT : drawn;
  }

  private long[] drawSizeValues() {
    return switch (sizeRule) {
      case DEFAULT, EVEN, FREE -> new long[0];
      case RANGE ->
          new long[] {between(1, rows / groups), between((rows + groups - 1) / groups, rows)};
      case RANGES -> ranges();
      case LISTED -> listedSizes();
      case SHARES -> random.longs(groups, 1, 4).toArray();
    };
  }

  private long[] listedSizes() {
    long[] sizes = new long[groups];
    Arrays.fill(sizes, 1);
    for (long left = members() - groups; left > 0; ) {
      long taken = 1 + random.nextLong((left + 1) / 2);
      sizes[random.nextInt(groups)] += taken;
      left -= taken;
    }
    return sizes;
  }

  /** Half of the groupings to score keep the sections, which few would do by chance. */
  private void drawGiven() {
    do {
      given = random.ints(rows, 0, groups).toArray();
    } while (Arrays.stream(given).distinct().count() < groups);
    if (within != null && oneIn(2)) {
      int[] sectionOfGroup = random.ints(groups, 0, 2).toArray();
      within = Arrays.stream(given).map(group -> sectionOfGroup[group]).toArray();
    }
  }

  private Column attribute() {
    return new Column(
        labels(between(2, LABELS), oneIn(5)), oneIn(3) ? RandomColumns.similarity(random) : null);
  }

  private int[] labels(int kinds, boolean withMissing) {
    return random.ints(rows, withMissing ? NO_LABEL : 0, kinds).toArray();
  }

  private Wish wish() {
    int row = random.nextInt(rows);
    return new Wish(row, (row + between(1, rows - 1)) % rows, oneIn(2));
  }

  private int[] someRows(int least, int most) {
    int count = between(least, Math.min(most, rows));
    return random.ints(0, rows).distinct().limit(count).toArray();
  }

  private <T> List<T> sometimes(int onceIn, int most, Supplier<T> draw) {
    return oneIn(onceIn) ? some(1, most, draw) : List.of();
  }

  /** Fewer are likelier. */
  private <T> List<T> some(int least, int most, Supplier<T> draw) {
    List<T> drawn = new ArrayList<>();
    for (int left = Math.min(between(least, most), between(least, most)); left > 0; left--) {
      drawn.add(draw.get());
    }
    return drawn;
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  @Override
  public String toString() {
    return CaseText.of(this);
  }
}
