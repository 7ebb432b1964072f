package org.divpart.roster.goal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.search.Demands;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@link Balance}. A large table first has all of its gaps lowered at once, and only then
 * are the widest narrowed.
 */
final class GapTracker implements Tracker {
  private enum Step {
    DEAL,
    MEAN_GAP,
    ALL_SDS,
    LARGER_GAP,
    MEAN_GAP_AGAIN
  }

  /**
   * The shares of a gap that the least aim takes off, and the boldest does in a narrow and in a
   * wide table.
   */
  private static final double LEAST_GAIN = 0.03;

  private static final double BOLDEST = 0.5;
  private static final double BOLDEST_IF_WIDE = 0.07;

  /**
   * To the best swaps, what lies beyond the aim costs this much, for each column and each SD of the
   * gap; more as the ambition falls.
   */
  private static final double STEEPNESS = 0.05;

  /**
   * Once the means of a wide table are close, an SD gap counts as a mean gap of about half its
   * size.
   */
  private static final double SD_WEIGHT_ONCE_CLOSE = 0.3;

  /** A wide table's SDs can be made close, and so be worth a wider mean gap, from about here. */
  private static final double PROMISING_SD_GAP = 0.15;

  /**
   * In a wide table the widest gap says little of a group. Narrowing it may move the centroids only
   * so much further off: for the means, and after them.
   */
  private static final double DISTANCE_FOR_MEANS = 1.03;

  private static final double DISTANCE_FOR_THE_REST = 1.005;

  /**
   * No one can tell a gap this small from none, and holding a smaller one would leave later goals
   * few swaps.
   */
  private static final double UNNOTICEABLE = 1e-3;

  /** Without a level, the last gains are small. With many columns, each move takes more work. */
  private static final double IMPORTANCE = 0.2;

  private static final double IMPORTANCE_IF_MANY_COLUMNS = 0.4;

  /** Groups of so many units have enough swaps between them that the best is worth seeking. */
  private static final long MANY_SWAPS = 30;

  private final Balance balance;
  private final RunningSums sums;
  private final GapDemands means;
  private final GapDemands sds;
  private final boolean isWide;
  private final boolean isLarge;
  private Step present = Step.DEAL;
  private double mostDistance;

  GapTracker(Balance balance, RunningSums sums) {
    this.balance = balance;
    this.sums = sums;
    means = new GapDemands(sums, false);
    sds = new GapDemands(sums, true);
    long members = sums.grouping.units().members();
    isWide = NumberMoves.isWide(members, sums.columns());
    isLarge =
        !balance.profiles.hasCategories()
            && (sums.columns() >= NumberMoves.MANY_COLUMNS
                || members * sums.columns() >= NumberMoves.MANY_VALUES);
  }

  @Override
  public Value value() {
    return balance.value(sums.recount());
  }

  @Override
  public List<Demands> hold() {
    Gaps gaps = sums.recount();
    return balance.hasLevel()
        ? List.of(held(means, Math.max(balance.enough, gaps.mean())))
        : List.of(
            held(means, Math.min(gaps.meanAllowed(), gaps.larger())), held(sds, gaps.larger()));
  }

  private static Demands held(GapDemands demands, double gap) {
    return demands.within(gap + Tolerances.EQUAL_GAPS / 2, gap, GapCost.SQUARES);
  }

  @Override
  public int steps() {
    return sums.columns() == 0
        ? 0
        : balance.hasLevel() ? Step.MEAN_GAP.ordinal() + 1 : Step.values().length;
  }

