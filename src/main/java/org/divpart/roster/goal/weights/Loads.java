package org.divpart.roster.goal.weights;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.totals.Formula;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.KindAmounts;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Identities;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Tie;
import org.divpart.roster.objective.Tracker;
import org.divpart.support.Memory;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The formula of the weight gap. A group has a total for each category: the weight of its members
 * who are in it. Its <em>excess</em> there is how far that is above its share, as a fraction of its
 * share of all the weight.
 */
final class Loads implements Formula {
  /** Groups that are this near to their shares are left alone by the tie-break. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The tie-break heeds differences down to this part of the widest gap. */
  private static final double FINENESS = 1e-3;

  private static final int FEW_UNITS = 40;
  private static final int UNITS_IN_A_SMALL_GROUP = 6;

  final Measurement weights;
  final List<Feature> categories;
  final SizeLimits limits;

  /** By group. They add up to 1. */
  final double[] shares;

  /** By feature: the total of its first label. */
  final int[] firstTotals;

  /** The totals of everyone. */
  final double[] ofEveryone;

  /** All the weight; or 1 in a section that has none, where every excess is then 0. */
  final double whole;

  private final Blocks blocks;

  /** Whether only groups that are below their shares count. */
  private boolean ofThePoorest;

  private @Nullable Feature values;
  private double bound = Double.NaN;

  Loads(
      Measurement weights,
      List<Feature> categories,
      double[] shares,
      SizeLimits limits,
      Blocks blocks) {
    this.weights = weights;
    this.categories = categories;
    this.shares = shares;
    this.limits = limits;
    this.blocks = blocks;
    firstTotals = new int[categories.size() + 1];
    for (int feature = 0; feature < categories.size(); feature++) {
      firstTotals[feature + 1] = firstTotals[feature] + categories.get(feature).categories();
    }
    Memory.require((double) Double.BYTES * shares.length * totals(), "the weights by category");
    ofEveryone = totalsIn(new Recount(new int[weights.members()], 1))[0];
    double sum =
        IntStream.range(0, weights.members()).mapToDouble(weights::value).reduce(0, Double::sum);
    whole = sum > 0 ? sum : 1;
  }

  @Override
  public List<Feature> features() {
    values =
        values != null ? values : Identities.orDistinct(List.of(weights), ExactSearch.MAX_KINDS);
    return Stream.concat(categories.stream(), Stream.of(values)).toList();
  }

  @Override
  public int totals() {
    return firstTotals[categories.size()];
  }

  @Override
  public void showAmounts(int row, AmountVisitor visitor) {
    double weight = weights.value(row);
    for (int feature = 0; feature < categories.size(); feature++) {
      int first = firstTotals[feature];
      categories.get(feature).forEachLabel(row, label -> visitor.visit(first + label, weight));
    }
  }

  /** The shares of groups of these sizes, where those that close leave theirs to the others. */
  double[] sharesAt(int[] sizes) {
    double open =
        IntStream.range(0, sizes.length)
            .mapToDouble(group -> sizes[group] == 0 ? 0 : shares[group])
            .sum();
    return Arrays.stream(shares, 0, sizes.length).map(share -> share / open).toArray();
  }

  /**
   * Large groups have so many ways to be nearly equal that backtracking would take the first, with
   * all the heavy members in one group, and still prove nothing.
   */
  boolean suitsBacktracking(Units units) {
    return units.count() <= Math.max(FEW_UNITS, UNITS_IN_A_SMALL_GROUP * shares.length);
  }

  double weightOf(Units units, int kind) {
    return Arrays.stream(units.exampleRows(kind)).mapToDouble(weights::value).sum();
  }

  double excess(double[] totals, int total, double share) {
    return (totals[total] / share - ofEveryone[total]) / whole;
  }

  /** How far off a total is. It is negative where that does not count. */
  double distance(double[] totals, int total, double share) {
    double excess = excess(totals, total, share);
    return ofThePoorest ? -excess : Math.abs(excess);
  }

  private double gap(double[] totals, double share) {
    double gap = 0;
    for (int total = 0; total < totals.length; total++) {
      gap = Math.max(gap, distance(totals, total, share));
    }
    return gap;
  }

