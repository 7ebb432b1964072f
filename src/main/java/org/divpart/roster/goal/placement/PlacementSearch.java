package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Energy;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.MoveSource;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.LikeUnits;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Rounds;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Buckets;

/**
 * The running counts of {@link Placements}, and their search. It starts from the best seats, and
 * mends the rules that those break, by the cheapest moves first.
 */
final class PlacementSearch implements Tracker, Aim, Grouping.Listener {
  /** To the local search, each rank costs this many times the one before, up to a limit. */
  private static final double STEEPNESS = 5;

  private static final int MOST_STEPS = 10;

  /** What a breach costs in turn: less than a move, then more than one, two and a few. */
  private static final double[] PRICES_OF_A_BREACH = {0.5, 1.3, 2.3, 6, 1_000};

  private static final int MENDINGS_PER_ROUND = 6;
  private static final int PATIENCE_DIVISOR = 40;
  private static final int DRAWS = 4;

  private final Placements placements;
  private final Rankings rankings;
  private final Grouping grouping;
  private final int feature;
  private final int[] counts;
  private final double[] weights;
  private final double[] penalties;

  /** The label of those who named no group, or none. */
  private final int unboundLabel;

  private Costs aimedAt;

  PlacementSearch(Placements placements, Grouping grouping) {
    this.placements = placements;
    this.grouping = grouping;
    rankings = placements.rankings;
    feature = grouping.units().features().indexOf(placements.feature);
    counts = new int[rankings.last() + 1];
    weights = new double[counts.length];
    Arrays.setAll(
        weights,
        rank ->
            rank < placements.firstCostlyRank
                ? 0
                : StrictMath.pow(
                    STEEPNESS, Math.min(MOST_STEPS, rank - placements.firstCostlyRank)));
    penalties = new double[grouping.groups()];
    unboundLabel =
        IntStream.range(0, placements.examples.length)
            .filter(label -> !rankings.namedAny(placements.examples[label]))
            .findFirst()
            .orElse(Sampler.NONE);
    aimedAt = placements.costs(counts);
    grouping.listen(feature, this);
  }

  @Override
  public void counted(int group, int label, int before, int after) {
    int rank = rankings.rank(placements.examples[label], group);
    counts[rank] += after - before;
    penalties[group] += weights[rank] * (after - before);
  }

  @Override
  public Costs value() {
    return placements.costs(counts);
  }

  @Override
  public Value improve(Task task) {
    aimedAt = placements.costs(placements.leastCounts());
    Optional<int[]> seats = placements.seats().map(grouping.units()::fromRows);
    Runnable publish =
        () ->
            task.publish(
                placements.figure(Rankings.costs(counts, 1)),
                placements.figure(placements.bound()));
    Rounds rounds = new Rounds(task, placements, this, this, publish);
    return rounds.run(
        (temperature, patience) -> {
          for (int left = MENDINGS_PER_ROUND;
              left > 0 && !isMet() && seats.isPresent() && !task.effort().exhausted();
              left--) {
            mend(task, seats.get(), temperature, patience / PATIENCE_DIVISOR);
          }
          keepIfNoWorse(
              task,
              () -> {
                if (!isMet()) {
                  rounds.anneal(task, temperature * weightOfSomeRank(task), patience / DRAWS);
                  reseatLikeUnits(task);
                }
              });
        });
  }

  private double weightOfSomeRank(Task task) {
    int[] held =
        IntStream.range(0, counts.length)
            .filter(rank -> counts[rank] > 0 && weights[rank] > 0)
            .toArray();
    return held.length == 0 ? 1 : weights[held[task.workspace().random().below(held.length)]];
  }

  private void mend(Task task, int[] seats, double temperature, long patience) {
    keepIfNoWorse(
        task,
        () -> {
          task.restore(seats);
          double scale = weightOfSomeRank(task);
          // The guards of earlier goals cannot lead back from a grouping that has lost them.
          for (int turn = 0;
              turn < PRICES_OF_A_BREACH.length
                  && task.isFirst()
                  && !task.workspace().isValid(task.limits());
              turn++) {
            double price =
                PRICES_OF_A_BREACH[turn]
                    * (turn + 1 < PRICES_OF_A_BREACH.length
                        ? scale
                        : Math.max(1, weights[rankings.last()]));
            task.search()
                .run(
                    new Energy(task.limits(), price, price, new Unmet(), List.of()),
                    temperature * scale,
                    patience);
          }
          if (task.workspace().isValid(task.limits()) && !isMet()) {
            reseatLikeUnits(task);
          }
        });
  }

  private void keepIfNoWorse(Task task, Runnable search) {
    Costs before = value();
    int[] snapshot = grouping.snapshot();
    search.run();
    if (before.compare(value()) > 0
        || !task.workspace().isValid(task.limits())
        || !task.keepsEarlierGoals()) {
      task.restore(snapshot);
    }
  }

