package org.divpart.solver.exact;

import org.divpart.index.Diversity;
import org.divpart.solver.model.Outcome;

/** An exact method for one problem. A threshold's <em>gap</em> is D(whole)/threshold − 1. */
public interface Decider {
  /** Whether every part can be strictly more diverse than the threshold. */
  Outcome decide(Diversity threshold);

  /** A gap that is probably a little too small to be reached. */
  double firstGap();

  /** A factor by which the gap can grow while the work grows only a few times. */
  double gapGrowth();
}