  @Override
  public double figure(double[][] totals, int[] sizes) {
    double[] own = sharesAt(sizes);
    double widest =
        IntStream.range(0, sizes.length)
            .mapToDouble(group -> sizes[group] == 0 ? 0 : gap(totals[group], own[group]))
            .max()
            .orElseThrow();
    return widest > Tolerances.CANCELLATION ? widest : 0; // equal totals should read as equal
  }

  /** Where groups may close, no share is known beforehand, and so no bound is. */
  @Override
  public double bound() {
    if (Double.isNaN(bound)) {
      bound = limits.mayClose() || ofThePoorest ? 0 : new WeightBounds(this, blocks).gap();
    }
    return bound;
  }

  @Override
  public Pruner atMost(double gap, KindAmounts amounts) {
    int watched = amounts.units.features().indexOf(features().get(categories.size()));
    Map<List<Long>, Double> shareOfLike = new HashMap<>();
    boolean likeGroupsDiffer =
        IntStream.range(0, shares.length)
            .anyMatch(
                group ->
                    shareOfLike.computeIfAbsent(limits.likenessOf(group), first -> shares[group])
                        != shares[group]);
    return new Pruner() {
      @Override
      public boolean tellsGroupsApart() {
        return likeGroupsDiffer;
      }

      @Override
      public double bulk(int kind) {
        return suitsBacktracking(amounts.units) ? weightOf(amounts.units, kind) : 0;
      }

      @Override
      public boolean watches(int feature) {
        return feature == watched && !limits.mayClose() && !ofThePoorest;
      }

      @Override
      public boolean mayGrow(PartialGroup group, int feature, int label) {
        double[] totals = amounts.totalsOf(group);
        for (int total = 0; total < totals.length; total++) {
          if (excess(totals, total, shares[group.number()]) > gap) {
            return false;
          }
        }
        return true;
      }

      @Override
      public boolean accepts(PartialGroup group) {
        return limits.mayClose() || gap(amounts.totalsOf(group), shares[group.number()]) <= gap;
      }
    };
  }

  @Override
  public Tracker track(FormulaCriterion criterion, Grouping grouping) {
    return new WeightTracker(criterion, this, new WeightDemands(grouping, this));
  }

  /**
   * Where a heavy member or a rare category fixes a wide gap, later goals could put every group as
   * far off. So the poorest group is first lifted to near what the heavy ones leave.
   */
  @Override
  public List<Criterion> safeguards(double enough) {
    double slack = Math.max(enough, WeightsGoal.CLOSE_ENOUGH);
    boolean hasOverallTotal =
        Arrays.equals(categories.get(0).counts(), new long[] {weights.members()});
    if (!hasOverallTotal || bound() <= slack) {
      return List.of();
    }
    Loads poorest = new Loads(weights, categories.subList(0, 1), shares, limits, blocks);
    poorest.ofThePoorest = true;
    poorest.values = features().get(categories.size());
    return List.of(new FormulaCriterion(poorest, 1 - leftByTheHeavy() * (1 - slack), false));
  }

  /**
   * The part of their shares that the other groups get, once each unit that is too heavy has one.
   */
  private double leftByTheHeavy() {
    double[] ofUnit = new double[weights.members()];
    IntStream.range(0, ofUnit.length)
        .forEach(row -> ofUnit[blocks.leader(row)] += weights.value(row) / whole);
    Arrays.sort(ofUnit);
    double[] rising = Arrays.stream(shares).sorted().toArray();
    double weight = 1;
    double share = 1;
    for (int group = rising.length - 1, unit = ofUnit.length - 1;
        group > 0 && ofUnit[unit] > weight * rising[group] / share; ) {
      weight -= ofUnit[unit--];
      share -= rising[group--];
    }
    return weight / share;
  }

  /** The groups that do not fix the widest gap should be even too, as should rare categories. */
  @Override
  public List<Criterion> tieBreaks() {
    return List.of(
        new Tie(
            features(),
            grouping -> {
              WeightDemands demands = new WeightDemands(grouping, this);
              return demands.within(NEGLIGIBLE, FINENESS * Math.max(NEGLIGIBLE, demands.figure()));
            }));
  }
}
