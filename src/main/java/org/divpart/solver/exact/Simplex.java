package org.divpart.solver.exact;

import java.util.Arrays;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/**
 * A small dense simplex: minimise cost·y subject to Ay = target and y ≥ 0. Every row has a surplus
 * and a shortfall column, so there is always a feasible start.
 *
 * <p>It only steers. Callers check the prices that it suggests, so its rounding errors can cost
 * time but never a proof.
 */
public final class Simplex {
  private static final int PIVOTS_PER_ROW = 60;

  private final int rows;
  private final double[] target;
  private final int[] basis;
  private final double[][] inverse;
  private final double[] perturbedWeights;
  private final double[] duals;
  private final double[] direction;
  private double[][] columns;
  private double[] costs;
  private int size;

  /** Starts with the unit columns, at no cost until {@link #setCost} gives them one. */
  public Simplex(double[] target) {
    this.target = target;
    rows = target.length;
    basis = new int[rows];
    inverse = new double[rows][rows];
    perturbedWeights = new double[rows];
    duals = new double[rows];
    direction = new double[rows];
    size = 2 * rows;
    columns = new double[4 * size][];
    costs = new double[4 * size];
    restart();
  }

  /** The column with 1 in this row, whose cost caps the row's dual from above. */
  public static int raising(int row) {
    return 2 * row;
  }

  /** The column with −1 in this row, whose cost caps the row's dual from below. */
  public static int lowering(int row) {
    return 2 * row + 1;
  }

  public int rows() {
    return rows;
  }

  public boolean isUnit(int column) {
    return column < 2 * rows;
  }

  /** Adds a column and returns its index. */
  public int add(double[] entries, double cost) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
    }
    columns[size] = entries;
    costs[size] = cost;
    return size++;
  }

  public void setCost(int column, double cost) {
    costs[column] = cost;
  }

  public double cost(int column) {
    return costs[column];
  }

  public double dual(int row) {
    return duals[row];
  }

  /** The column in one place of the basis. */
  public int basic(int place) {
    return basis[place];
  }

  /** The weight of the column in one place of the basis. */
  public double weight(int place) {
    return dot(inverse[place], target);
  }

  /** How much dearer a column is than the duals say that it is worth. */
  public double reducedCost(int column) {
    if (isUnit(column)) {
      return costs[column] - (column % 2 == 0 ? 1 : -1) * duals[column / 2];
    }
    return costs[column] - dot(duals, columns[column]);
  }

  /** Pivots to an optimum; false if rounding or the effort stopped it first. */
  public boolean optimise(Effort effort) {
    if (pivotToOptimum(effort)) {
      return true;
    }
    restart();
    return pivotToOptimum(effort);
  }

  private boolean pivotToOptimum(Effort effort) {
    for (int pivots = 0; pivots < PIVOTS_PER_ROW * (rows + 2); pivots++) {
      if (!effort.spend(Work.pivot(rows, size))) {
        return false;
      }
      computeDuals();
      int entering = -1;
      double best = 0;
      for (int column = 0; column < size; column++) {
        double reduced = reducedCost(column);
        if (reduced < best
            && reduced < -Tolerances.SIMPLEX_GAIN * (1 + Math.abs(costs[column]))
            && !isBasic(column)) {
          best = reduced;
          entering = column;
        }
      }
      if (entering < 0) {
        return true;
      }
      if (!enter(entering)) {
        return false;
      }
    }
    return false;
  }

  private boolean isBasic(int column) {
    for (int basic : basis) {
      if (basic == column) {
        return true;
      }
    }
    return false;
  }

  private void computeDuals() {
    Arrays.fill(duals, 0);
    for (int place = 0; place < rows; place++) {
      addMultiple(duals, costs[basis[place]], inverse[place]);
    }
  }

  private boolean enter(int column) {
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int place = 0; place < rows; place++) {
      direction[place] =
          isUnit(column)
              ? (column % 2 == 0 ? 1 : -1) * inverse[place][column / 2]
              : dot(inverse[place], columns[column]);
      if (direction[place] > Tolerances.SIMPLEX_PIVOT
          && perturbedWeights[place] < step * direction[place]) {
        step = perturbedWeights[place] / direction[place];
        leaving = place;
      }
    }
    if (leaving < 0) {
      return false;
    }
    for (int row = 0; row < rows; row++) {
      inverse[leaving][row] /= direction[leaving];
    }
    for (int place = 0; place < rows; place++) {
      if (place != leaving) {
        addMultiple(inverse[place], -direction[place], inverse[leaving]);
        perturbedWeights[place] = Math.max(0, perturbedWeights[place] - step * direction[place]);
      }
    }
    perturbedWeights[leaving] = step;
    basis[leaving] = column;
    return true;
  }

  private void restart() {
    for (int row = 0; row < rows; row++) {
      // Unequal nudges keep pivots from cycling on the many zeros of the target.
      double nudged =
          target[row]
              + Tolerances.SIMPLEX_PIVOT * (1 + (SplitMix.scramble(row + 1) >>> 11) * 0x1p-53);
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = nudged >= 0 ? 1 : -1;
      basis[row] = nudged >= 0 ? raising(row) : lowering(row);
      perturbedWeights[row] = Math.abs(nudged);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** The inner product, over the length of the first vector. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
