package org.divpart.support;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Numbers sorted into buckets by a small key, each bucket in rising order.
 *
 * @param starts where each bucket begins, and at the end how many numbers there are
 * @param items the numbers, bucket after bucket
 */
public record Buckets(int[] starts, int[] items) {
  /** Sorts the numbers below {@code count} by a key below {@code keys}. */
  public static Buckets of(int count, int keys, IntUnaryOperator keyOf) {
    int[] starts = new int[keys + 1];
    for (int item = 0; item < count; item++) {
      starts[keyOf.applyAsInt(item)]++;
    }
    for (int key = 1; key <= keys; key++) {
      starts[key] += starts[key - 1];
    }
    int[] items = new int[count];
    for (int item = count - 1; item >= 0; item--) {
      items[--starts[keyOf.applyAsInt(item)]] = item;
    }
    return new Buckets(starts, items);
  }

  /** The items by a key below {@code keys}; those with one key keep their order. */
  public static int[] sorted(int[] items, int keys, IntUnaryOperator keyOf) {
    int[] order = of(items.length, keys, place -> keyOf.applyAsInt(items[place])).items();
    Arrays.setAll(order, place -> items[order[place]]);
    return order;
  }

  public int size(int key) {
    return starts[key + 1] - starts[key];
  }

  /** A copy of one key's items. */
  public int[] all(int key) {
    return Arrays.copyOfRange(items, starts[key], starts[key + 1]);
  }

  public int get(int key, int index) {
    return items[starts[key] + index];
  }
}
