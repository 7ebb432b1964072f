package org.divpart.roster.goal.weights;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;

/**
 * A start with nearly equal totals, by the largest differencing method of Karmarkar and Karp. Each
 * unit begins as a <em>partial</em> grouping. The two most uneven ones are merged, heavy piles with
 * light, until one is left. For even sizes, a partial begins with a unit for every group.
 */
final class Differencing {
  /** Some units that share a group, as a chain from the first to the last. */
  private record Pile(double weight, int first, int last) {}

  private static final Comparator<Pile> LIGHTEST_FIRST =
      Comparator.comparingDouble(Pile::weight).thenComparingInt(Pile::first);

  /** Its piles that are not empty. */
  private final class Partial {
    private final PriorityQueue<Pile> piles = new PriorityQueue<>(1, LIGHTEST_FIRST);
    private double heaviest;

    void add(Pile pile) {
      piles.add(pile);
      heaviest = Math.max(heaviest, pile.weight);
    }

    double unevenness() {
      return heaviest - (piles.size() < groups ? 0 : piles.element().weight);
    }

    /** Empty piles take the heaviest of the other side, so only the lightest need be joined. */
    void absorb(Partial other) {
      int joined = Math.max(0, piles.size() + other.piles.size() - groups);
      List<Pile> own = Stream.generate(piles::remove).limit(joined).toList();
      for (int place = joined - 1; place >= 0; place--) {
        Pile one = own.get(place);
        Pile two = other.piles.remove();
        next[one.last] = two.first;
        add(new Pile(one.weight + two.weight, one.first, two.last));
      }
      other.piles.forEach(this::add);
    }
  }

  private final int groups;

  /** By unit: the next in its pile, or −1. */
  private final int[] next;

  private Differencing(int units, int groups) {
    this.groups = groups;
    next = new int[units];
    Arrays.fill(next, -1);
  }

  /**
   * The group of each unit. There is none for categories, pins or unequal shares: with those, the
   * method would send all the heavy units to the largest group.
   */
  static Optional<int[]> of(Units units, Loads loads, double[] weights, Effort effort) {
    SizeLimits limits = loads.limits;
    if (loads.totals() > 1
        || units.hasPins()
        || Arrays.stream(loads.shares).distinct().count() > 1
        || !effort.spend(RosterWork.difference(units.count()))) {
      return Optional.empty();
    }
    boolean areEven = limits.largest() - limits.smallest() <= 1;
    Differencing method = new Differencing(weights.length, limits.groups());
    return Optional.of(method.group(weights, areEven ? limits.groups() : 1));
  }

  private int[] group(double[] weights, int unitsAtFirst) {
    PriorityQueue<Partial> partials =
        new PriorityQueue<>(Comparator.comparingDouble(each -> -each.unevenness()));
    int[] rising = Argsort.rising(weights);
    for (int place = rising.length - 1; place >= 0; ) {
      Partial partial = new Partial();
      for (; place >= 0 && partial.piles.size() < unitsAtFirst; place--) {
        partial.add(new Pile(weights[rising[place]], rising[place], rising[place]));
      }
      partials.add(partial);
    }
    while (partials.size() > 1) {
      Partial one = partials.remove();
      Partial other = partials.remove();
      Partial larger = one.piles.size() >= other.piles.size() ? one : other;
      larger.absorb(larger == one ? other : one);
      partials.add(larger);
    }
    int[] groupOfUnit = new int[weights.length];
    PriorityQueue<Pile> piles = partials.remove().piles;
    for (int group = 0; !piles.isEmpty(); group++) {
      for (int unit = piles.remove().first; unit >= 0; unit = next[unit]) {
        groupOfUnit[unit] = group;
      }
    }
    return groupOfUnit;
  }
}
