package org.divpart.roster.goal.proportions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Every category should be in each group as near to its share as can be; {@link ShareFit} orders
 * the groupings. It serves as the goal of proportions, as that of tags, and as a tie-break.
 */
public final class Proportions implements Criterion {
  /** The work for each unit and each of its first few groups; a unit seldom tries more of them. */
  private static final long WORK_PER_UNIT_AND_GROUP = 14_000;

  private static final int GROUPS_COUNTED = 10;

  /** One attribute is a matter of sizes, whose gains come early; several take this much longer. */
  private static final int TIMES_LONGER_FOR_SEVERAL = 150;

  /**
   * Blocks this small can often be made perfect, which is worth this much work however few they
   * are.
   */
  private static final int SMALL_BLOCK = 20;

  private static final long LEAST_WORK_FOR_SMALL_BLOCKS = 25_000_000;

  /**
   * The most work for a roster of up to so many units. A larger one has more ways to be perfect,
   * and a member or two matter less in it, so past that size this part of its work shrinks.
   */
  private static final long MOST_WORK_WHEN_SMALL = 400_000_000;

  private static final int SMALL_ROSTER = 600;

  /** What a large roster may take beside that. */
  private static final long MOST_WORK_PER_UNIT_AND_GROUP = 250;

  private static final int MOST_GROUPS_COUNTED = 100;
  private static final long MOST_WORK_PER_PAIR_OF_CATEGORIES = 100;

  private static final long WORK_FOR_A_TIE = 4_000_000;
  private static final long WORK_FOR_A_TIE_PER_UNIT = 200;

  /** Past this many units, a tie's work follows the counts that it has to put right. */
  private static final int UNITS_COUNTED_FOR_A_TIE = 10_000;

  /** Under a time limit it searches on, ever longer, and leaves the rest for later goals. */
  private static final double SHARE_OF_A_TIME_LIMIT = 0.7;

  private static final int ROUND_GROWTH = 3;
  private static final long LONGEST_ROUND = 1L << 40;

  private final boolean isGoal;

  /** A share gap that is as good as perfect, or 0. */
  private final double enough;

  private final List<? extends Feature> features;
  private final RuleSet rules;
  private final SizeLimits limits;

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

  public static Proportions asTieBreak(
      List<? extends Feature> features, RuleSet rules, SizeLimits limits) {
    return new Proportions(false, 0, features, rules, limits);
  }

  @Override
  public Proportions upTo(double level) {
    return new Proportions(isGoal, Math.min(level, limits.members()), features, rules, limits);
  }

