package org.divpart.roster.goal.proportions;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Shares;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.search.Demands;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@link Proportions}. It aims at a perfect grouping and, failing that, at fewer empty
 * pairs and then a smaller gap.
 */
final class ShareTracker implements Tracker {
  private enum Step {
    FAIR_CHANCES,
    PERFECT,
    EMPTY_PAIRS,
    GAP,
    OTHER_COUNTS
  }

  /** A perfect grouping is worth long runs from under this gap. */
  private static final int NEARLY_PERFECT = 3;

  /** A gap that is narrower by less than this share is not worth an aim of its own. */
  private static final double LEAST_GAIN = 0.02;

  /** Under a gap of many members, the categories that are nearer stay within so many. */
  private static final int USUAL_GAP = 2;

  private static final double IMPORTANCE_OF_A_FRACTION = 0.75;

  private final Proportions criterion;
  private final Grouping grouping;
  private final CategoryIndex categories;
  private final ShareDemands gaps;
  private final PresenceDemands presence;
  private @Nullable ShareFit fit;
  private long movesAtFit;

  ShareTracker(Proportions criterion, Grouping grouping) {
    this.criterion = criterion;
    this.grouping = grouping;
    categories = new CategoryIndex(criterion.features(), grouping.units());
    gaps = newDemands();
    presence = new PresenceDemands(grouping, categories, criterion.limits);
  }

  private ShareDemands newDemands() {
    return new ShareDemands(grouping, categories, criterion.limits);
  }

  private Shares shares() {
    return criterion.limits.sharesAt(grouping.sizes());
  }

  private long tolerated() {
    return criterion.tolerated(value().scale());
  }

  @Override
  public ShareFit value() {
    if (fit == null || movesAtFit != grouping.moves()) {
      Shares shares = shares();
      fit = criterion.value(feature -> ShareCount.of(feature, grouping, shares));
      movesAtFit = grouping.moves();
    }
    return fit;
  }

  private ShareDemands within(long scaledGap) {
    return within(new CountRanges(categories, shares(), scaledGap));
  }

  /**
   * With blocks and a wide gap, a count costs the search 1 when it is off by a block or by that
   * gap.
   */
  private ShareDemands within(CountRanges ranges) {
    return gaps.within(
        ranges,
        shares(),
        Math.max(
            1, Math.min(value().gap(), grouping.units().members() / grouping.units().count())));
  }

  @Override
  public List<Demands> hold() {
    ShareFit held = value();
    if (held.isPerfect()) {
      return List.of(within(tolerated()));
    }
    // Holding only the widest gap would let every other count worsen to it.
    long usual = Math.max(tolerated(), Math.min(held.scaledGap(), USUAL_GAP * held.scale() - 1));
    BitSet wider = within(usual).unmet();
    return List.of(
        within(
            new CountRanges(
                categories, shares(), category -> wider.get(category) ? held.scaledGap() : usual)),
        presence.allowing(presence.total()));
  }

  @Override
  public int steps() {
    return Step.values().length;
  }

  /**
   * Only blocks leave a gap of many members. Without them, a narrower one gains a fraction of a
   * member.
   */
  @Override
  public double importance(int step) {
    return Step.values()[step] == Step.GAP && !grouping.units().hasBlocks()
        ? IMPORTANCE_OF_A_FRACTION
        : 1;
  }

