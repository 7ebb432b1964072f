package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.local.GuardedMoves;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Makes the best swap between two groups, by a {@link GapCost}. The cost's slope ranks the members
 * of both in one pass, and its curvature rules out most pairs after a few columns, so that only a
 * few swaps are priced in full.
 */
final class SwapDescent {
  /** A step ends once the rules or the earlier goals have refused so many swaps. */
  private static final int MOST_REFUSALS = 8;

  /** An SD below this is taken as this, since its slope has no limit at 0. */
  private static final double LEAST_SD = 0.1;

  /** A smaller share of the two groups' cost is no gain, but the rounding of floats. */
  private static final double LEAST_GAIN = 1e-6;

  /** A sweep ends after so many steps in which the cost has not fallen to this share. */
  private static final long LEAST_PATIENCE = 50;

  private static final long PATIENCE_PER_GROUP = 30;
  private static final double PROGRESS = 0.999;

  private final Grouping grouping;
  private final Units units;
  private final double[] cells;
  private final ScoreSums sums;
  private final UnitScores scores;
  private final int[] classOf;
  private final GuardedMoves moves;
  private final SplitMix random;
  private final Effort effort;
  private final int columns;

  /** By column: what a score, and a squared score, cost more at home than away. */
  private final float[] slopes;

  private final float[] slopesOfSquares;

  /** By column: what the square of a change in the squared scores costs at least. */
  private final float[] curvatureOfSquares;

  private final Shortlist shortlist;
  private final Candidates leaving = new Candidates();
  private final Candidates coming = new Candidates();
  private long work;

  /** The units of one group that may be swapped, and first of all none. */
  private final class Candidates {
    private final int[] unit = new int[Shortlist.LONGEST + 2];
    private final float[] slope = new float[unit.length];
    private int count;

    void draw(int group, int wanted) {
      unit[0] = Partners.NONE;
      count = 1;
      for (int listed : shortlist.of(group)) {
        add(listed);
      }
      work += shortlist.work(group);
      if (wanted != Partners.NONE) {
        add(wanted);
      }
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

  SwapDescent(Task task, ScoreSums sums, UnitScores scores, int[] classOf) {
    grouping = task.grouping();
    units = grouping.units();
    this.sums = sums;
    cells = sums.cells;
    this.scores = scores;
    this.classOf = classOf;
    moves = task.guardedMoves();
    random = task.workspace().seeded();
    effort = task.effort();
    columns = scores.columns;
    shortlist = new Shortlist(grouping, scores, random);
    slopes = new float[columns];
    slopesOfSquares = new float[columns];
    curvatureOfSquares = new float[columns];
  }

  /** By unit: a number that is the same for units that differ only in their numbers. */
  int[] classes() {
    return classOf;
  }

  /** Any group but this one. */
  int otherThan(int group) {
    return (group + 1 + random.below(grouping.groups() - 1)) % grouping.groups();
  }

  /**
   * Returns what the swap gained, or 0 if it found none.
   *
   * @param leaver a unit of the home group to try in any case, or none
   * @param comer the same of the other group
   * @param unlike whether units may swap that differ in more than their numbers
   */
  double step(int home, int away, int leaver, int comer, GapCost cost, boolean unlike) {
    Arrays.fill(slopes, 0);
    Arrays.fill(slopesOfSquares, 0);
    Arrays.fill(curvatureOfSquares, 0);
    double curvature = addSlopes(home, 1, cost) + addSlopes(away, -1, cost);
    work = RosterWork.findSlopes(columns);
    leaving.draw(home, leaver);
    coming.draw(away, comer);
    double before = sums.cost(home, cost) + sums.cost(away, cost);
    double least = before * (1 - LEAST_GAIN);
    int bestOut = Partners.NONE;
    int bestIn = Partners.NONE;
    int refusals = 0;
    int[] outs = bySlope(leaving, -1);
    int[] ins = bySlope(coming, 1);
    for (int one = 0; one < outs.length && refusals < MOST_REFUSALS; one++) {
      for (int other = 0; other < ins.length && refusals < MOST_REFUSALS; other++) {
        int out = leaving.unit[outs[one]];
        int in = coming.unit[ins[other]];
        double room = least - before - (coming.slope[ins[other]] - leaving.slope[outs[one]]);
        if (room <= 0) {
          break;
        }
        if (maySwap(home, away, out, in, unlike)
            && bendsLessThan(room, out, in, (float) curvature)) {
          double after = costAfter(home, out, in, cost, least);
          after += costAfter(away, in, out, cost, least - after);
          if (after < least && moves.allows(home, away, out, in)) {
            least = after;
            bestOut = out;
            bestIn = in;
            work += RosterWork.trySwap(columns);
          } else if (after < least) {
            refusals++;
            work += RosterWork.trySwap(columns);
          }
        }
      }
    }
    effort.spend(work);
    double gain =
        bestOut != bestIn && moves.exchange(home, away, bestOut, bestIn) ? before - least : 0;
    shortlist.learn(gain);
    return gain;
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

  private boolean maySwap(int home, int away, int out, int in, boolean unlike) {
    work += RosterWork.LOOK_AT_SIZE_AND_RULES;
    boolean alike = out != Partners.NONE && in != Partners.NONE && classOf[out] == classOf[in];
    return alike || (unlike && out != in && moves.sizesAllow(home, away, size(in) - size(out)));
  }

  private int size(int unit) {
    return unit == Partners.NONE ? 0 : units.size(units.kindOf(unit));
  }

  /** Whether the cost's curvature takes less than this from what its slope promises. */
  private boolean bendsLessThan(double room, int out, int in, float curvature) {
    if (out == Partners.NONE || in == Partners.NONE) {
      return true;
    }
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
    int outStart = out == Partners.NONE ? 0 : units.kindOf(out) * columns;
    int inStart = in == Partners.NONE ? 0 : units.kindOf(in) * columns;
    double taken = out == Partners.NONE ? 0 : 1;
    double added = in == Partners.NONE ? 0 : 1;
    double total = 0;
    int column = 0;
    for (int cell = group * sums.width;
        column < columns && total < limit;
        column++, cell += ScoreSums.FIELDS) {
      total +=
          cost.of(
              cells[cell]
                  + added * scores.count(inStart + column)
                  - taken * scores.count(outStart + column),
              cells[cell + 1]
                  + added * scores.sums[inStart + column]
                  - taken * scores.sums[outStart + column],
              cells[cell + 2]
                  + added * scores.square(inStart + column)
                  - taken * scores.square(outStart + column));
    }
    work += RosterWork.priceSwap(column);
    return total;
  }

  /** Takes each group with another in turn, until the cost is negligible or has stopped falling. */
  void sweep(GapCost cost, boolean unlike) {
    int groups = grouping.groups();
    double total = IntStream.range(0, groups).mapToDouble(group -> sums.cost(group, cost)).sum();
    long patience = LEAST_PATIENCE + PATIENCE_PER_GROUP * groups;
    double toBeat = PROGRESS * total;
    for (long step = 0, last = 0;
        step - last < patience && total > Gaps.NEGLIGIBLE * Gaps.NEGLIGIBLE && !effort.exhausted();
        step++) {
      int home = (int) (step % groups);
      total -= step(home, otherThan(home), Partners.NONE, Partners.NONE, cost, unlike);
      if (total < toBeat) {
        toBeat = PROGRESS * total;
        last = step;
      }
    }
  }
}
