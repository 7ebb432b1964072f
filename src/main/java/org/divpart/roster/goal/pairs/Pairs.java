package org.divpart.roster.goal.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.exact.LabelCosts;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.SumTracker;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A goal about who meets whom: sets of members who should not meet, each pair of whom costs one if
 * they do, and pairs who should, who cost one if they do not. It serves for the repeats of earlier
 * teams, and for wishes.
 *
 * <p>A pair that should meet and does not is in two groups, so costs are counted in halves.
 */
public final class Pairs implements Criterion {
  private final List<int[]> sets;

  /** The sets before this one should not meet; the others are pairs who should. */
  private final int firstWanted;

  private final MemberSets feature;
  private final int groups;
  private final long leastHalves;

  /** Whether its figure is the sets that cost nothing, and not the cost. */
  private final boolean countsSuccesses;

  /** A cost that is as good as none. */
  private final long enoughHalves;

  private Pairs(Pairs other, long enoughHalves) {
    sets = other.sets;
    firstWanted = other.firstWanted;
    feature = other.feature;
    groups = other.groups;
    leastHalves = other.leastHalves;
    countsSuccesses = other.countsSuccesses;
    this.enoughHalves = enoughHalves;
  }

  private Pairs(
      List<int[]> unwanted, List<int[]> wanted, boolean countsSuccesses, Setting setting) {
    this.countsSuccesses = countsSuccesses;
    enoughHalves = 0;
    RuleSet rules = setting.rules();
    SizeLimits limits = setting.limits();
    sets = Stream.concat(unwanted.stream(), wanted.stream()).toList();
    firstWanted = unwanted.size();
    feature = new MemberSets(limits.members(), sets);
    groups = limits.groups();
    leastHalves =
        IntStream.range(0, firstWanted)
            .mapToLong(
                set ->
                    Math.max(
                        halvesIfSpread(sets.get(set).length, groups), halvesInBlocks(set, rules)))
            .sum();
  }

  /** The fewest pairs who share a group and one of these sets. */
  public static Pairs toPart(List<int[]> sets, Setting setting) {
    return new Pairs(sets, List.of(), false, setting);
  }

  /** The most pairs who are apart, of the first list, or together, of the second. */
  public static Pairs toPartAndJoin(List<int[]> apart, List<int[]> together, Setting setting) {
    return new Pairs(apart, together, true, setting);
  }

  @Override
  public Pairs upTo(double enough) {
    double cost = (countsSuccesses ? sets.size() - enough : enough) + Tolerances.EQUAL_GAPS;
    return new Pairs(this, 2 * (long) Math.max(0, Math.min(cost, Effort.UNLIMITED)));
  }

  /** What a group costs that has this many of a set. */
  long halves(int set, long count) {
    return set < firstWanted ? count * (count - 1) : count % 2;
  }

  boolean hasWanted() {
    return firstWanted < sets.size();
  }

  boolean isWanted(int set) {
    return set >= firstWanted;
  }

  private static long halvesIfSpread(long members, int groups) {
    long each = members / groups;
    return groups * each * (each - 1) + 2 * each * (members % groups);
  }

  private long halvesInBlocks(int set, RuleSet rules) {
    return halvesAmong(set, rules.blocks()::leader);
  }

  private long halvesAmong(int set, IntUnaryOperator placeOf) {
    int[] places = sets.get(set).clone();
    Arrays.setAll(places, at -> placeOf.applyAsInt(places[at]));
    Arrays.sort(places);
    long halves = 0;
    for (int from = 0, to = 1; from < places.length; to++) {
      if (to == places.length || places[to] != places[from]) {
        halves += halves(set, to - from);
        from = to;
      }
    }
    return halves;
  }

  private static Costs costs(long halves) {
    return new Costs(halves / 2.0);
  }

  @Override
  public List<Feature> features() {
    return List.of(feature);
  }

  @Override
  public Costs value(Recount rows) {
    return costs(Math.max(halves(rows), enoughHalves));
  }

  private long halves(Recount rows) {
    return IntStream.range(0, sets.size()).mapToLong(set -> halvesAmong(set, rows::groupOf)).sum();
  }

  @Override
  public Costs bound() {
    return costs(leastHalves);
  }

  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    int index = units.features().indexOf(feature);
    long budget = Math.round(2 * ((Costs) reached).get(0));
    LabelCosts.Cost ofSet = (set, counts, group) -> halves(set, counts[set]);
    return List.of(new LabelCosts(index, firstWanted, ofSet, budget, 2, false));
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    double cost = halves(rows) / 2.0;
    double least = (bound == null ? bound() : (Costs) bound).get(0);
    return new Standing(figure(cost), figure(least), figure(bound().get(0)), cost <= least);
  }

  @Override
  public double figure(Value value) {
    return figure(((Costs) value).get(0));
  }

  private double figure(double cost) {
    return countsSuccesses ? sets.size() - cost : cost;
  }

  @Override
  public Tracker track(Grouping grouping) {
    long spread =
        IntStream.range(0, firstWanted)
            .mapToLong(set -> halvesIfSpread(sets.get(set).length, groups))
            .sum();
    return new SumTracker(this, new PairDemands(this, grouping), spread / 2.0, enoughHalves / 2.0);
  }
}
