package org.divpart.roster.goal.weights;

import org.divpart.roster.goal.totals.TotalDemands;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Tolerances;

/** In each group, every excess is within a gap; see {@link Loads}. */
final class WeightDemands extends TotalDemands {
  /** So that a near miss still counts for more than the search's noise. */
  private static final double FOR_ANY_MISS = 0.3;

  /** A miss of this size weighs double, so that the widest gaps are helped first. */
  private static final double DOUBLING_MISS = 5;

  /** A group trades with the neediest of up to so many others. */
  private static final int GROUPS_DRAWN = 6;

  /** What comes back is the most fitting of up to so many units. */
  private static final int PARTNERS_DRAWN = 32;

  private final Loads loads;

  /** By total: its feature among the units', and its label. */
  private final int[] features;

  private final int[] labels;

  /** What a move has yet to bring to the group that takes, so that the two would be level. */
  private final double[] wanted;

  private double[] shares;
  private double limit;
  private double perGap;

  WeightDemands(Grouping grouping, Loads loads) {
    super(grouping, loads);
    this.loads = loads;
    shares = loads.shares;
    wanted = new double[loads.totals()];
    features = new int[wanted.length];
    labels = new int[wanted.length];
    for (int each = 0, total = 0; each < loads.categories.size(); each++) {
      int feature = grouping.units().features().indexOf(loads.categories.get(each));
      for (; total < loads.firstTotals[each + 1]; total++) {
        features[total] = feature;
        labels[total] = total - loads.firstTotals[each];
      }
    }
  }

  /** A miss by the present gap costs 1, or else what a usual member too many would add. */
  @Override
  public Demands within(double gap, double present) {
    shares = loads.sharesAt(grouping.sizes());
    limit = gap;
    perGap = Math.max(grouping.usualSize(), 1 / Math.max(present, Tolerances.EQUAL_FRACTIONS));
    changed();
    return this;
  }

  @Override
  protected double shortfall(int group, double[] ownTotals) {
    double shortfall = 0;
    for (int total = 0; total < ownTotals.length; total++) {
      double miss = (loads.distance(ownTotals, total, shares[group]) - limit) * perGap;
      shortfall += miss > 0 ? FOR_ANY_MISS + miss * (1 + miss / DOUBLING_MISS) : 0;
    }
    return shortfall;
  }

  private double excess(int group, int total) {
    return loads.excess(totals[group], total, shares[group]);
  }

  /** A unit of a category that is off goes from a group with too much to one with too little. */
  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    int total = sampler.below(wanted.length);
    for (int left = wanted.length;
        left > 0 && loads.distance(totals[group], total, shares[group]) <= limit;
        left--) {
      total = (total + 1) % wanted.length;
    }
    boolean gives = excess(group, total) > 0;
    int other = sampler.anyGroup();
    for (int draws = sampler.below(GROUPS_DRAWN); draws > 0; draws--) {
      int rival = sampler.anyGroup();
      other = (excess(rival, total) < excess(other, total)) == gives ? rival : other;
    }
    int giver = gives ? group : other;
    move.send(sampler.withLabelIn(giver, features[total], labels[total]), gives ? other : group);
    if (!move.isEmpty()) {
      addPartner(sampler, move);
    }
  }

  private void addPartner(Sampler sampler, Exchange move) {
    int giver = move.home();
    int taker = move.away();
    for (int total = 0; total < wanted.length; total++) {
      wanted[total] =
          (totals[giver][total] * shares[taker] - totals[taker][total] * shares[giver])
              / (shares[giver] + shares[taker]);
    }
    Units units = grouping.units();
    amounts.add(units.kindOf(move.unit(0)), -1, wanted);
    boolean mayGoAlone =
        loads.limits.distance(giver, move.sizeAfter(giver)) == 0
            && loads.limits.distance(taker, move.sizeAfter(taker)) == 0;
    double least = mayGoAlone ? 0 : Double.POSITIVE_INFINITY;
    int partner = Sampler.NONE;
    int count = grouping.unitsIn(taker);
    int tries = Math.min(count, PARTNERS_DRAWN);
    for (int each = 0, first = sampler.below(count); each < tries; each++) {
      int unit = grouping.unitAt(taker, (first + each) % count);
      double added = amounts.squaresAdded(units.kindOf(unit), wanted);
      partner = added < least ? unit : partner;
      least = Math.min(least, added);
    }
    move.charge(RosterWork.weighTotals(wanted.length, tries));
    move.add(partner);
    move.settle();
  }
}
