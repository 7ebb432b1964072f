package org.divpart.roster.exact;

import java.util.Arrays;

/**
 * A lower bound on what a group will cost at some prices once it is full, while its units join one
 * by one. A unit's <em>promise</em> is the least that it can add: its own price and cost, its pairs
 * with those who have joined, and half of its best pairs with as many as may still follow.
 */
final class CostFloor {
  /** Groups that must cost more are of no interest. */
  double limit;

  private final double[] prices;
  private final int[] sizes;
  private final double[][] pairs;
  private final double[] promises;

  /** By a number of further members, and row: half of its best pairs. */
  private final double[][] hopes;

  /** By the number of units that have joined: their cost, and what each row would add to it. */
  private final double[] totals;

  private final double[][] additions;

  /** The least values seen, rising from place 1. */
  private final double[] least;

  private double evenShare;

  /** The units are rows, each as often as a group could hold it; the sizes are by row. */
  CostFloor(PairCosts costs, double[] prices, int[] units, int[] sizes, int largest) {
    this.prices = prices;
    this.sizes = sizes;
    pairs = new double[prices.length][];
    Arrays.setAll(pairs, row -> costs.at(prices, row, sizes.length));
    promises = new double[sizes.length];
    hopes = new double[largest + 1][sizes.length];
    totals = new double[largest + 1];
    additions = new double[largest + 1][sizes.length];
    least = new double[largest + 1];
    for (int row : units) {
      Arrays.fill(least, 0);
      for (int other : units) {
        see(pairs[row][other], largest);
      }
      for (int further = 1; further <= largest; further++) {
        hopes[further][row] = hopes[further - 1][row] + least[further] / 2;
      }
    }
  }

  private void see(double value, int last) {
    if (value < least[last]) {
      int place = last;
      for (; place > 1 && least[place - 1] > value; place--) {
        least[place] = least[place - 1];
      }
      least[place] = value;
    }
  }

  /** Begins an empty group of a family. */
  void start(int family) {
    totals[0] = prices[family];
    Arrays.setAll(additions[0], row -> prices[row] + pairs[family][row]);
  }

  /** A unit's promise to an empty group of this size. */
  double promise(int row, int size) {
    return additions[0][row] + hopes[size - sizes[row]][row];
  }

  /**
   * Lets a unit join so many others, and keeps those of the next units with which the room that is
   * left might be filled within the limit. Returns how many it kept, or −1 if all is lost.
   */
  int narrow(int joined, int row, int[] next, int count, int room, double sunk) {
    double[] before = additions[joined];
    double[] after = additions[joined + 1];
    double[] ofPairs = pairs[row];
    totals[joined + 1] = totals[joined] + before[row];
    double spare = limit - sunk - totals[joined + 1];
    Arrays.fill(least, 1, room + 1, Double.POSITIVE_INFINITY);
    for (int place = 0; place < count; place++) {
      int other = next[place];
      int size = sizes[other];
      after[other] = before[other] + ofPairs[other];
      promises[other] =
          size > room ? Double.POSITIVE_INFINITY : after[other] + hopes[room - size][other];
      for (int member = 0; member < size && promises[other] < size * least[room]; member++) {
        see(promises[other] / size, room);
      }
    }
    for (int members = 1; members <= room; members++) {
      least[members] += least[members - 1]; // from here on, the least that so many members add
    }
    if (least[room] > spare) {
      return -1;
    }
    evenShare = spare / room;
    int kept = 0;
    for (int place = 0; place < count; place++) {
      int other = next[place];
      next[kept] = other;
      kept += promises[other] + least[Math.max(0, room - sizes[other])] <= spare ? 1 : 0;
    }
    return kept;
  }

  /**
   * Whether a unit that was just kept promises no more than its share of what may still be spent.
   * In every group within the limit, one of the units that are still to join does.
   */
  boolean isThrifty(int row) {
    return promises[row] <= evenShare * sizes[row];
  }
}