  @Override
  public double importance(int step) {
    return balance.hasLevel()
        ? 1
        : sums.columns() < NumberMoves.MANY_COLUMNS ? IMPORTANCE : IMPORTANCE_IF_MANY_COLUMNS;
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    Gaps gaps = sums.recount();
    GapBound bound = (GapBound) task.bound();
    double floor =
        Math.max(
            bound.mean() + Tolerances.EQUAL_GAPS / 2,
            balance.hasLevel()
                ? balance.enough
                : task.hasLaterGoals() ? UNNOTICEABLE : Gaps.NEGLIGIBLE);
    boolean isProved = gaps.mean() <= floor && (balance.hasLevel() || bound.compare(gaps) <= 0);
    boolean meansGiveWay = gaps.meansAreClose() && (!isWide || gaps.sd() < PROMISING_SD_GAP);
    if (present != Step.values()[step]) {
      present = Step.values()[step];
      boolean mindsDistance =
          isWide && !balance.hasLevel() && (present == Step.MEAN_GAP || !meansGiveWay);
      mostDistance =
          mindsDistance
              ? sums.ofGroups.distance()
                  * (present == Step.MEAN_GAP ? DISTANCE_FOR_MEANS : DISTANCE_FOR_THE_REST)
              : Double.POSITIVE_INFINITY;
    }
    Gaps cap = new Gaps(meansGiveWay ? gaps.meanAllowed() : gaps.mean(), gaps.larger());
    return Optional.ofNullable(
        isProved
            ? null
            : switch (present) {
              case DEAL -> isLarge ? dealt(task) : null;
              case MEAN_GAP ->
                  narrower(
                      gaps,
                      false,
                      balance.hasLevel() || isLarge ? floor : Math.max(floor, Gaps.JUST_CLOSE),
                      Gaps.ANY,
                      ambition);
              case ALL_SDS ->
                  (isLarge || sums.grouping.units().count() >= MANY_SWAPS * sums.grouping.groups())
                          && meansGiveWay
                      ? squares(new Gaps(Math.min(cap.mean(), cap.sd()), cap.sd()))
                      : null;
              case LARGER_GAP ->
                  narrower(gaps, true, meansGiveWay ? floor : gaps.mean(), cap, ambition);
              case MEAN_GAP_AGAIN ->
                  isLarge && meansGiveWay && gaps.mean() < gaps.sd() && ambition == 1
                      ? narrower(gaps, false, floor, cap, ambition)
                      : null;
            });
  }

  private Aim dealt(Task task) {
    NumberMoves moves = sums.moves();
    return Aim.startingFrom(new AssignedStart(task, moves.scores, moves.classOf).deal());
  }

  private Aim squares(Gaps cap) {
    return new Aim(
        Aim.Kind.ONCE,
        List.of(new SquareDemands(sums, GapCost.within(cap, isWide ? SD_WEIGHT_ONCE_CLOSE : 1))),
        List.of());
  }

  /**
   * An aim for the mean gap or for the larger gap, between a floor and what it is now, that keeps
   * the gaps within a cap.
   */
  private @Nullable Aim narrower(
      Gaps gaps, boolean isOfBoth, double floor, Gaps cap, double ambition) {
    double gap = isOfBoth ? gaps.larger() : gaps.mean();
    if (gap <= floor + Tolerances.EQUAL_GAPS || isWide && sums.ofGroups.distance() > mostDistance) {
      return null;
    }
    double gain = ambition * (isWide ? BOLDEST_IF_WIDE : BOLDEST);
    double target = Math.max(floor, gap * (1 - Math.max(gain, LEAST_GAIN)));
    GapCost cost =
        new GapCost(
            isOfBoth && (gap < Gaps.CLOSE || !isWide) ? 1 : GapCost.USUAL_SD_WEIGHT,
            new Gaps(target, isOfBoth ? target : Gaps.ANY.sd()),
            STEEPNESS / ambition * gap * sums.columns(),
            new Gaps(Math.min(cap.mean(), gap), cap.sd()));
    List<Demands> pursued = new ArrayList<>();
    List<Demands> held = new ArrayList<>();
    if (!isOfBoth || target < cap.mean()) {
      pursued.add(means.within(target, gap, cost));
    } else {
      held.add(held(means, cap.mean()));
    }
    if (isOfBoth) {
      pursued.add(sds.within(target, gap, cost));
    } else if (cap.sd() < Gaps.ANY.sd()) {
      held.add(held(sds, cap.sd()));
    }
    return new Aim(gain > LEAST_GAIN ? Aim.Kind.BOLD : Aim.Kind.LEAST, pursued, held);
  }

  @Override
  public boolean prove(Task task, int step) {
    // Groups with close means are too many to choose among, unless the roster is small.
    boolean meansAreFar = Step.values()[step] == Step.MEAN_GAP && !sums.recount().meansAreClose();
    return (balance.profiles.hasCategories() || meansAreFar && task.mayList())
        && new GapProof(task, sums, balance).settles();
  }

  @Override
  public void stop() {
    sums.leave();
  }
}
