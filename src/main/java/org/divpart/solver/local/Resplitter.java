package org.divpart.solver.local;

import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/** Looks for a better way to share out the members of two parts. */
public interface Resplitter {
  /** The one that tries single moves and swaps. */
  static Resplitter bySwaps(Measure measure, SizeClasses sizeClasses, Effort effort) {
    return measure.has(Assumption.INTERCHANGEABLE_TYPES)
        ? new SwapResplitter(measure, sizeClasses, effort)
        : new SimilarResplitter(measure, sizeClasses, effort);
  }

  /** One part of a split that keeps the size rule and probably beats the pair's, or null. */
  long @Nullable [] resplit(Pair pair, Diversity poorerDiversity);
}
