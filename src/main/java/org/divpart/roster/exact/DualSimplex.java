package org.divpart.roster.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link Programme} with fractions of groups allowed: the dual simplex method, with a
 * dense inverse and steepest edges. It suits branching, since it goes on from its last basis when
 * candidates are dropped. What is left of the objective's budget always has the first place in the
 * basis, so the first row of the inverse holds the prices.
 *
 * <p>It only steers. Its prices are checked, so its rounding can cost time but never a proof.
 */
final class DualSimplex {
  /** It has surely gone round in circles after so many pivots for each row. */
  private static final int PIVOTS_PER_ROW = 50;

  final long[] supply;

  /** Null stands for a column whose weight must become 0: an artificial or a dropped one. */
  final @Nullable Candidate[] basis;

  final double[] weights;
  final Candidate[] columns;
  int count;
  private final int budgets;
  private final double[][] inverse;
  private final double[] squaredNorms;

  /** Each is a little above the true one, at random, since whole costs tie so often. */
  private final double[] reducedCosts;

  /** Starts from some prices, which it raises where a candidate's cost would be negative. */
  DualSimplex(
      Programme programme,
      long[] supply,
      List<Candidate> candidates,
      double[] prices,
      SplitMix random) {
    this.supply = supply.clone();
    budgets = programme.firstKind;
    Stream<Candidate> leftOvers =
        IntStream.range(1, budgets).mapToObj(row -> new Candidate(new int[] {row}, new int[] {1}));
    columns =
        Stream.concat(candidates.stream().filter(each -> each.fits(supply)), leftOvers)
            .toArray(Candidate[]::new);
    count = columns.length;
    double[] start = prices.clone();
    start[Programme.OBJECTIVE] = 1;
    for (Candidate column : columns) {
      start[column.lastRow()] -= Math.min(0, column.cost(start));
    }
    reducedCosts = new double[count];
    Arrays.setAll(
        reducedCosts,
        each -> columns[each].cost(start) + Tolerances.TIE_NUDGE * (1 + random.uniform()));
    basis = new Candidate[supply.length];
    weights = Arrays.stream(supply).asDoubleStream().toArray();
    inverse = new double[supply.length][supply.length];
    inverse[0] = start;
    squaredNorms = new double[supply.length];
    for (int row = 1; row < supply.length; row++) {
      weights[0] += start[row] * supply[row];
      inverse[row][row] = 1;
      squaredNorms[row] = 1;
    }
  }

  DualSimplex(DualSimplex other) {
    supply = other.supply.clone();
    budgets = other.budgets;
    basis = other.basis.clone();
    weights = other.weights.clone();
    inverse = Arrays.stream(other.inverse).map(double[]::clone).toArray(double[][]::new);
    squaredNorms = other.squaredNorms.clone();
    count = other.count;
    columns = Arrays.copyOf(other.columns, count);
    reducedCosts = Arrays.copyOf(other.reducedCosts, count);
  }

  /** Drops the groups that fail a test. */
  void keep(Predicate<Candidate> test) {
    int kept = 0;
    for (int column = 0; column < count; column++) {
      if (columns[column].lastRow() < budgets || test.test(columns[column])) {
        reducedCosts[kept] = reducedCosts[column];
        columns[kept++] = columns[column];
      }
    }
    count = kept;
    for (int place = 0; place < basis.length; place++) {
      Candidate basic = basis[place];
      basis[place] = basic == null || basic.lastRow() < budgets || test.test(basic) ? basic : null;
    }
  }

  /** Whether its weights use up the supply, and keep within the budgets. */
  boolean isFeasible() {
    return weights[0] > -Tolerances.OVERSPENT && worstPlace() == 0;
  }

  /** The best prices or, if no weights will do, prices at which the supply is worth less than 0. */
  double[] solve(Effort effort) {
    double[] entries = new double[count];
    for (int pivots = 0; pivots < PIVOTS_PER_ROW * supply.length; pivots++) {
      int leaving = worstPlace();
      if (leaving == 0
          || weights[0] <= -Tolerances.OVERSPENT
          || !effort.spend(RosterWork.pivot(supply.length, count))) {
        break;
      }
      double sign = -Math.signum(weights[leaving]);
      int entering = entering(inverse[leaving], sign, entries);
      if (entering < 0) {
        return Arrays.stream(inverse[leaving]).map(price -> sign * price).toArray();
      }
      double step = Math.max(0, reducedCosts[entering]) / -entries[entering];
      for (int column = 0; column < count; column++) {
        reducedCosts[column] += step * entries[column];
      }
      pivot(leaving, columns[entering]);
    }
    return inverse[0].clone();
  }

  /** The place whose weight is furthest from what it may be, or 0 if none is off. */
  private int worstPlace() {
    int worst = 0;
    double most = 0;
    for (int place = 1; place < weights.length; place++) {
      double off = basis[place] == null ? Math.abs(weights[place]) : -weights[place];
      if (off > Tolerances.NEGLIGIBLE_PART && off * off > most * squaredNorms[place]) {
        most = off * off / squaredNorms[place];
        worst = place;
      }
    }
    return worst;
  }

  /** The ratio test, or −1. The small addend favours a large pivot among near ties. */
  private int entering(double[] row, double sign, double[] entries) {
    int entering = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int column = 0; column < count; column++) {
      double entry = sign * columns[column].cost(row);
      double cost = reducedCosts[column] + Tolerances.SIMPLEX_PIVOT;
      entries[column] = entry;
      if (cost < least * -entry && entry < -Tolerances.NEGLIGIBLE_PART) {
        least = Math.max(cost, 0) / -entry;
        entering = column;
      }
    }
    return entering;
  }

  private void pivot(int leaving, Candidate entering) {
    double[] pivotRow = inverse[leaving];
    double pivot = entering.cost(pivotRow);
    Arrays.setAll(pivotRow, row -> pivotRow[row] / pivot);
    weights[leaving] /= pivot;
    squaredNorms[leaving] /= pivot * pivot;
    basis[leaving] = entering;
    for (int place = 0; place < inverse.length; place++) {
      double[] other = inverse[place];
      double factor = entering.cost(other);
      if (place != leaving && Math.abs(factor) > Tolerances.NEGLIGIBLE_GAIN) {
        double squares = 0;
        for (int row = 0; row < other.length; row++) {
          other[row] -= factor * pivotRow[row];
          squares += other[row] * other[row];
        }
        squaredNorms[place] = squares;
        weights[place] -= factor * weights[leaving];
      }
    }
  }
}
