package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.divpart.roster.exact.Pruner;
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
  private static final int NO_NEW_SEATS = 0;

  /**
   * Later runs start in turn from the best seats in the groups that are open now, or from the
   * grouping itself. The members of one rule in so many stay where they are; at 1, no rule breaks.
   */
  private static final int[] ODDS_OF_STAYING = {1, 4, 1, NO_NEW_SEATS};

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
            : seats(task.workspace(), ODDS_OF_STAYING[(aims - 1) % ODDS_OF_STAYING.length]);
    aims++;
    return Optional.of(seats.map(grouping.units()::fromRows).map(aim::from).orElse(aim));
  }

  private Optional<int[]> seats(Workspace workspace, int oddsOfStaying) {
    SplitMix random = workspace.random();
    return oddsOfStaying == NO_NEW_SEATS
        ? Optional.empty()
        : placements.best().seatsLike(workspace.rows(random), oddsOfStaying, random);
  }

  /** Takes the ranks from the last, each with the worse ones at their least. */
  @Override
  public boolean prove(Task task, int step) {
    int last = placements.rankings.last();
    double[] least = new double[last];
    for (int rank = last; rank >= placements.firstCostlyRank && !isContent(); rank--) {
      int own = rank;
      int place = last - rank;
      Costs known = (Costs) task.bound();
      long floor =
          Arrays.equals(least, 0, place, known.costs(), 0, place) ? (long) known.get(place) : 0;
      long enough = Math.max(floor, placements.movesAllowed);
      LongFunction<List<Pruner>> atMost =
          most ->
              placements.atMost(
                  grouping.units(), own, each -> each == own ? most : demands.counts()[each]);
      least[place] = Math.max(floor, task.lower(enough, () -> demands.counts()[own], atMost));
      Costs proved = new Costs(least.clone());
      task.tighten(proved.compare(known) < 0 ? proved : known);
      if (demands.counts()[rank] > Math.max(least[place], enough)) {
        return false;
      }
    }
    return true;
  }
}