  /**
   * The bound for the present shares, which is one for all groupings only if the shares are fixed.
   */
  private ShareBound bound(Task task) {
    ShareFit own = criterion.bound(categories, shares());
    if (criterion.limits.shares().isEmpty()) {
      return new ShareBound(own);
    }
    ShareBound known = (ShareBound) task.bound();
    boolean isTighter =
        own.scaledGap() >= known.scaledGap()
            && own.emptyPairs() >= known.fit().emptyPairs()
            && own.compare(known.fit()) <= 0;
    task.tighten(isTighter ? new ShareBound(own) : known);
    return isTighter ? new ShareBound(own) : known;
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    ShareFit reached = value();
    if (Step.values()[step] == Step.FAIR_CHANCES) {
      return fairChances(task);
    }
    if (reached.isPerfect()) {
      return Optional.empty();
    }
    ShareBound bound = bound(task);
    long surplus = reached.emptyPairs() - bound.fit().emptyPairs();
    return switch (Step.values()[step]) {
      case PERFECT -> {
        boolean mayBe = bound.scaledGap() <= tolerated() && reached.gap() < NEARLY_PERFECT;
        yield ambition < 1 && !mayBe
            ? Optional.empty()
            : Optional.of(
                new Aim(
                    mayBe ? Aim.Kind.LEAST : Aim.Kind.BOLD,
                    List.of(within(tolerated())),
                    List.of()));
      }
      case EMPTY_PAIRS ->
          surplus <= 0
              ? Optional.empty()
              : Optional.of(
                  new Aim(
                      Aim.Kind.LEAST,
                      List.of(presence.allowing(presence.total() - surplus)),
                      List.of(within(2 * reached.scaledGap() + reached.scale()))));
      case GAP ->
          narrower(
              Math.max(tolerated(), surplus <= 0 ? bound.fit().scaledGap() : bound.scaledGap()),
              ambition);
      // Later goals would fix the other counts where they are. Without any, the tie-break mends
      // them.
      default ->
          task.hasLaterGoals()
              ? Optional.of(new Aim(Aim.Kind.ONCE, List.of(newDemands()), hold()))
              : Optional.empty();
    };
  }

  /**
   * Mending only what is off would take rare categories out of small groups more often than it puts
   * them in. Aiming at counts that were rounded at random keeps each member's chance near the
   * share.
   */
  private Optional<Aim> fairChances(Task task) {
    return task.isFirst() && !shares().isEven() && !grouping.units().hasBlocks()
        ? Optional.of(
            new Aim(
                Aim.Kind.ONCE,
                List.of(within(CountRanges.drawn(categories, shares(), task.workspace().random()))),
                List.of()))
        : Optional.empty();
  }

  private Optional<Aim> narrower(long floor, double ambition) {
    ShareFit reached = value();
    if (reached.scaledGap() <= floor) {
      return Optional.empty();
    }
    long bold = (long) (ambition * (reached.scaledGap() - floor));
    boolean isBold = bold > Math.max(reached.scale(), LEAST_GAIN * reached.scaledGap());
    long target =
        reached.scaledGap()
            - (isBold
                ? bold
                : Math.max(
                    1,
                    Math.min(
                        reached.scaledGap() - floor, (long) (LEAST_GAIN * reached.scaledGap()))));
    Aim aim =
        new Aim(
            isBold ? Aim.Kind.BOLD : Aim.Kind.LEAST,
            List.of(within(target)),
            List.of(presence.allowing(presence.total())));
    return Optional.of(aim);
  }

  @Override
  public boolean prove(Task task, int step) {
    if (criterion.limits.shares().isEmpty() || !task.mayProve()) {
      return false;
    }
    ShareBound bound = bound(task);
    long leastEmpty = bound.fit().emptyPairs();
    if (bound.scaledGap() <= tolerated()) {
      if (!task.improveUntil(
          () -> value().isPerfect(), () -> pruner(tolerated(), Pruner.NO_BUDGET))) {
        return false;
      }
      if (value().isPerfect()) {
        return true;
      }
      bound = new ShareBound(new ShareFit(leastEmpty, tolerated() + 1, value().scale()));
      task.tighten(bound);
    }
    long leastGap = bound.scaledGap();
    long anyGap = grouping.units().members() * value().scale();
    if (!task.improveUntil(
            () -> value().emptyPairs() <= leastEmpty,
            () -> pruner(anyGap, value().emptyPairs() - 1))
        || !task.improveUntil(
            () -> value().scaledGap() <= leastGap,
            () -> pruner(value().scaledGap() - 1, value().emptyPairs()))) {
      return Step.values()[step] == Step.PERFECT;
    }
    boolean noneNearer =
        value().scaledGap() <= leastGap
            || task.exactSearch(List.of(pruner(value().scaledGap() - 1, Pruner.NO_BUDGET))).run()
                == Verdict.IMPOSSIBLE;
    task.tighten(new ShareBound(value(), noneNearer ? value().scaledGap() : leastGap));
    return true;
  }

  private Pruner pruner(long scaledGap, long emptyPairs) {
    return new SharePruner(
        categories, new CountRanges(categories, shares(), scaledGap), emptyPairs);
  }
}
