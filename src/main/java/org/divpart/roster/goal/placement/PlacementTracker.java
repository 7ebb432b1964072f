package org.divpart.roster.goal.placement;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.search.Demands;
import org.divpart.support.SplitMix;

/**
 * Follows {@link Placements}. The search starts from the best seats, and mends the rules that those
 * break.
 */
final class PlacementTracker implements Tracker {
  /**
   * The starts that later runs take in turn: the best seats in the groups that are open now, or the
   * grouping itself.
   */
  private enum Start {
    /** The members whom a rule binds stay where they are, so no rule breaks. */
    RULED_STAY,
    /** Only those of some rules stay. */
    SOME_STAY,
    AS_IT_IS
  }

  private static final Start[] STARTS = {
    Start.RULED_STAY, Start.SOME_STAY, Start.RULED_STAY, Start.AS_IT_IS
  };
  private static final int ODDS_OF_STAYING = 4;

  private final Placements placements;
  private final Grouping grouping;
  private final RankDemands demands;
  private int aims;

  PlacementTracker(Placements placements, Grouping grouping) {
    this.placements = placements;
    this.grouping = grouping;
    demands = new RankDemands(placements, grouping);
  }

  @Override
  public Costs value() {
    return placements.costs(demands.counts());
  }

  @Override
  public List<Demands> hold() {
    demands.stressRank(placements.firstCostlyRank);
    return List.of(
        demands.total() > placements.movesAllowed
            ? demands.tightened()
            : demands.allowing(placements.movesAllowed));
  }

  private boolean isContent() {
    return value().compare(placements.costs(placements.leastCounts())) >= 0;
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    if (isContent()) {
      return Optional.empty();
    }
    int[] least = placements.leastCounts();
    int[] counts = demands.counts();
    int worstOpen =
        IntStream.range(0, counts.length)
            .filter(rank -> counts[rank] > least[rank])
            .max()
            .orElseThrow();
    demands.stressRank(worstOpen);
    demands.allowing(Math.max(placements.movesAllowed, demands.totalOf(least)));
    Aim aim = new Aim(Aim.Kind.LEAST, List.of(demands), List.of());
    Optional<int[]> seats =
        aims == 0
            ? placements.best().seats()
            : seats(task.workspace(), STARTS[(aims - 1) % STARTS.length]);
    aims++;
    return Optional.of(seats.map(grouping.units()::fromRows).map(aim::from).orElse(aim));
  }

  private Optional<int[]> seats(Workspace workspace, Start start) {
    SplitMix random = workspace.random();
    return start == Start.AS_IT_IS
        ? Optional.empty()
        : placements
            .best()
            .seatsLike(
                workspace.rows(random), start == Start.RULED_STAY ? 1 : ODDS_OF_STAYING, random);
  }

  @Override
  public boolean prove(Task task, int step) {
    return task.proveBest(this::isContent);
  }
}
