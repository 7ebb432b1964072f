package org.divpart.roster.goal.placement;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.search.Demands;
import org.divpart.support.SplitMix;

/**
 * Follows {@link Placements}. The search starts from the best seats, and mends the rules that those
 * break.
 */
final class PlacementTracker implements Tracker {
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
    SplitMix random = task.workspace().random();
    int turn = aims++;
    Optional<int[]> seats =
        turn == 0
            ? placements.best().seats()
            : turn % 4 == 0
                ? Optional.empty()
                : placements
                    .best()
                    .seatsLike(task.workspace().rows(random), turn % 2 == 1 ? 1 : 4, random);
    return Optional.of(seats.map(grouping.units()::fromRows).map(aim::from).orElse(aim));
  }

  @Override
  public boolean prove(Task task, int step) {
    return task.proveBest(this::isContent);
  }
}
