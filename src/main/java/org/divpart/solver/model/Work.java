package org.divpart.solver.model;

import org.divpart.index.Assumption;
import org.divpart.index.Measure;
import org.divpart.support.Effort;

/**
 * What each step of the solver charges its {@link Effort}, in units of about a nanosecond: a fixed
 * part, and a part for each item that the step loops over. A wrong charge cannot make an answer
 * false, but it moves the point at which effort runs out. CONTRIBUTING.md says how to fit one.
 */
public final class Work {
  public static final long CHOOSE_THRESHOLD = 1_000;
  public static final long CONSIDER_PARTNER = 3;
  public static final long COMPARE_RUNS = 20;

  private Work() {}

  public static long setUpProblem(long types) {
    return 1_000 + 100 * types;
  }

  public static long checkPartition(long entries, Measure measure) {
    return entries
        * (measure.isSimpson() ? 1 : measure.hasSimilarity() ? 4 + measure.workPerCall() / 2 : 8);
  }

  public static long rankParts(long parts) {
    return 3_000 + 200 * parts;
  }

  // ---- Bounds ----

  public static long tradeBetweenClasses(long counts, Measure measure) {
    return 20 * counts * (measure.isSimpson() ? 1 : 5);
  }

  public static long sumCounts(long counts) {
    return 4 + 2 * counts;
  }

  public static long testBalancedPart(long types, Measure measure) {
    return 30 + types * measure.workPerCall();
  }

  public static long roundShares(long counts, Measure measure) {
    return counts * (40L + 8 * measure.workPerCall());
  }

  // ---- Branch and price ----

  public static long admitPart(long types, Measure measure) {
    return 20 + 4 * types * measure.workPerCall();
  }

  public static long scanExcluded(long parts) {
    return 6 * parts;
  }

  public static long branch(long types) {
    return 400 + 12 * types * types;
  }

  public static long pivot(long rows, long columns) {
    return (3 * rows + columns) * (rows + 3) * 2 / 3;
  }

  // ---- The catalogue ----

  public static long subtractPart(long types) {
    return 4 * types;
  }

  public static long filterCatalogue(long parts, long types) {
    return 500 + parts * (10 + 4 * types);
  }

  public static long priceCatalogue(long parts, long types) {
    return parts * (8 + 2 * types);
  }

  public static long tabulateCosts(long counts) {
    return 200 + 4 * counts;
  }

  public static long tabulateLeastCosts(long types, long size) {
    return 300 + 10 * types * (size + 8);
  }

  public static long tryCatalogueCounts(long counts) {
    return 12 + 5 * counts;
  }

  public static long checkPartExactly(long types, Measure measure) {
    return 2 * types * measure.workPerCall();
  }

  public static long tryEveryPart(long types, Measure measure) {
    return 20 + types * (measure.has(Assumption.QUADRATIC) ? 4 : 2 * measure.workPerCall());
  }

  // ---- The cone ----

  public static long setUpFrame(long dimension) {
    return 1_500 + 20 * dimension * dimension;
  }

  public static long addColumns(long parts, long dimension) {
    return parts * (100 + 15 * dimension);
  }

  public static long setUpEnumeration(long types) {
    return 200 + 8 * types * types;
  }

  public static long enumerateNodes(long nodes, long types) {
    return nodes * (16 + types);
  }

  public static long visitLine(long types) {
    return 20 + types * types / 2;
  }

  public static long orthogonalise(long earlierVectors, long axes) {
    return 40 + (3 * earlierVectors + 8) * axes / 2;
  }

  public static long embedVector(long dimension) {
    return 10 * dimension;
  }

  public static long scanPoint(long types) {
    return 10 + 4 * types;
  }

  public static long clipSegment(long types) {
    return 600 * types;
  }

  public static long startSize(long types) {
    return 10 + 2 * types;
  }

  public static long trySmallCounts(long counts) {
    return 30 + 22 * counts;
  }

  public static long rankPrices(long types) {
    return 100 + 3 * types * types;
  }

  public static long tiltShares(long types, long tilts) {
    return 60 * types * tilts;
  }

  public static long solveShares(long types) {
    return 1_500 + types * types * (10 + types / 3);
  }

  public static long centreSize(long types) {
    return 100 + 12 * types;
  }

  public static long tryNearCounts(long counts) {
    return 10 + 10 * counts;
  }

  // ---- Two groups ----

  public static long setUpSize(long types) {
    return 500 + 70 * types;
  }

  public static long tabulateSuffix(long entries) {
    return entries * 3 / 2;
  }

  public static long selectSizes(long scanned, long kept) {
    return 2 * scanned + 100 * kept;
  }

  public static long scanSize(long counts) {
    return 6 + 2 * counts;
  }

  // ---- Local search ----

  public static long layOutGrid(long cells, long entries) {
    return 2_000 + 30 * cells + 3 * entries;
  }

  public static int annealingStep(boolean missesTheCache, Measure measure) {
    return (measure.isSimpson() ? 45 : 70) + (missesTheCache ? 150 : 0);
  }

  public static long layOutOverlaps(long columns, long counts, Measure measure) {
    return 12 * columns * columns + counts * measure.workPerCall();
  }

  public static long updateOverlaps(long columns) {
    return 3 * columns;
  }

  public static long raiseTarget(long groups, Measure measure) {
    return 1_000 + groups * (10L + measure.workPerCall());
  }

  public static long sortRuns(long runs) {
    return runs * COMPARE_RUNS * (Long.SIZE - Long.numberOfLeadingZeros(runs));
  }

  public static long formPair(long types) {
    return 50 + 10 * types;
  }

  public static long replacePair(long runs) {
    return 300 + runs;
  }

  public static long measurePart(long types, Measure measure) {
    return 100 + 2 * types * measure.workPerCall();
  }

  public static long trySimilarSwaps(long types, long typesTried, Measure measure) {
    long perSwap = measure.has(Assumption.QUADRATIC) ? 15 : 60 * types;
    return 1_000 + types * (100 + 6L * measure.workPerCall()) + typesTried * typesTried * perSwap;
  }

  public static long trySwaps(long types, long typesTried, Measure measure) {
    return 200 + 30 * types + typesTried * typesTried * (8 + measure.workPerCall());
  }
}
