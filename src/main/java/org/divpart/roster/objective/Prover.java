package org.divpart.roster.objective;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;

/** Proves a grouping best, by asking the exact search for a better one until there is none. */
public final class Prover {
  private Prover() {}

  /**
   * Whether it ends with a proof. It ends without one if the effort runs out, or if a grouping that
   * was found turns out to be no gain.
   *
   * @param isAtBound whether the grouping as it stands is known to be the best
   * @param forBetter a search for any grouping that is better than the one that stands
   * @param adopt goes to the grouping that was found, and says whether that was a gain
   */
  public static boolean improveUntilProved(
      BooleanSupplier isAtBound, Supplier<ExactSearch> forBetter, Predicate<int[]> adopt) {
    while (!isAtBound.getAsBoolean()) {
      ExactSearch search = forBetter.get();
      Verdict verdict = search.run();
      if (verdict != Verdict.FOUND || !adopt.test(search.found())) {
        return verdict == Verdict.IMPOSSIBLE;
      }
    }
    return true;
  }
}
