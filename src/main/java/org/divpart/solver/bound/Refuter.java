package org.divpart.solver.bound;

import org.divpart.index.Diversity;
import org.divpart.solver.model.Incumbent;
import org.divpart.support.Effort;

/** An argument that shows some thresholds to be out of reach, without any search. */
interface Refuter {
  /** Halvings of the gap between the value and the bound. */
  int BISECTIONS = 24;

  /** True only if no partition has every part strictly above the threshold. */
  boolean rulesOut(Diversity threshold);

  /** Proves the incumbent optimal or, if asked to, lowers the bound as far as this can. */
  default void tighten(Incumbent incumbent, boolean findBound, Effort effort) {
    if (incumbent.isProved()) {
      return;
    }
    if (rulesOut(incumbent.value())) {
      incumbent.ruleOutAbove(incumbent.value());
      return;
    }
    if (!findBound || !rulesOut(incumbent.bound())) {
      return;
    }
    double open = incumbent.value().value();
    for (int i = 0; i < BISECTIONS && !effort.exhausted(); i++) {
      double middle = (open + incumbent.bound().value()) / 2;
      Diversity threshold = Diversity.exact(middle);
      if (rulesOut(threshold)) {
        incumbent.ruleOutAbove(threshold);
      } else {
        open = middle;
      }
    }
  }
}
