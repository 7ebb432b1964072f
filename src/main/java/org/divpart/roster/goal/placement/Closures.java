package org.divpart.roster.goal.placement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Costs;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Chooses which groups stay empty, where each is either empty or within its sizes, so that the best
 * {@link Seating} is as good as can be. A few groups are tried in every way, and more by branch and
 * bound. Among equals, more groups stay open.
 */
public final class Closures {
  private static final long MOST_MEMBERS_IN_ALL_WAYS = 20_000;

  /**
   * One way.
   *
   * @param open the groups that stay open, rising
   * @param bound what no grouping into those beats
   */
  public record Way(int[] open, Costs bound) {}

  private enum State {
    UNDECIDED,
    OPEN,
    CLOSED
  }

  private final Rankings rankings;
  private final int[] pins;
  private final SizeLimits limits;
  private final Effort effort;
  private final List<Way> ways = new ArrayList<>();
  private final boolean triesAll;
  private final boolean isComplete;
  private Costs boundOfAll;

  /** The limits are those of the groups if they are open. */
  public Closures(Optional<Rankings> wanted, int[] pins, SizeLimits limits, Effort effort) {
    int[] noChoice = new int[pins.length];
    Arrays.fill(noChoice, -1);
    rankings = wanted.orElse(new Rankings(pins.length, List.of(noChoice)));
    this.pins = pins;
    this.limits = limits;
    this.effort = effort;
    boundOfAll = new Costs(new double[rankings.last()]);
    triesAll =
        limits.groups() < Integer.SIZE
            && (long) pins.length << limits.groups() <= MOST_MEMBERS_IN_ALL_WAYS;
    if (triesAll) {
      IntStream.range(1, 1 << limits.groups())
          .forEach(bits -> tryWay(group -> (bits >> group & 1) == 1));
    } else {
      tryWay(group -> true);
      branchAndBound();
    }
    ways.sort(
        (one, other) ->
            other.bound.compare(one.bound) != 0
                ? other.bound.compare(one.bound)
                : other.open.length - one.open.length);
    boundOfAll = effort.exhausted() || ways.isEmpty() ? boundOfAll : ways.get(0).bound;
    isComplete = !effort.exhausted();
  }

  /** From the most promising. */
  public List<Way> ways() {
    return ways;
  }

  /** Whether no other way fits the sizes and the pins. */
  public boolean areAll() {
    return isComplete && (triesAll || ways.isEmpty());
  }

  /** What no grouping beats, in any way. */
  public Costs bound() {
    return boundOfAll;
  }

  private void tryWay(IntPredicate isOpen) {
    State[] states = new State[limits.groups()];
    Arrays.setAll(states, group -> isOpen.test(group) ? State.OPEN : State.CLOSED);
    seat(states).ifPresent(this::add);
  }

  private void add(int[] seats) {
    ways.add(new Way(Arrays.stream(seats).sorted().distinct().toArray(), rankings.costs(seats)));
  }

  /** An undecided group may have any size up to its greatest. */
  private Optional<int[]> seat(State[] states) {
    int[] least =
        IntStream.range(0, states.length)
            .map(group -> states[group] == State.OPEN ? limits.min(group) : 0)
            .toArray();
    int[] most =
        IntStream.range(0, states.length)
            .map(group -> states[group] == State.CLOSED ? 0 : limits.max(group))
            .toArray();
    return Seating.best(rankings, pins, least, most, new SplitMix(0), effort);
  }

  /** Depth first, on the group that is furthest below its least size. */
  private void branchAndBound() {
    State[] root = new State[limits.groups()];
    Arrays.fill(root, State.UNDECIDED);
    Deque<State[]> pending = new ArrayDeque<>(List.<State[]>of(root));
    while (!pending.isEmpty() && !effort.exhausted()) {
      State[] states = pending.pop();
      Optional<int[]> seats =
          seat(states)
              .filter(
                  found ->
                      ways.isEmpty()
                          || rankings.costs(found).compare(ways.get(ways.size() - 1).bound) > 0);
      if (seats.isEmpty()) {
        continue;
      }
      boundOfAll = states == root ? rankings.costs(seats.get()) : boundOfAll;
      int[] sizes = SizeLimits.sizesIn(seats.get(), states.length);
      ToDoubleFunction<Integer> filled = group -> (double) sizes[group] / limits.min(group);
      Optional<Integer> emptiest =
          IntStream.range(0, states.length)
              .filter(group -> sizes[group] > 0 && sizes[group] < limits.min(group))
              .boxed()
              .min(Comparator.comparingDouble(filled));
      if (emptiest.isEmpty()) {
        add(seats.get());
        continue;
      }
      boolean closesFirst = 2 * filled.applyAsDouble(emptiest.get()) < 1;
      for (State state :
          closesFirst ? List.of(State.OPEN, State.CLOSED) : List.of(State.CLOSED, State.OPEN)) {
        State[] child = states.clone();
        child[emptiest.get()] = state;
        pending.push(child);
      }
    }
  }
}
