package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.RuleSet;
import org.divpart.solver.Solver;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/** Each attribute's best partition on its own, which no grouping of the roster can beat. */
final class OwnOptima {
  private static final long FIRST_WORK = 10_000_000;
  private static final long FIRST_WORK_PER_GROUP = 10_000;
  private static final double SHARE_FOR_ALL = 0.5;

  private final List<Column> columns;
  private final SizeClasses sizeClasses;
  private final boolean mayClose;
  private final Measure measure;
  private final Effort effort;
  private final Solution[] solutions;
  private final boolean[] isRefined;
  private final Diversity[] wholes;
  private final Diversity[] bounds;
  private final @Nullable Diversity enough;

  /** Aims, bounds for the search and retentions all stop at what is enough, if that is not null. */
  OwnOptima(List<Column> columns, Setting setting, @Nullable Diversity enough) {
    this.columns = columns;
    this.enough = enough;
    RuleSet rules = setting.rules();
    SizeLimits limits = setting.limits();
    sizeClasses = limits.sizeClasses();
    mayClose = limits.mayClose();
    measure = setting.measure();
    effort = setting.effort();
    solutions = new Solution[columns.size()];
    isRefined = new boolean[columns.size()];
    wholes = new Diversity[columns.size()];
    bounds = new Diversity[columns.size()];
    for (int attribute = 0; attribute < solutions.length; attribute++) {
      Column column = columns.get(attribute);
      wholes[attribute] = column.measure(measure).diversity(column.counts());
      // These two bounds leave a similarity out, which can only lower a diversity.
      Diversity byPresence =
          presenceBound(rules.mostGroupsReached(column)).min(Diversity.exact(limits.largest(), 1));
      bounds[attribute] =
          BlockBound.of(column, rules.blocks(), limits, measure, byPresence)
              .over(wholes[attribute]);
      solve(
          attribute,
          Math.min(
              Math.max(FIRST_WORK, FIRST_WORK_PER_GROUP * limits.groups()),
              effort.share(SHARE_FOR_ALL / solutions.length)));
    }
  }

  /**
   * A group's diversity is at most its number of categories, and some group has at most the mean.
   */
  private Diversity presenceBound(long[] reach) {
    long presences =
        Arrays.stream(reach).map(groups -> Math.min(groups, sizeClasses.groups())).sum();
    return Diversity.exact(Math.max(1, presences / sizeClasses.groups()), 1);
  }

  /**
   * Solves again, with more work, each attribute whose partition is no better than this retention
   * and is not proved.
   */
  void refineWhereReached(Diversity retention) {
    for (int attribute = 0; attribute < solutions.length; attribute++) {
      if (!isRefined[attribute]
          && !aim(attribute).exceeds(retention)
          && bound(attribute).exceeds(aim(attribute))) {
        isRefined[attribute] = true;
        solve(attribute, effort.share(SHARE_FOR_ALL));
      }
    }
  }

  private void solve(int attribute, long work) {
    long[] counts = columns.get(attribute).counts();
    Solution solution =
        effort.quietlyWithin(
            work,
            () ->
                Solver.solve(
                    counts,
                    sizeClasses,
                    sizeClasses.isFree(),
                    columns.get(attribute).measure(measure),
                    effort));
    if (solutions[attribute] == null || !solutions[attribute].value().exceeds(solution.value())) {
      solutions[attribute] = solution;
    }
    // Merging groups, as the size classes of groups that close do, is safe only for a convex
    // measure.
    if (!mayClose || columns.get(attribute).measure(measure).has(Assumption.CONVEX)) {
      bounds[attribute] = bounds[attribute].min(solution.bound().over(wholes[attribute]));
    }
  }

  int attributes() {
    return solutions.length;
  }

  List<EqualParts> parts(int attribute) {
    return solutions[attribute].parts();
  }

  Diversity whole(int attribute) {
    return wholes[attribute];
  }

  /** The retention that is worth aiming at: that of the partition, unless the rules forbid it. */
  Diversity aim(int attribute) {
    return solutions[attribute].value().over(wholes[attribute]).min(bound(attribute));
  }

  /** The retention that the attribute cannot exceed. */
  Diversity bound(int attribute) {
    return enough == null ? bounds[attribute] : bounds[attribute].min(enough);
  }

  /** The bounds on the retentions themselves, whatever is enough. */
  Retentions bounds() {
    return new Retentions(bounds.clone());
  }

  /** The retentions of a grouping as it stands. */
  Retentions retentions(Diversities running) {
    Diversity[] retentions = new Diversity[wholes.length];
    Arrays.setAll(retentions, attribute -> running.least(attribute).over(wholes[attribute]));
    return new Retentions(retentions).atMost(enough);
  }

  /** What every group must reach, or pass, for an attribute to have this retention. */
  Threshold threshold(int attribute, Diversity retention, boolean strict) {
    return new Threshold(retention.times(wholes[attribute]), strict);
  }

  boolean isEnough(Diversity retention) {
    return enough != null && !enough.exceeds(retention);
  }

  /** Whether the rules or the level keep an attribute below its partition. */
  boolean isCapped(int attribute) {
    return solutions[attribute].value().over(wholes[attribute]).exceeds(aim(attribute));
  }

  /**
   * The attributes from the least retention; of two equal ones, first that whose own optimum is
   * lower.
   */
  int[] poorestFirst(Retentions retentions) {
    return IntStream.range(0, attributes())
        .boxed()
        .sorted(
            (one, other) -> {
              int order = Diversity.order(retentions.of(one), retentions.of(other));
              return order != 0 ? order : Diversity.order(aim(one), aim(other));
            })
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Of these attributes, the one that can keep least. */
  int tightest(int[] attributes) {
    return Arrays.stream(attributes)
        .reduce((one, other) -> aim(one).exceeds(aim(other)) ? other : one)
        .orElseThrow();
  }
}
