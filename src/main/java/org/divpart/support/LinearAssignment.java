package org.divpart.support;

import java.util.Arrays;

/**
 * Gives each row of a square table a column of its own, at the least total cost. It is Jonker and
 * Volgenant's method: each column first goes to its cheapest row, and every row that is left takes
 * a shortest augmenting path. The cost is cubic at worst, and near quadratic on random tables.
 */
public final class LinearAssignment {
  private static final int FREE = -1;

  private final int size;
  private final double[][] costs;
  private final int[] columnOf;
  private final int[] rowOf;
  private final double[] prices;
  private final double[] distances;
  private final int[] reachedFrom;

  /** The columns, with those that a path search has settled first. */
  private final int[] columns;

  private long cellsRead;

  /** Solves the first rows and columns of a table of finite costs. */
  public LinearAssignment(double[][] costs, int size) {
    this.size = size;
    this.costs = costs;
    columnOf = new int[size];
    rowOf = new int[size];
    prices = new double[size];
    distances = new double[size];
    reachedFrom = new int[size];
    columns = new int[size];
    Arrays.fill(columnOf, FREE);
    Arrays.fill(rowOf, FREE);
    Arrays.setAll(columns, column -> column);
    giveColumnsToCheapestRows();
    for (int row = 0; row < size; row++) {
      if (columnOf[row] == FREE) {
        augment(row);
      }
    }
  }

  public int columnOf(int row) {
    return columnOf[row];
  }

  /** How many costs it looked at, which its time follows. */
  public long cellsRead() {
    return cellsRead;
  }

  private void giveColumnsToCheapestRows() {
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (costs[row][column] < prices[column]) {
          prices[column] = costs[row][column];
          reachedFrom[column] = row;
        }
      }
    }
    for (int column = 0; column < size; column++) {
      if (columnOf[reachedFrom[column]] == FREE) {
        columnOf[reachedFrom[column]] = column;
        rowOf[column] = reachedFrom[column];
      }
    }
    cellsRead += (long) size * size;
  }

  /** Dijkstra's search from a free row to the nearest free column, by costs less prices. */
  private void augment(int start) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int settled = 0;
    int last = FREE;
    for (int row = start; row != FREE; row = rowOf[last]) {
      double offset = last == FREE ? 0 : distances[last] - (costs[row][last] - prices[last]);
      int nearest = relax(row, offset, settled);
      last = columns[nearest];
      columns[nearest] = columns[settled];
      columns[settled++] = last;
    }
    for (int place = 0; place < settled; place++) {
      prices[columns[place]] += distances[columns[place]] - distances[last];
    }
    for (int column = last; column != FREE; ) {
      int row = reachedFrom[column];
      int given = columnOf[row];
      rowOf[column] = row;
      columnOf[row] = column;
      column = given;
    }
  }

  /** Shortens the paths that go through a row, and returns the place of the nearest open column. */
  private int relax(int row, double offset, int settled) {
    double[] own = costs[row];
    int nearest = settled;
    double least = Double.POSITIVE_INFINITY;
    for (int place = settled; place < size; place++) {
      int column = columns[place];
      double distance = offset + own[column] - prices[column];
      if (distance < distances[column]) {
        distances[column] = distance;
        reachedFrom[column] = row;
      }
      // Among equals a free column ends the search, or a table of ties would take cubic time.
      if (distances[column] <= least && (distances[column] < least || rowOf[column] == FREE)) {
        least = distances[column];
        nearest = place;
      }
    }
    cellsRead += size - settled;
    return nearest;
  }
}
