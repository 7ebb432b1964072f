package org.divpart.support;

/**
 * Draws uniformly, without replacement, from consecutive stretches of one array, which it spoils.
 */
public final class ListDraw {
  private final int[] values;
  private final int[] starts;
  private final int[] next;
  private final SplitMix random;

  /** List i holds the values from {@code starts[i]} up to {@code starts[i + 1]}. */
  public ListDraw(int[] values, int[] starts, SplitMix random) {
    this.values = values;
    this.starts = starts;
    this.random = random;
    next = starts.clone();
  }

  public int draw(int list) {
    int first = next[list]++;
    int chosen = first + random.below(starts[list + 1] - first);
    int value = values[chosen];
    values[chosen] = values[first];
    return value;
  }
}
