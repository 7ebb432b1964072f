package org.divpart.roster.goal;

import java.util.function.Function;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What a goal's words may speak of.
 *
 * @param standing its figure, its bound and its proof
 * @param figures the other figures of the answer
 * @param isFirst whether no goal comes before it
 * @param keepsRules false for a scored grouping that breaks a rule
 * @param best in a score, the same for the best grouping; or else null
 */
public record GoalReport(
    Standing standing,
    Figures figures,
    boolean isFirst,
    boolean keepsRules,
    @Nullable GoalReport best) {
  public double value() {
    return standing.value();
  }

  /** A grouping that breaks the rules is not among those that the proofs speak of. */
  public boolean isProved() {
    return standing.proved() && keepsRules;
  }

  /** What limits a claim of a later goal. */
  public String among() {
    return isFirst ? "" : " without losing in an earlier goal";
  }

  public String proof() {
    return "That is the best possible" + among() + " (proved).";
  }

  /** In a score that is not proved, a further sentence on the best grouping's figure. */
  public String beside(Function<GoalReport, String> figure) {
    return best == null || isProved()
        ? ""
        : " With the same sizes, assign reaches " + figure.apply(best) + ".";
  }
}
