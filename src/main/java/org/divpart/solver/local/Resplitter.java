package org.divpart.solver.local;

import org.divpart.index.Diversity;
import org.jspecify.annotations.Nullable;

/** Looks for a better way to share out the members of two parts. */
public interface Resplitter {
  /** One part of a split that keeps the size rule and probably beats the pair's, or null. */
  long @Nullable [] resplit(Pair pair, Diversity poorerDiversity);
}
