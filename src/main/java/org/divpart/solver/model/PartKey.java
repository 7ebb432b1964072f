package org.divpart.solver.model;

import java.util.Arrays;
import org.divpart.support.SplitMix;

/** A vector of counts as the key of a set. */
public record PartKey(long[] counts) {
  public static int hash(long[] counts) {
    long hash = 0;
    for (long count : counts) {
      hash = hash * 0x9e3779b97f4a7c15L + count;
    }
    return (int) SplitMix.scramble(hash);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PartKey that && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return hash(counts);
  }
}
