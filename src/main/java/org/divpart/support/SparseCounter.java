package org.divpart.support;

import java.util.Arrays;

/** Counts the labels of one group at a cost that does not grow with the number of labels. */
public final class SparseCounter {
  private final int[] counts;
  private final int[] seen;
  private int distinct;

  public SparseCounter(int levels) {
    counts = new int[levels];
    seen = new int[levels];
  }

  public void add(int label, int count) {
    if (counts[label] == 0) {
      seen[distinct++] = label;
    }
    counts[label] += count;
  }

  /** Takes a label with its count. */
  public interface Visitor {
    void visit(int label, int count);
  }

  /** Shows each label that was counted, in no particular order. The counter is then empty. */
  public void drain(Visitor visitor) {
    for (; distinct > 0; distinct--) {
      int label = seen[distinct - 1];
      visitor.visit(label, counts[label]);
      counts[label] = 0;
    }
  }

  /** The labels that were counted, in the order of {@link #drain()}. */
  public int[] labels() {
    return Arrays.copyOf(seen, distinct);
  }

  /** The labels that were counted, in no particular order. The counter is then empty. */
  public int[] drainLabels() {
    int[] labels = labels();
    for (int label : labels) {
      counts[label] = 0;
    }
    distinct = 0;
    return labels;
  }

  /** The positive counts, in no particular order. The counter is then empty. */
  public long[] drain() {
    long[] positive = new long[distinct];
    for (int i = 0; i < distinct; i++) {
      positive[i] = counts[seen[i]];
      counts[seen[i]] = 0;
    }
    distinct = 0;
    return positive;
  }
}
