package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import org.divpart.index.Measure;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Tolerances;

/**
 * Proposes the best of many swaps between a group and a random other, by how far both would then
 * fall short. A large roster has only a few dozen moves to spend on each group, and most that are
 * drawn blindly mend one attribute by spoiling another.
 */
final class BestSwaps {
  /** Smaller rosters have time for blind moves, which also climb out of dead ends. */
  private static final int LEAST_UNITS = 5_000;

  private static final int LEAST_GROUPS = 100;
  private static final int LEAST_SIZE = 8;

  /** So many units of each group are looked at, and so many of the needy group's are tried. */
  private static final int LOOKED_AT = 32;

  private static final int TRIED = 16;
  private static final int PARTNER_DRAWS = 12;

  private final Diversities diversities;
  private final Grouping grouping;
  private final Features features;
  private final Measure measure;
  private final double[] passMarks;
  private final int attributes;

  /** By count: what one more member of a category costs. */
  private final double[] rises = new double[2 * LOOKED_AT];

  private final Side home;
  private final Side away;

  /** One of the two groups, and the units that might leave it. */
  private final class Side {
    private final int[] units = new int[LOOKED_AT];

    /** By attribute: its cost beyond the most that passes, and the price of such an excess. */
    private final double[] excess = new double[attributes];

    private final double[] price = new double[attributes];

    /** By unit and attribute: its label, and what its move does to the cost here and there. */
    private final int[] labels = new int[LOOKED_AT * attributes];

    private final double[] here = new double[labels.length];
    private final double[] there = new double[labels.length];
    private int count;

    void lookAt(int group, int other, Sampler sampler) {
      int size = grouping.size(group);
      for (int attribute = 0; attribute < attributes; attribute++) {
        double most = measure.costOfSize(size, passMarks[attribute]);
        excess[attribute] = diversities.cost(group, attribute) - most;
        price[attribute] = size * (passMarks[attribute] / measure.diversityAt(size, most + 1) - 1);
      }
      int held = grouping.unitsIn(group);
      count = Math.min(held, LOOKED_AT);
      for (int place = 0, first = sampler.below(held); place < count; place++) {
        units[place] = grouping.unitAt(group, (first + place) % held);
        int entries = features.start(grouping.units().kindOf(units[place]));
        for (int attribute = 0, cell = place * attributes;
            attribute < attributes;
            attribute++, cell++) {
          int feature = diversities.feature(attribute);
          labels[cell] = features.label(entries + feature);
          here[cell] = -rise(grouping.count(group, feature, labels[cell]) - 1);
          there[cell] = rise(grouping.count(other, feature, labels[cell]));
        }
      }
    }

    double penalty(int attribute, double change) {
      double members = (excess[attribute] + change) * price[attribute];
      return members > Tolerances.NEARLY_WHOLE ? DiversityDemands.ofMissing(members) : 0;
    }
  }

  BestSwaps(Diversities diversities, double[] passMarks) {
    this.diversities = diversities;
    this.passMarks = passMarks;
    grouping = diversities.grouping();
    features = grouping.units().features();
    measure = diversities.measure();
    attributes = diversities.attributes();
    Arrays.setAll(rises, count -> measure.cost(count + 1) - measure.cost(count));
    home = new Side();
    away = new Side();
  }

  /** Whether the roster is large, its units are single members, and its diversities are sums. */
  static boolean suit(Diversities diversities) {
    Units units = diversities.grouping().units();
    int groups = diversities.grouping().groups();
    return units.count() >= Math.max(LEAST_UNITS, (long) LEAST_SIZE * groups)
        && groups > LEAST_GROUPS
        && !units.hasBlocks()
        && diversities.areSums()
        && units.features().leadingColumns().containsAll(diversities.columns());
  }

  private double rise(int count) {
    return count < rises.length ? rises[count] : measure.cost(count + 1) - measure.cost(count);
  }

  void propose(int group, Sampler sampler, Exchange exchange) {
    int other = partner(group, sampler);
    if (other == group || grouping.size(other) == 0) {
      return;
    }
    home.lookAt(group, other, sampler);
    away.lookAt(other, group, sampler);
    double[] hopes = new double[home.count];
    Arrays.setAll(hopes, this::hope);
    double least = Double.POSITIVE_INFINITY;
    int bestOut = 0;
    int bestIn = 0;
    for (int tried = 0; tried < Math.min(TRIED, home.count); tried++) {
      int out = takeLeast(hopes);
      for (int in = 0; in < away.count && least > 0; in++) {
        double penalty = penaltyAfter(out, in, least);
        if (penalty < least) {
          least = penalty;
          bestOut = out;
          bestIn = in;
        }
      }
    }
    exchange.charge(
        (long) RosterWork.ESTIMATE_LABEL
            * (2 * (home.count + away.count) + TRIED * away.count / 2)
            * attributes);
    exchange.begin(group, other);
    exchange.add(home.units[bestOut]);
    exchange.add(away.units[bestIn]);
    exchange.settle();
  }

  /** Of a few groups, the most diverse where this one falls shortest. */
  private int partner(int group, Sampler sampler) {
    int poorest = 0;
    for (int attribute = 1; attribute < attributes; attribute++) {
      boolean isPoorer =
          diversities.of(group, attribute) / passMarks[attribute]
              < diversities.of(group, poorest) / passMarks[poorest];
      poorest = isPoorer ? attribute : poorest;
    }
    int best = sampler.anyGroup();
    for (int draws = sampler.below(PARTNER_DRAWS); draws > 0; draws--) {
      int other = sampler.anyGroup();
      best = diversities.of(other, poorest) > diversities.of(best, poorest) ? other : best;
    }
    return best;
  }

  /** The less, the more a unit costs its own group beside the other, where its own falls short. */
  private double hope(int place) {
    double hope = 0;
    for (int attribute = 0, cell = place * attributes;
        attribute < attributes;
        attribute++, cell++) {
      if (home.excess[attribute] > 0) {
        hope +=
            home.penalty(attribute, 0)
                * home.price[attribute]
                * (2 * home.here[cell] + home.there[cell]);
      }
    }
    return hope;
  }

  private static int takeLeast(double[] values) {
    int least = 0;
    for (int place = 1; place < values.length; place++) {
      least = values[place] < values[least] ? place : least;
    }
    values[least] = Double.POSITIVE_INFINITY;
    return least;
  }

  /** It stops counting once past the limit. */
  private double penaltyAfter(int out, int in, double limit) {
    double penalty = 0;
    for (int attribute = 0; attribute < attributes && penalty < limit; attribute++) {
      int going = out * attributes + attribute;
      int coming = in * attributes + attribute;
      double differ = home.labels[going] == away.labels[coming] ? 0 : 1;
      penalty +=
          home.penalty(attribute, differ * (home.here[going] + away.there[coming]))
              + away.penalty(attribute, differ * (home.there[going] + away.here[coming]));
    }
    return penalty;
  }
}
