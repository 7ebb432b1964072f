package org.divpart.roster.goal.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.divpart.roster.exact.LabelCosts;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * As few members as can be should have the last of their {@link Rankings}, then the one before it,
 * and so on. The best {@link Seating} is the answer where only sizes, sections and pins bind, and
 * otherwise a bound.
 */
final class Placements implements Criterion {
  final Rankings rankings;
  final Column feature;

  /** By label: a row that has that list of choices. */
  final int[] examples;

  /** The ranks before this one are equally good. */
  final int firstCostlyRank;

  private final Setting setting;

  /** Whether its figure is the members at the last rank, and not the worst rank of any. */
  private final boolean countsMoves;

  /** So many moves are as good as none. */
  final int movesAllowed;

  private final @Nullable Placements withoutLevel;
  private @Nullable Branching best;

  Placements(Rankings rankings, boolean countsMoves, Setting setting) {
    this(rankings, countsMoves, setting, null, 0);
  }

  private Placements(
      Rankings rankings,
      boolean countsMoves,
      Setting setting,
      @Nullable Placements withoutLevel,
      int level) {
    this.rankings = rankings;
    this.countsMoves = countsMoves;
    this.setting = setting;
    this.withoutLevel = withoutLevel;
    feature =
        withoutLevel == null ? rankings.lists(setting.limits().groups()) : withoutLevel.feature;
    examples = feature.examples();
    firstCostlyRank = countsMoves ? 1 : Math.max(1, level);
    movesAllowed = countsMoves ? level : 0;
  }

  @Override
  public Placements upTo(double enough) {
    return new Placements(
        rankings, countsMoves, setting, this, (int) (enough + Tolerances.EQUAL_GAPS));
  }

  /** The best seats under the sizes and pins alone, unless the effort has ended. */
  Branching best() {
    if (withoutLevel != null) {
      return withoutLevel.best();
    }
    if (best == null) {
      best = new Branching(rankings, setting);
    }
    return best;
  }

  /** The value of so many members at each rank. */
  Costs costs(int[] counts) {
    return movesAllowed > 0
        ? new Costs(Math.max(counts[1], movesAllowed))
        : Rankings.costs(counts, firstCostlyRank);
  }

  /** The counts that no grouping betters. */
  int[] leastCounts() {
    return best().leastCounts();
  }

  @Override
  public List<Feature> features() {
    return List.of(feature);
  }

  @Override
  public Costs value(Recount rows) {
    return costs(rankings.counts(rows.groupOfRow()));
  }

  @Override
  public Costs bound() {
    return Rankings.costs(leastCounts(), 1);
  }

  /** A grouping is no worse if it is the same down to some rank, and has fewer members at that. */
  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    IntToLongFunction count =
        rank -> rank == 0 ? 0 : (long) ((Costs) reached).get(rankings.last() - rank);
    int open = rankings.last();
    while (open > firstCostlyRank
        && (bound == null
            || ((Costs) bound).get(rankings.last() - open) == count.applyAsLong(open))) {
      open--;
    }
    return open < firstCostlyRank ? List.of() : atMost(units, open, count);
  }

  /** Allows so many members at each rank, from the last down to this one, whose pruner is last. */
  List<Pruner> atMost(Units units, int best, IntToLongFunction count) {
    long[] most = IntStream.rangeClosed(0, rankings.last()).mapToLong(count).toArray();
    List<Pruner> pruners = new ArrayList<>();
    pruners.add(pruner(units, rank -> rank > best && most[rank] == 0, 0));
    IntStream.iterate(rankings.last(), rank -> rank >= best, rank -> rank - 1)
        .filter(rank -> most[rank] > 0 || rank == best)
        .forEach(own -> pruners.add(pruner(units, rank -> rank == own, most[own])));
    return pruners;
  }

  /** Allows so many members at some ranks. */
  private Pruner pruner(Units units, IntPredicate ranks, long most) {
    LabelCosts.Cost ofList =
        (list, counts, group) ->
            ranks.test(rankings.rank(examples[list], group)) ? counts[list] : 0;
    return new LabelCosts(
        units.features().indexOf(feature), examples.length, ofList, most, 1, true);
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    Costs reached = rankings.costs(rows.groupOfRow());
    Costs known = bound == null ? bound() : (Costs) bound;
    return new Standing(
        figure(reached),
        figure(known),
        Math.min(figure(known), figure(bound())),
        reached.compare(known) >= 0);
  }

  /** The moves; or the worst choice that anyone has, counted from 1. */
  @Override
  public double figure(Value value) {
    Costs costs = (Costs) value;
    int worst =
        IntStream.range(0, rankings.last())
            .filter(place -> costs.get(place) > 0)
            .findFirst()
            .orElse(rankings.last());
    return countsMoves ? costs.get(0) : rankings.last() - worst + 1;
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new PlacementTracker(this, grouping);
  }
}