  /** Members who differ only in their choices trade seats in the best way, which breaks no rule. */
  private void reseatLikeUnits(Task task) {
    Units units = grouping.units();
    int[] classOf = LikeUnits.butFor(units, feature);
    Buckets classes = Buckets.of(classOf.length, classOf.length, unit -> classOf[unit]);
    int[] groupOfUnit = grouping.snapshot();
    for (int each = 0;
        each < classOf.length && task.effort().spend(RosterWork.sortUnits(classes.size(each)));
        each++) {
      int[] own = classes.all(each);
      if (own.length > 1 && units.size(units.kindOf(own[0])) == 1) {
        reseat(task, own, groupOfUnit);
      }
    }
    task.adopt(groupOfUnit);
  }

  private void reseat(Task task, int[] alike, int[] groupOfUnit) {
    Units units = grouping.units();
    int[] groups = Arrays.stream(alike).map(grouping::groupOf).sorted().distinct().toArray();
    int[] sizes = new int[groups.length];
    Arrays.stream(alike)
        .forEach(unit -> sizes[Arrays.binarySearch(groups, grouping.groupOf(unit))]++);
    int[] rows =
        Arrays.stream(alike).map(unit -> units.exampleRows(units.kindOf(unit))[0]).toArray();
    int[] noPins = Arrays.stream(alike).map(unit -> -1).toArray();
    Seating.best(
            rankings.among(rows).inGroups(groups),
            noPins,
            sizes,
            sizes,
            task.workspace().random(),
            task.effort())
        .ifPresent(
            seats ->
                IntStream.range(0, alike.length)
                    .forEach(place -> groupOfUnit[alike[place]] = groups[seats[place]]));
  }

  @Override
  public Guard guard() {
    Costs held = value();
    return new Guard() {
      @Override
      public boolean holds(int home, int away) {
        return value().compare(held) >= 0;
      }

      @Override
      public Optional<MoveSource> freeMoves() {
        return Optional.of(PlacementSearch.this::proposeFreeMove);
      }
    };
  }

  @Override
  public void stop() {
    grouping.stopListening(this);
  }

  @Override
  public double penalty(int group) {
    return penalties[group];
  }

  @Override
  public boolean isMet() {
    return value().compare(aimedAt) >= 0;
  }

  @Override
  public int workPerPenalty() {
    return RosterWork.LOOK_AT_SIZE_AND_RULES * (2 + rankings.last());
  }

  /**
   * Sends a member who is not well placed to one of their choices, or anywhere if they named none.
   * Of a few who could come back, it takes the one who minds least.
   */
  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int unit = sampler.anyIn(group);
    for (int draws = sampler.below(DRAWS);
        draws > 0
            && rankings.namedAny(rowOf(unit, sampler))
            && rankings.rank(rowOf(unit, sampler), group) == 0;
        draws--) {
      unit = sampler.anyIn(group);
    }
    int choice = rankings.choices().get(sampler.below(rankings.last()))[rowOf(unit, sampler)];
    int away =
        choice < 0 || choice == group || choice >= grouping.groups() ? sampler.anyGroup() : choice;
    exchange.begin(group, away);
    exchange.add(unit);
    int partner = sampler.partnerIn(away);
    for (int draws = sampler.below(DRAWS); draws > 0 && partner != Sampler.NONE; draws--) {
      int other = sampler.anyIn(away);
      partner =
          loss(rowOf(other, sampler), away, group) < loss(rowOf(partner, sampler), away, group)
              ? other
              : partner;
    }
    exchange.add(partner);
  }

  /** Those who named no group may trade places at no cost, however few of them there are. */
  private void proposeFreeMove(int group, Sampler sampler, Exchange exchange) {
    if (unboundLabel == Sampler.NONE || sampler.coin()) {
      propose(group, sampler, exchange);
      return;
    }
    int unit = sampler.anyWith(feature, unboundLabel);
    int other = sampler.anyWith(feature, unboundLabel);
    boolean swaps = sampler.coin();
    exchange.begin(grouping.groupOf(unit), swaps ? grouping.groupOf(other) : group);
    exchange.add(unit);
    exchange.add(swaps ? other : Sampler.NONE);
  }

  private int rowOf(int unit, Sampler sampler) {
    return placements.examples[sampler.labelOf(unit, feature)];
  }

  private double loss(int row, int from, int to) {
    return weights[rankings.rank(row, to)] - weights[rankings.rank(row, from)];
  }

  /** The same aim, for a search that must go on until the rules hold. */
  private final class Unmet implements Aim {
    @Override
    public double penalty(int group) {
      return penalties[group];
    }

    @Override
    public int workPerPenalty() {
      return PlacementSearch.this.workPerPenalty();
    }

    @Override
    public void propose(int group, Sampler sampler, Exchange exchange) {
      PlacementSearch.this.propose(group, sampler, exchange);
    }
  }
}
