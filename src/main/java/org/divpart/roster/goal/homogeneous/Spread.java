package org.divpart.roster.goal.homogeneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.totals.Formula;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.KindAmounts;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Identities;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Tracker;
import org.divpart.support.Memory;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The formula of the spread: the mean share of each {@link Trait}'s variation that is left inside
 * the groups. Places are scaled so that it is a plain sum of squares. A group's first total is the
 * sum of its squared places; then each trait has one for its members with a value, and one for each
 * axis.
 */
final class Spread implements Formula {
  /** The steps that the traits' own optima may take between them. */
  static final long WORK_FOR_BOUNDS = 20_000_000;

  /** An exact search counts the spread in about so many parts, each cost rounded down. */
  private static final double PARTS = 1e6;

  /** Only those that vary. */
  final List<Trait> traits;

  final SizeLimits limits;
  private final double[] scales;
  private final int[] firstTotals;
  private @Nullable List<Feature> features;
  private double bound = Double.NaN;

  Spread(List<Trait> all, SizeLimits limits) {
    this.limits = limits;
    traits = all.stream().filter(trait -> trait.variation() > 0).toList();
    scales =
        traits.stream().mapToDouble(each -> 1 / Math.sqrt(all.size() * each.variation())).toArray();
    firstTotals = new int[traits.size() + 1];
    firstTotals[0] = 1;
    for (int trait = 0; trait < traits.size(); trait++) {
      firstTotals[trait + 1] = firstTotals[trait] + 1 + traits.get(trait).axes();
    }
    Memory.require(
        (double) Double.BYTES * limits.groups() * totals(), "the groups' counts of like members");
  }

  @Override
  public List<Feature> features() {
    if (features == null) {
      features = new ArrayList<>();
      List<Measurement> numbers = new ArrayList<>();
      for (Trait trait : traits) {
        if (trait instanceof LabelTrait labels) {
          features.add(labels.column().column());
        } else {
          numbers.add(((NumberTrait) trait).column().values());
        }
      }
      if (!numbers.isEmpty()) {
        features.add(Identities.orDistinct(numbers, ExactSearch.MAX_KINDS));
      }
    }
    return features;
  }

  @Override
  public int totals() {
    return firstTotals[traits.size()];
  }

  /** A member's scaled place in a trait in which they have a value. */
  double place(int trait, int row) {
    return scales[trait] * traits.get(trait).place(row);
  }

  @Override
  public void showAmounts(int row, AmountVisitor visitor) {
    for (int trait = 0; trait < scales.length; trait++) {
      int axis = traits.get(trait).axis(row);
      if (axis != Trait.MISSING) {
        double place = place(trait, row);
        visitor.visit(0, place * place);
        visitor.visit(firstTotals[trait], 1);
        visitor.visit(firstTotals[trait] + 1 + axis, place);
      }
    }
  }

  /** One group's part of the spread. It never falls as members join. */
  double ofGroup(double[] totals) {
    double left = totals[0];
    for (int trait = 0; trait < scales.length; trait++) {
      double squares = 0;
      for (int total = firstTotals[trait] + 1; total < firstTotals[trait + 1]; total++) {
        squares += totals[total] * totals[total];
      }
      left -= squares / Math.max(1, totals[firstTotals[trait]]);
    }
    // What is left of a group of equals is the rounding of its squares.
    return left > Tolerances.CANCELLATION * totals[0] ? left : 0;
  }

  @Override
  public double figure(double[][] totals, int[] sizes) {
    return Arrays.stream(totals).mapToDouble(this::ofGroup).sum();
  }

  /** Each trait's own optimum. */
  @Override
  public double bound() {
    if (Double.isNaN(bound)) {
      bound = 0;
      for (int trait = 0; trait < scales.length; trait++) {
        double left = traits.get(trait).leastLeft(limits, WORK_FOR_BOUNDS / scales.length);
        bound += scales[trait] * scales[trait] * left;
      }
    }
    return bound;
  }

  @Override
  public Pruner atMost(double spread, KindAmounts amounts) {
    // The limit keeps a part well above the rounding of a group's figure.
    double perSpread = PARTS / Math.max(spread, PARTS * Tolerances.EQUAL_FRACTIONS);
    int watched = traits.isEmpty() ? -1 : amounts.units.features().indexOf(features().get(0));
    return new Pruner() {
      @Override
      public long budget() {
        return (long) (spread * perSpread);
      }

      @Override
      public long cost(PartialGroup group) {
        return (long) (ofGroup(amounts.totalsOf(group)) * perSpread);
      }

      @Override
      public long sunkCost(PartialGroup group) {
        return Math.max(0, cost(group) - 1); // rounding may differ in the whole group
      }

      @Override
      public boolean watches(int feature) {
        return feature == watched;
      }

      @Override
      public boolean mayGrow(PartialGroup group, int feature, int label) {
        return sunkCost(group) <= budget();
      }
    };
  }

  @Override
  public Tracker track(FormulaCriterion criterion, Grouping grouping) {
    return new SpreadTracker(criterion, this, new SpreadDemands(grouping, this));
  }
}
