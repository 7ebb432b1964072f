package org.divpart.roster.goal.proportions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tie;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Every category should be in each group as near to its share as can be; {@link ShareFit} orders
 * the groupings. It serves as the goal of proportions, as that of tags, and to spread the members
 * who lack a number.
 */
public final class Proportions implements Criterion {
  private final boolean isGoal;

  /** A share gap that is as good as perfect, or 0. */
  private final double enough;

  private final List<? extends Feature> features;
  private final RuleSet rules;
  final SizeLimits limits;

  private Proportions(
      boolean isGoal,
      double enough,
      List<? extends Feature> features,
      RuleSet rules,
      SizeLimits limits) {
    this.isGoal = isGoal;
    this.enough = enough;
    this.features = features;
    this.rules = rules;
    this.limits = limits;
  }

  static Proportions asGoal(List<? extends Feature> features, RuleSet rules, SizeLimits limits) {
    return new Proportions(true, 0, features, rules, limits);
  }

  /** For what is spread evenly though no one asked for it. No proof rests on it. */
  public static Proportions asPreparation(
      List<? extends Feature> features, RuleSet rules, SizeLimits limits) {
    return new Proportions(false, 0, features, rules, limits);
  }

  @Override
  public Proportions upTo(double level) {
    return new Proportions(isGoal, Math.min(level, limits.members()), features, rules, limits);
  }

  /** The widest scaled gap that is as good as any. */
  long tolerated(long scale) {
    return Math.max(scale - 1, (long) ((enough + Tolerances.EQUAL_GAPS) * scale));
  }

  private ShareFit forgiven(ShareFit fit) {
    boolean forgives = !fit.isPerfect() && fit.scaledGap() <= tolerated(fit.scale());
    return forgives ? new ShareFit(0, fit.scale() - 1, fit.scale()) : fit;
  }

  /** A share gap that rounding alone forces on these features, with these shares. */
  public static double leastGap(List<? extends Feature> features, Shares shares) {
    return (double) leastScaledGap(features, shares) / shares.total();
  }

  private static long leastScaledGap(List<? extends Feature> features, Shares shares) {
    return features.stream()
        .mapToLong(feature -> ShareBounds.ofRounding(feature, shares))
        .max()
        .orElse(0);
  }

  @Override
  public List<? extends Feature> features() {
    return features;
  }

  @Override
  public ShareFit value(Recount rows) {
    return forgiven(fit(rows));
  }

  ShareFit value(Function<Feature, ShareCount> count) {
    return forgiven(fit(count));
  }

  private ShareFit fit(Recount rows) {
    Shares shares = limits.sharesIn(rows);
    return fit(feature -> ShareCount.of(feature, rows, shares));
  }

  private ShareFit fit(Function<Feature, ShareCount> count) {
    return features.stream().map(count).map(ShareCount::fit).reduce(ShareFit::and).orElseThrow();
  }

  @Override
  public Value bound() {
    return new ShareBound(
        limits
            .shares()
            .map(shares -> new ShareFit(0, leastScaledGap(features, shares), shares.total()))
            .orElse(new ShareFit(0, 0, 1)));
  }

  ShareFit bound(CategoryIndex categories, Shares shares) {
    long[] reach =
        features.stream()
            .flatMapToLong(
                feature ->
                    Arrays.stream(
                        feature instanceof Column column
                            ? rules.mostGroupsReached(column)
                            : feature.counts()))
            .toArray();
    return ShareBounds.of(categories, reach, shares);
  }

  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    ShareFit fit = (ShareFit) reached;
    if (limits.shares().isEmpty()) {
      return List.of();
    }
    Shares shares = limits.shares().get();
    CategoryIndex categories = new CategoryIndex(features, units);
    ShareBound known = bound == null ? new ShareBound(fit) : (ShareBound) bound;
    // With fewer empty pairs any gap would be better, and so would a perfect fit with more.
    boolean gapBinds = fit.isPerfect() || fit.emptyPairs() <= known.fit().emptyPairs();
    long tolerated = tolerated(shares.total());
    long scaledGap =
        gapBinds ? Math.max(tolerated, fit.scaledGap()) : units.members() * shares.total();
    long emptyPairs =
        !fit.isPerfect() && known.scaledGap() > tolerated ? fit.emptyPairs() : Pruner.NO_BUDGET;
    return List.of(
        new SharePruner(categories, new CountRanges(categories, shares, scaledGap), emptyPairs));
  }

  @Override
  public boolean isGoal() {
    return isGoal;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    ShareFit fit = fit(rows);
    ShareBound ofAny = (ShareBound) bound();
    ShareBound known = bound == null ? ofAny : (ShareBound) bound;
    return new Standing(fit.gap(), known.gap(), ofAny.gap(), known.compare(fit) <= 0);
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new ShareTracker(this, grouping);
  }

  @Override
  public double figure(Value value) {
    return value instanceof ShareBound bound ? bound.gap() : ((ShareFit) value).gap();
  }

  /**
   * A tie-break: every count should be as near to its share as it can be, and not only the
   * furthest.
   */
  public static Tie nearShares(List<? extends Feature> features, SizeLimits limits) {
    return new Tie(
        features,
        grouping ->
            new ShareDemands(grouping, new CategoryIndex(features, grouping.units()), limits));
  }

  @Override
  public List<Criterion> tieBreaks() {
    return List.of(nearShares(features, limits));
  }
}
