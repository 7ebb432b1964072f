package org.divpart.roster.goal.balance;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/**
 * Proposes the swaps that may narrow a group's gaps. The first units are drawn at random, and the
 * last is chosen to fit them.
 */
final class NumberMoves {
  /** From this many columns, or from these where there are many values too, a table is wide. */
  private static final int WIDE = 25;

  static final int MANY_COLUMNS = 10;

  /** From this many values, trying swaps one by one takes too long. */
  static final int MANY_VALUES = 30_000;

  /** From this many units, swaps that are drawn at random seldom gain. */
  private static final int MANY_UNITS = 5_000;

  /** With many columns or units, one move in this many is the best swap between two groups. */
  private static final int ODDS_OF_THE_BEST_SWAP = 16;

  /** One move in this many lets units swap that differ in more than their numbers. */
  private static final int ODDS_OF_UNLIKE_UNITS = 3;

  /** The last unit of a swap is the best of so many. */
  private static final int LOOKED_AT = 64;

  final UnitScores scores;

  /** By unit: a number that is the same for units that differ only in their numbers. */
  final int[] classOf;

  private final RunningSums running;
  private final Grouping grouping;
  private final ScoreSums sums;
  private final SwapDescent descent;

  /** The sums that the last unit of a swap would best have. */
  private final double[] wanted;

  NumberMoves(RunningSums running, UnitScores scores, int[] classOf) {
    this.running = running;
    this.scores = scores;
    this.classOf = classOf;
    grouping = running.grouping;
    sums = running.ofGroups;
    wanted = new double[sums.width];
    descent = new SwapDescent(grouping, sums, scores, classOf);
  }

  /** Whether a swap that helps one column is sure to harm another, unless it is chosen for all. */
  static boolean isWide(long members, int columns) {
    return columns >= WIDE || columns >= MANY_COLUMNS && members * columns >= MANY_VALUES;
  }

  void propose(int group, GapCost cost, Sampler sampler, Exchange move) {
    boolean unlike = sampler.oneIn(ODDS_OF_UNLIKE_UNITS);
    boolean isWide = isWide(grouping.units().members(), scores.columns);
    int leaver = sampler.anyIn(group);
    int comer = sampler.anyUnit();
    if (grouping.groupOf(comer) == group) {
      return;
    }
    move.begin(group, grouping.groupOf(comer));
    move.settle();
    if (isWide
        || (classOf.length > MANY_UNITS || scores.columns >= MANY_COLUMNS)
            && sampler.oneIn(ODDS_OF_THE_BEST_SWAP)) {
      descent.propose(cost, unlike, sampler, move);
      return;
    }
    move.add(leaver);
    // Two for two can change a spread and keep the mean.
    boolean swapsTwo = sampler.coin();
    if (swapsTwo || sampler.coin()) {
      move.add(comer);
      leaver = swapsTwo ? sampler.anyIn(group) : Sampler.NONE;
      move.add(leaver);
    }
    if (leaver != Sampler.NONE) {
      move.add(
          bestToComeBack(unlike ? Sampler.NONE : classOf[leaver], cost.sdWeight(), sampler, move));
    }
  }

  /** The unit of a class, or of any, that leaves the two groups' sums nearest to each other. */
  private int bestToComeBack(int wantedClass, double sdWeight, Sampler sampler, Exchange move) {
    double[] change = running.change(move);
    double[] cells = sums.cells;
    for (int field = 0; field < sums.width; field += ScoreSums.FIELDS) {
      int home = move.home() * sums.width + field;
      int away = move.away() * sums.width + field;
      wanted[field + 1] = (cells[away + 1] - cells[home + 1]) / 2 - change[field + 1];
      wanted[field + 2] =
          (cells[away + 2] - cells[away] - cells[home + 2] + cells[home]) / 2 - change[field + 2];
    }
    int held = grouping.unitsIn(move.away());
    int best = Sampler.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int left = Math.min(held, LOOKED_AT), place = sampler.below(held); left > 0; left--) {
      place = place + 1 == held ? 0 : place + 1;
      int unit = grouping.unitAt(move.away(), place);
      boolean mayCome =
          !move.has(unit) && (wantedClass == Sampler.NONE || classOf[unit] == wantedClass);
      double distance = mayCome ? 0 : least;
      for (int column = 0, cell = grouping.units().kindOf(unit) * scores.columns;
          column < scores.columns && distance < least;
          column++, cell++) {
        double ofSums = scores.sums[cell] - wanted[ScoreSums.FIELDS * column + 1];
        // A change in the sum of squares moves an SD half as far as one in the sum moves a mean.
        double ofSquares = (scores.square(cell) - wanted[ScoreSums.FIELDS * column + 2]) / 2;
        distance += ofSums * ofSums + sdWeight * ofSquares * ofSquares;
      }
      best = distance < least ? unit : best;
      least = distance < least ? distance : least;
    }
    move.charge(RosterWork.fitUnits(Math.min(held, LOOKED_AT), scores.columns));
    return best;
  }

  /** The best swap between a group and any other. */
  void proposeBest(int group, GapCost cost, Sampler sampler, Exchange move) {
    move.begin(group, sampler.anyGroup());
    move.settle();
    if (move.away() != group && grouping.size(move.away()) > 0) {
      descent.propose(cost, sampler.oneIn(ODDS_OF_UNLIKE_UNITS), sampler, move);
    }
  }
}
