package org.divpart.roster.model;

import org.divpart.index.Measure;
import org.divpart.support.Effort;

/**
 * What each step of the roster's methods charges its {@link Effort}, in units of about a
 * nanosecond. CONTRIBUTING.md says how to fit a charge.
 */
public final class RosterWork {
  // ---- Local search; the search scales these for the cache misses among its groups ----

  public static final int LOOK_AT_SIZE_AND_RULES = 4;
  public static final int PROPOSE_MOVE = 50;
  public static final int DRAW_UNIT = 12;
  public static final int SCAN_LABEL = 4;
  public static final int TALLY_ENTRY = 8;
  public static final int ESTIMATE_ENTRY = 22;

  /** Exact search: passing over one kind while a group is filled. */
  public static final int CONSIDER_KIND = 6;

  /** Balance: seeing which of two units is nearer to the centroid. */
  public static final int COMPARE_LENGTHS = 5;

  private RosterWork() {}

  public static long findNeighbours(long units, long alike, long columns) {
    return 3 * units + 2 * alike * columns;
  }

  public static long tradeCounts(int attributes) {
    return 300 + 90L * attributes;
  }

  /** Passing over some of a group's units, and weighing those that may leave. */
  public static long chooseLeaver(long passed, long weighed, long columns) {
    return 30 + 4 * columns + 3 * passed + weighed * (10 + columns * 3 / 4);
  }

  public static long moveScores(long columns) {
    return 40 + columns;
  }

  /** How fast the cost of two groups' gaps rises with each column. */
  public static long findSlopes(long columns) {
    return 100 + 30 * columns;
  }

  public static long rankBySlope(long columns) {
    return 50 + 2 * columns;
  }

  public static long boundSwap(long columns) {
    return 5 + 3 * columns;
  }

  public static long priceSwap(long columns) {
    return 5 + 10 * columns;
  }

  /** Making a swap and taking it back, to see whether the rules and the guards allow it. */
  public static long trySwap(long columns) {
    return 30 * columns;
  }

  public static long sortUnits(long units) {
    return 120 * units;
  }

  /** Pricing so many units in as many groups, and finding their best assignment. */
  public static long assignBatch(long size, long columns, boolean packed, long costsRead) {
    long pricing =
        packed
            ? size * size * (12 + columns) / 8 + 6 * size * columns
            : size * size * (4 + columns / 2);
    return 200 + pricing + 3 * size * columns + 2 * costsRead;
  }

  /** Drawing a swap, and weighing it by the sums of its numbers. */
  public static long weighSwap(int columns) {
    return 60 + 10L * columns;
  }

  /** Looking at every group once. */
  public static long survey(long groups, long workPerGroup) {
    return 500 + 2 * workPerGroup * groups;
  }

  public static long restore(long units, long moved, long features) {
    return units + 40 * (1 + features) * moved;
  }

  /** Sorting the members into units, with rules and no goals. */
  public static long makeRuledUnits(long members) {
    return 2_000 + 40 * members;
  }

  /** The same with two attributes and no rules. */
  public static long makePairedUnits(long members) {
    return 50 * members;
  }

  // ---- Exact search ----

  public static long setUpExactSearch(long kinds, long groups) {
    return 2_000 + 200 * kinds + 50 * groups;
  }

  public static long rememberRemainder(long numbers) {
    return 60 + 6 * numbers;
  }

  public static long openGroup(long categories) {
    return 20 + categories;
  }

  public static long growGroup(long categories) {
    return 8 + 2 * categories;
  }

  /** Measuring a grouping's counts against their shares, and keeping it. */
  public static long countShares(long units, long cells) {
    return 2_000 + 2 * units + 12 * Math.min(cells, 20 * units);
  }

  // ---- Diversity ----

  /** One group's diversity, from its running cost. */
  public static int runningDiversity(Measure measure) {
    return 2 + measure.workPerCall();
  }

  /** One group's diversity, from its counts. */
  public static int recountedDiversity(int categories) {
    return 40 + 20 * categories;
  }

  /** The exact retentions, beside the surveys that find the least diverse groups. */
  public static long exactRetentions(long attributes, long units) {
    return 1_000 * attributes + units;
  }

  public static long setTargetCounts(long cells) {
    return 2_000 + 10 * cells;
  }

  public static long describeOpenGroups(long groups) {
    return 300 + 30 * groups;
  }

  public static long sortRemainder(long categories) {
    return 80 + 10 * categories;
  }

  public static int similarDiversity(int labels, Measure measure) {
    return 40 + labels * (10 + labels + 2 * measure.workPerCall());
  }

  public static long judgeDiversity(long categories, Measure measure) {
    return 10 + categories * measure.workPerCall();
  }
}
