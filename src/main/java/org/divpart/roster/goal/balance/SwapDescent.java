package org.divpart.roster.goal.balance;

import java.util.Arrays;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Argsort;

/**
 * Finds the best swap between two groups, by a {@link GapCost}. The cost's slope ranks the members
 * of both in one pass, and its curvature rules out most pairs after a few columns, so that only a
 * few swaps are priced in full.
 */
final class SwapDescent {
  /** So many units of each group are weighed. */
  private static final int SHORTLIST = 32;

  /**
   * In a large group the last corrections are finer than a swap of any two. So by turns, each
   * listed unit is the nearest to the whole's centroid of so many.
   */
  private static final int RIVALS = 12;

  /** An SD below this is taken as this, since its slope has no limit at 0. */
  private static final double LEAST_SD = 0.1;

  /** A smaller share of the two groups' cost is no gain, but the rounding of floats. */
  private static final double LEAST_GAIN = 1e-6;

  private final Grouping grouping;
  private final Units units;
  private final double[] cells;
  private final ScoreSums sums;
  private final UnitScores scores;
  private final int[] classOf;

  private final int columns;

  /** By column: what a score, and a squared score, cost more at home than away. */
  private final float[] slopes;

  private final float[] slopesOfSquares;

  /** By column: what the square of a change in the squared scores costs at least. */
  private final float[] curvatureOfSquares;

  private final Candidates leaving = new Candidates();
  private final Candidates coming = new Candidates();
  private long work;

  /** The units of one group that may be swapped. */
  private final class Candidates {
    private final int[] unit = new int[SHORTLIST];
    private final float[] slope = new float[unit.length];
    private int count;

    void draw(int group, boolean central, Sampler sampler) {
      int held = grouping.unitsIn(group);
      int rivals = central && held >= RIVALS * SHORTLIST ? RIVALS : 1;
      count = 0;
      for (int each = 0, place = sampler.below(held); each < Math.min(held, SHORTLIST); each++) {
        int listed = grouping.unitAt(group, place++ % held);
        for (int left = rivals - 1; left > 0; left--) {
          int rival = grouping.unitAt(group, place++ % held);
          listed =
              scores.squaredLengths[units.kindOf(rival)]
                      < scores.squaredLengths[units.kindOf(listed)]
                  ? rival
                  : listed;
        }
        add(listed);
      }
      work += (long) RosterWork.SCAN_LABEL * SHORTLIST * (rivals - 1);
    }

    private void add(int candidate) {
      int start = units.kindOf(candidate) * columns;
      float total = UnitScores.dot(scores.sums, start, slopes, 0, columns);
      for (int column = 0; column < columns; column++) {
        total += slopesOfSquares[column] * scores.square(start + column);
      }
      unit[count] = candidate;
      slope[count] = total;
      count += units.pin(units.kindOf(candidate)) < 0 ? 1 : 0;
      work += RosterWork.rankBySlope(columns);
    }
  }

  SwapDescent(Grouping grouping, ScoreSums sums, UnitScores scores, int[] classOf) {
    this.grouping = grouping;
    units = grouping.units();
    this.sums = sums;
    cells = sums.cells;
    this.scores = scores;
    this.classOf = classOf;

    columns = scores.columns;

    slopes = new float[columns];
    slopesOfSquares = new float[columns];
    curvatureOfSquares = new float[columns];
  }

