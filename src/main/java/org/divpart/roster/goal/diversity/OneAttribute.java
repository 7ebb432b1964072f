package org.divpart.roster.goal.diversity;

import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;
import org.divpart.solver.Solver;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/**
 * The answer for one attribute and no rules, which is a partition of its counts.
 *
 * @param parts the parts, in the order of the groups
 * @param bound the retention that no grouping exceeds
 */
public record OneAttribute(List<EqualParts> parts, Retentions bound) {
  public static OneAttribute solve(
      Column column, SizeLimits limits, Measure ofRoster, Effort effort) {
    Measure measure = column.measure(ofRoster);
    SizeClasses sizes = limits.sizeClasses();
    Diversity whole = measure.diversity(column.counts());
    effort.translate(diversity -> diversity / whole.value());
    Solution solution = Solver.solve(column.counts(), sizes, sizes.isFree(), measure, effort);
    return new OneAttribute(
        limits.inGroupOrder(solution.parts()), new Retentions(solution.bound().over(whole)));
  }
}
