package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.constraints.Rule;
import org.divpart.roster.model.Column;
import org.divpart.solver.Solver;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/** Each attribute's best partition on its own, which no grouping of the roster can beat. */
public final class OwnOptima {
  private static final long FIRST_WORK = 10_000_000;

  private final List<Column> columns;
  private final SizeClasses sizeClasses;
  private final Measure measure;
  private final Effort effort;
  private final Solution[] solutions;
  private final Diversity[] wholes;
  private final Diversity[] bounds;

  public OwnOptima(
      List<Column> columns,
      List<Rule> rules,
      SizeClasses sizeClasses,
      Measure measure,
      Effort effort) {
    this.columns = columns;
    this.sizeClasses = sizeClasses;
    this.measure = measure;
    this.effort = effort;
    solutions = new Solution[columns.size()];
    wholes = new Diversity[columns.size()];
    bounds = new Diversity[columns.size()];
    for (int attribute = 0; attribute < solutions.length; attribute++) {
      wholes[attribute] = measure.diversity(columns.get(attribute).counts());
      bounds[attribute] = presenceBound(columns.get(attribute), rules).over(wholes[attribute]);
      solve(attribute, Math.min(FIRST_WORK, effort.share(0.5 / solutions.length)));
    }
  }

  /**
   * No Hill number exceeds the labels present, and one that is never alone reaches fewer groups.
   */
  private Diversity presenceBound(Column column, List<Rule> rules) {
    long[] reach = column.counts().clone();
    for (Rule rule : rules) {
      if (rule.kind() == Rule.Kind.NEVER_ALONE) {
        int label = column.labels()[rule.members()[0]];
        if (rule.members().length == column.counts()[label]
            && Arrays.stream(rule.members()).allMatch(row -> column.labels()[row] == label)) {
          reach[label] = rule.members().length / 2;
        }
      }
    }
    long presences =
        Arrays.stream(reach).map(groups -> Math.min(groups, sizeClasses.groups())).sum();
    return Diversity.exact(Math.max(1, presences / sizeClasses.groups()), 1);
  }

  /** Solves one attribute again with this much work, and keeps what is better. */
  void solve(int attribute, long work) {
    long[] counts = columns.get(attribute).counts();
    Solution solution =
        effort.quietlyWithin(
            work, () -> Solver.solve(counts, sizeClasses, sizeClasses.isFree(), measure, effort));
    if (solutions[attribute] == null || !solutions[attribute].value().exceeds(solution.value())) {
      solutions[attribute] = solution;
    }
    bounds[attribute] = bounds[attribute].min(solution.bound().over(wholes[attribute]));
  }

  public int attributes() {
    return solutions.length;
  }

  public List<EqualParts> parts(int attribute) {
    return solutions[attribute].parts();
  }

  Diversity whole(int attribute) {
    return wholes[attribute];
  }

  /** The retention that is worth aiming at: that of the partition, unless the rules forbid it. */
  Diversity aim(int attribute) {
    return solutions[attribute].value().over(wholes[attribute]).min(bounds[attribute]);
  }

  /** The retention that the attribute cannot exceed. */
  public Diversity bound(int attribute) {
    return bounds[attribute];
  }

  /** The attribute that can keep least. */
  public int bottleneck() {
    int bottleneck = 0;
    for (int attribute = 1; attribute < solutions.length; attribute++) {
      bottleneck = aim(bottleneck).exceeds(aim(attribute)) ? attribute : bottleneck;
    }
    return bottleneck;
  }
}