  /**
   * Adds the best swap between the move's two groups to it, if any lowers the cost.
   *
   * @param unlike whether units may swap that differ in more than their numbers
   */
  void propose(GapCost cost, boolean unlike, Sampler sampler, Exchange move) {
    int home = move.home();
    int away = move.away();
    Arrays.fill(slopes, 0);
    Arrays.fill(slopesOfSquares, 0);
    Arrays.fill(curvatureOfSquares, 0);
    double curvature = addSlopes(home, 1, cost) + addSlopes(away, -1, cost);
    work = RosterWork.findSlopes(columns);
    boolean central = sampler.coin();
    leaving.draw(home, central, sampler);
    coming.draw(away, central, sampler);
    double before = sums.cost(home, cost) + sums.cost(away, cost);
    double least = before * (1 - LEAST_GAIN);
    int bestOut = Sampler.NONE;
    int bestIn = Sampler.NONE;
    int[] ins = bySlope(coming, 1);
    for (int one : bySlope(leaving, -1)) {
      for (int other : ins) {
        int out = leaving.unit[one];
        int in = coming.unit[other];
        double room = least - before - (coming.slope[other] - leaving.slope[one]);
        if (room <= 0) {
          break;
        }
        work += RosterWork.SCAN_LABEL;
        boolean maySwap =
            unlike
                ? units.size(units.kindOf(out)) == units.size(units.kindOf(in))
                : classOf[out] == classOf[in];
        if (maySwap && bendsLessThan(room, out, in, (float) curvature)) {
          double after = costAfter(home, out, in, cost, least);
          after += costAfter(away, in, out, cost, least - after);
          if (after < least) {
            least = after;
            bestOut = out;
            bestIn = in;
          }
        }
      }
    }
    move.charge(work);
    move.add(bestOut);
    move.add(bestIn);
  }

  private int[] bySlope(Candidates candidates, int sign) {
    double[] keys = new double[candidates.count];
    Arrays.setAll(keys, place -> sign * candidates.slope[place]);
    return Argsort.rising(keys);
  }

  /** Returns what the square of a change in a sum of scores costs the group at least. */
  private double addSlopes(int group, int sign, GapCost cost) {
    for (int column = 0, cell = group * sums.width;
        column < columns;
        column++, cell += ScoreSums.FIELDS) {
      double count = Math.max(1, cells[cell]);
      double mean = cells[cell + 1] / count;
      double sd = ScoreSums.sd(count, mean, cells[cell + 2]);
      double sdPerSquare = 1 / (2 * count * Math.max(LEAST_SD, sd));
      double ofSquares = cost.slopeOfSd(sd - 1) * sdPerSquare;
      slopes[column] += (float) (sign * (cost.slopeOfMean(mean) / count - 2 * mean * ofSquares));
      slopesOfSquares[column] += (float) (sign * ofSquares);
      curvatureOfSquares[column] += (float) (cost.sdWeight() * sdPerSquare * sdPerSquare / 2);
    }
    return 1 / ((double) grouping.size(group) * grouping.size(group));
  }

  /** Whether the cost's curvature takes less than this from what its slope promises. */
  private boolean bendsLessThan(double room, int out, int in, float curvature) {
    int outStart = units.kindOf(out) * columns;
    int inStart = units.kindOf(in) * columns;
    float bend = 0;
    int column = 0;
    for (; column < columns && bend < room; column++) {
      float change = scores.sums[inStart + column] - scores.sums[outStart + column];
      float ofSquares = scores.square(inStart + column) - scores.square(outStart + column);
      bend += curvature * change * change + curvatureOfSquares[column] * ofSquares * ofSquares;
    }
    work += RosterWork.boundSwap(column);
    return bend < room;
  }

  /** A group's cost if one unit took another's place; it stops counting once past the limit. */
  private double costAfter(int group, int out, int in, GapCost cost, double limit) {
    int outStart = units.kindOf(out) * columns;
    int inStart = units.kindOf(in) * columns;
    double total = 0;
    int column = 0;
    for (int cell = group * sums.width;
        column < columns && total < limit;
        column++, cell += ScoreSums.FIELDS) {
      total +=
          cost.of(
              cells[cell] + scores.count(inStart + column) - scores.count(outStart + column),
              cells[cell + 1] + scores.sums[inStart + column] - scores.sums[outStart + column],
              cells[cell + 2] + scores.square(inStart + column) - scores.square(outStart + column));
    }
    work += RosterWork.priceSwap(column);
    return total;
  }
}
