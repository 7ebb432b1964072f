package org.divpart.roster.goal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.divpart.roster.objective.Standing;
import org.divpart.support.Tolerances;

/**
 * How to read a goal's figure.
 *
 * @param rises whether more is better
 * @param isSum whether the sections' figures add up; otherwise the worst one counts
 * @param ideal the figure of a grouping that loses nothing
 * @param plenty the figure past which gains seldom matter to anyone
 */
public record Scale(boolean rises, boolean isSum, double ideal, double plenty) {
  /** That of a goal that counts things of which there should be none. */
  public static final Scale COUNT = new Scale(false, true, 0, 0);

  /** Whether a figure is at least as good as a level, to within rounding. */
  public boolean reaches(double value, double level) {
    return rises ? value >= level - Tolerances.EQUAL_GAPS : value <= level + Tolerances.EQUAL_GAPS;
  }

  /** Whether a figure is nearer to the ideal than to what is plenty, and has room to spare. */
  public boolean isFarPastPlenty(double value) {
    return !reaches((plenty + ideal) / 2, value) && plenty != ideal;
  }

  /**
   * The standing of a figure that should be low, beside a bound that may say less than its ideal
   * does.
   */
  public Standing withBound(double value, double bound) {
    double least = Math.max(ideal, bound);
    return new Standing(value, least, ideal, value <= least);
  }

  Standing join(List<Standing> sections) {
    DoubleBinaryOperator join = isSum ? Double::sum : rises ? Math::min : Math::max;
    return sections.stream()
        .reduce(
            (one, other) ->
                new Standing(
                    join.applyAsDouble(one.value(), other.value()),
                    join.applyAsDouble(one.bound(), other.bound()),
                    join.applyAsDouble(one.anyBound(), other.anyBound()),
                    one.proved() && other.proved()))
        .orElse(new Standing(0, 0, 0, true));
  }
}
