package org.divpart;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Combinations;
import org.divpart.roster.plan.CountedTable;
import org.divpart.roster.plan.Planner;
import org.divpart.solver.construct.Dealing;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.Memory;

/**
 * Checks a counted table and plans it. A small one is written out as a roster, and so gets the very
 * answer of {@code assign}; a large one goes to the {@link Planner}.
 */
final class Plans {
  private static final long MOST_MEMBERS_WRITTEN_OUT = 50_000;

  /** So few members for each row and group are no more work than the plan itself. */
  private static final int MEMBERS_PER_CELL_WRITTEN_OUT = 2;

  private static final long MAX_CELLS = 100_000_000;
  private static final double BYTES_PER_CELL = 80;

  private final Goals goals;
  private final long[] counts;
  private final int groups;
  private final Options options;

  /** Each combination is here once, and has members. */
  private Plans(Goals goals, long[] counts, int groups, Options options) {
    this.goals = goals;
    this.counts = counts;
    this.groups = groups;
    this.options = options;
  }

  static Plan plan(Goals goals, long[] counts, int groups, Options options) {
    long members = check(goals, counts, groups, options);
    int[] filled = IntStream.range(0, counts.length).filter(row -> counts[row] > 0).toArray();
    Column combinations =
        Combinations.of(goals.among(filled, List.of()).keeping().columns()).column();
    Buckets rows =
        Buckets.of(filled.length, combinations.categories(), place -> combinations.labels()[place]);
    int[] firsts =
        IntStream.range(0, combinations.categories())
            .map(each -> filled[rows.get(each, 0)])
            .toArray();
    long[] totals = new long[firsts.length];
    Arrays.setAll(
        totals,
        each -> Arrays.stream(rows.all(each)).mapToLong(place -> counts[filled[place]]).sum());
    Plans merged = new Plans(goals.among(firsts, List.of()), totals, groups, options);
    boolean small =
        members
            <= Math.max(
                MOST_MEMBERS_WRITTEN_OUT,
                (long) MEMBERS_PER_CELL_WRITTEN_OUT * totals.length * groups);
    Plan plan = small ? merged.writtenOut() : merged.fromCounts(members);
    long[][] byRow = new long[counts.length][groups];
    for (int each = 0; each < totals.length; each++) {
      long[] left = plan.counts(each);
      for (int place : rows.all(each)) {
        byRow[filled[place]] = Dealing.proportionalShare(left, counts[filled[place]]);
        left = Counts.plus(left, -1, byRow[filled[place]]);
      }
    }
    return checked(new Plan(byRow, plan.counted()), counts, options, members);
  }

  /** The last step: a fault in a search is an error, and never an answer. */
  private static Plan checked(Plan plan, long[] counts, Options options, long members) {
    long[] sizes = plan.sizes();
    long[] listed = options.sizes().orElse(Sizes.even()).listed(members);
    LongSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    boolean hasItsSizes =
        listed.length > 0 ? Arrays.equals(sizes, listed) : range.getMax() - range.getMin() <= 1;
    boolean seatsEveryone =
        IntStream.range(0, counts.length)
            .allMatch(row -> Arrays.stream(plan.counts(row)).sum() == counts[row]);
    if (!hasItsSizes || !seatsEveryone) {
      throw new IllegalStateException("the plan breaks its sizes or its counts");
    }
    return plan;
  }

  private static long check(Goals goals, long[] counts, int groups, Options options) {
    if (goals.hasLaterGoals() || !goals.tags().isEmpty() || options.similarity().isPresent()) {
      throw new IllegalArgumentException(
          "a plan takes only attributes, with their own similarities, and what to keep of them");
    }
    if (counts.length != goals.members()) {
      throw new IllegalArgumentException(
          "counts has "
              + counts.length
              + " entries; it must have one for each of the "
              + goals.members()
              + " rows");
    }
    long members = Counts.requirePopulation(counts);
    Sizes sizes = options.sizes().orElse(Sizes.even());
    if (!sizes.sizeClasses(members, groups).isFixed()) {
      throw new IllegalArgumentException(
          "sizes is " + sizes + "; a plan takes even or listed sizes, or shares");
    }
    long cells = (long) counts.length * groups;
    if (cells > MAX_CELLS) {
      throw new IllegalArgumentException(
          counts.length
              + " rows in "
              + groups
              + " groups are past a plan's limit of "
              + MAX_CELLS
              + " counts");
    }
    Memory.require(BYTES_PER_CELL * cells, "a plan of this many rows and groups");
    return members;
  }

  private Plan writtenOut() {
    int[] rowOf =
        IntStream.range(0, counts.length)
            .flatMap(row -> IntStream.range(0, (int) counts[row]).map(copy -> row))
            .toArray();
    Assignment assignment =
        Rosters.assign(goals.among(rowOf, List.of()), groups, Rules.none(), options);
    long[][] planned = new long[counts.length][groups];
    for (int member = 0; member < rowOf.length; member++) {
      planned[rowOf[member]][assignment.groupOf(member)]++;
    }
    return new Plan(planned, assignment.counted());
  }

  private Plan fromCounts(long members) {
    Effort effort = options.start(Effort.DEFAULT_WORK);
    Sizes sizes = options.sizes().orElse(Sizes.even());
    CountedTable table =
        new CountedTable(goals.keeping().columns(), counts, sizes.listed(members), groups);
    Planner planner = new Planner(table, Measure.ofOrder(options.order()), options.seed(), effort);
    long[][] planned =
        goals.keep() == Keep.PROPORTIONS ? planner.inProportion() : planner.forDiversity();
    return new Plan(planned, new PlanTally(goals, table, planner, planned).tally());
  }
}