  /** The widest scaled gap that is as good as any. */
  private long tolerated(long scale) {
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

  private ShareFit bound(CategoryIndex categories, Shares shares) {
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
  public Pruner pruner(Units units, Value target, boolean strict) {
    ShareFit fit = (ShareFit) target;
    if (limits.shares().isEmpty()) {
      return Pruner.NONE;
    }
    Shares shares = limits.shares().get();
    CategoryIndex categories = new CategoryIndex(features, units);
    // With fewer empty pairs any gap would be better, so the gap binds only if there can be no
    // fewer.
    if (!fit.isPerfect() && fit.emptyPairs() > bound(categories, shares).emptyPairs()) {
      return Pruner.NONE;
    }
    long scaledGap = Math.max(tolerated(shares.total()), fit.scaledGap() - (strict ? 1 : 0));
    return new SharePruner(
        categories, new CountRanges(categories, shares, scaledGap), Pruner.NO_BUDGET);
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
    return new Running(grouping);
  }

  private long work(Units units) {
    if (!isGoal) {
      long counts = limits.groups() * features.stream().mapToLong(Feature::categories).sum();
      return WORK_FOR_A_TIE
          + WORK_FOR_A_TIE_PER_UNIT * Math.min(units.count(), UNITS_COUNTED_FOR_A_TIE + counts);
    }
    boolean oneAttribute = features.size() == 1 && features.get(0) instanceof Column;
    long byUnits =
        WORK_PER_UNIT_AND_GROUP * units.count() * Math.min(limits.groups(), GROUPS_COUNTED);
    double categories = features.stream().mapToDouble(Feature::categories).sum();
    long most =
        MOST_WORK_WHEN_SMALL * SMALL_ROSTER / Math.max(SMALL_ROSTER, units.count())
            + MOST_WORK_PER_UNIT_AND_GROUP
                * units.count()
                * Math.min(limits.groups(), MOST_GROUPS_COUNTED)
            + (long)
                Math.min(
                    MOST_WORK_WHEN_SMALL,
                    MOST_WORK_PER_PAIR_OF_CATEGORIES * categories * categories);
    long least = units.members() / units.count() <= SMALL_BLOCK ? LEAST_WORK_FOR_SMALL_BLOCKS : 0;
    return Math.min(Math.max(least, byUnits * (oneAttribute ? 1 : TIMES_LONGER_FOR_SEVERAL)), most);
  }

  private final class Running implements Tracker {
    private final Grouping grouping;
    private final CategoryIndex categories;
    private final List<Excesses> ofGuards = new ArrayList<>();
    private @Nullable ShareFit fit;
    private long movesAtFit;

    Running(Grouping grouping) {
      this.grouping = grouping;
      categories = new CategoryIndex(features, grouping.units());
    }

    private Shares shares() {
      return limits.shares().orElseGet(() -> Shares.ofGroups(grouping.sizes()));
    }

    @Override
    public ShareFit value() {
      if (fit == null || movesAtFit != grouping.moves()) {
        Shares shares = shares();
        fit = forgiven(fit(feature -> ShareCount.of(feature, grouping, shares)));
        movesAtFit = grouping.moves();
      }
      return fit;
    }

    @Override
    public Value improve(Task task) {
      Shares shares = shares();
      ShareFit bound = bound(categories, shares);
      // With open sizes a group's share depends on its size, so the sizes are frozen. A bound found
      // so holds only for these sizes, and the general one is returned.
      boolean fixed = limits.shares().isPresent();
      Task held = fixed ? task : task.within(SizeLimits.exactly(grouping.sizes()));
      ShareSearch search =
          new ShareSearch(held, categories, shares, this::value, bound, tolerated(shares.total()));
      Effort effort = task.effort();
      Value proved =
          effort.withShare(
              effort.isTimed() ? SHARE_OF_A_TIME_LIMIT : 1,
              () -> {
                for (long work = work(grouping.units());
                    ;
                    work = Math.min(LONGEST_ROUND, ROUND_GROWTH * work)) {
                  // A tie-break that comes first must not stay where rules have trapped the swaps.
                  Value reached = search.run(work, isGoal || task.isFirst());
                  if (search.isProved() || !isGoal || !effort.isTimed() || effort.exhausted()) {
                    return reached;
                  }
                }
              });
      return fixed ? proved : bound();
    }

    /** Beside the value it keeps the sum of squares, or every count could drift out to the gap. */
    @Override
    public Guard guard() {
      ShareFit held = value();
      long tolerated = tolerated(held.scale());
      boolean hasRoom = held.isPerfect() && tolerated >= held.scale();
      CountRanges perfect = CountRanges.perfect(categories, shares());
      Excesses excesses =
          new Excesses(
              grouping,
              categories,
              shares(),
              perfect,
              perfect.widenedTo(Math.max(tolerated, held.scaledGap()), categories),
              IntStream.range(0, categories.size()).map(category -> 1).toArray(),
              0);
      ofGuards.add(excesses);
      double squares = excesses.totalSquares();
      int[] sizes = limits.shares().isPresent() ? new int[0] : grouping.sizes();
      return (home, away) ->
          excesses.isWithinWider()
              && (hasRoom || excesses.totalSquares() <= squares)
              && (held.isPerfect() || excesses.emptyPairs() <= held.emptyPairs())
              && (sizes.length == 0 || sizes[home] == grouping.size(home));
    }

    @Override
    public void dropGuards() {
      ofGuards.forEach(Excesses::stop);
      ofGuards.clear();
    }
  }
}
