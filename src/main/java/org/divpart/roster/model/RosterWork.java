package org.divpart.roster.model;

import org.divpart.index.Measure;
import org.divpart.support.Effort;

/**
 * What each step of the roster's methods charges its {@link Effort}, in units of about a
 * nanosecond. CONTRIBUTING.md says how to fit a charge.
 */
public final class RosterWork {
  // ---- The search ----

  public static final int PROPOSE_MOVE = 60;
  public static final int DRAW_UNIT = 12;
  public static final int SCAN_LABEL = 4;
  public static final int ESTIMATE_LABEL = 8;
  public static final int WEIGH_DEMANDS = 20;
  public static final int WEIGH_LABEL = 25;
  public static final int FIT_LABEL = 65;
  public static final int MOVE_ENTRY = 40;
  public static final int LIST_DEMAND = 60;
  public static final int GUARD_SWAP = 200;

  /** Exact search: passing over one kind while a group is filled. */
  public static final int CONSIDER_KIND = 6;

  /** Listing: one unit joins a group, and leaves it. */
  public static final int JOIN_GROUP = 120;

  private RosterWork() {}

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

  /** Seeing how well each of so many units completes a swap. */
  public static long fitUnits(long units, long columns) {
    return units * (4 + columns);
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

  /** Pricing so many units in as many groups, and finding their best assignment. */
  public static long assignBatch(long size, long columns, boolean packed, long costsRead) {
    long pricing =
        packed
            ? size * size * (12 + columns) / 8 + 6 * size * columns
            : size * size * (4 + columns / 2);
    return 200 + pricing + 3 * size * columns + 2 * costsRead;
  }

  /** Sorting the members into units, with rules and no goals. */
  public static long makeRuledUnits(long members) {
    return 2_000 + 40 * members;
  }

  /** Sorting the members into units by two attributes, with no rules. */
  public static long makePairedUnits(long members) {
    return 50 * members;
  }

  /** Recounting one goal's or rule's demands, or its value. */
  public static long survey(long units, long groups) {
    return 300 + 4 * units + 60 * groups;
  }

  /** One group's gaps in so many columns, after a move. */
  public static long weighGaps(long columns) {
    return 10 + 8 * columns;
  }

  /** Passing over one group's totals, and over the amounts of so many units. */
  public static long weighTotals(long totals, long units) {
    return 10 + 3 * totals + 10 * units;
  }

  /** Finding the least full of so many groups for each of so many units. */
  public static long fillGroups(long units, long groups) {
    return units * (200 + 6 * groups);
  }

  /** Karmarkar and Karp's differencing. */
  public static long difference(long units) {
    return 600 * units;
  }

  /** Finding the nearest of so many points. */
  public static long comparePoints(long points, long traits) {
    return points * (4 + 2 * traits);
  }

  /** Sorting so many points by their distances. */
  public static long sortPoints(long points, long traits) {
    return points * (60 + 6 * traits);
  }

  /** Finding how so many members rank two groups. */
  public static long weighRanks(long members, long ranks) {
    return members * (12 + 8 * ranks);
  }

  public static long compareSlots(long units) {
    return 30 + 10 * units;
  }

  // ---- Exact search ----

  public static long setUpExactSearch(long kinds, long groups) {
    return 2_000 + 200 * kinds + 50 * groups;
  }

  public static long rememberRemainder(long numbers) {
    return 60 + 6 * numbers;
  }

  public static long growGroup(long labelsOfAUnit) {
    return 30 + 20 * labelsOfAUnit;
  }

  public static long judgeGroup(long labels) {
    return 250 + labels / 4;
  }

  public static long costPairs(long rows) {
    return 40 * rows * rows;
  }

  public static long pivot(long rows, long columns) {
    return 100 + rows * rows + 10 * columns;
  }

  public static long branch(long rows, long columns) {
    return 2_000 + 4 * rows * rows + 50 * columns;
  }

  public static long narrowUnits(long units, long room) {
    return 20 + 6 * units + room * room / 4;
  }

  // ---- Diversity ----

  public static int similarDiversity(int labels, Measure measure) {
    return 40 + labels * (10 + labels + 2 * measure.workPerCall());
  }

  public static long judgeDiversity(long categories, Measure measure) {
    return 10 + categories * measure.workPerCall();
  }
}
