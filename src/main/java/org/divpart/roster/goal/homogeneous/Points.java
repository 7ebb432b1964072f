package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/** The units as points, each where its first member is, with their nearest neighbours. */
final class Points {
  /** A unit has twice as many neighbours as a group has members, up to this many. */
  private static final int MOST_NEIGHBOURS = 24;

  /** The neighbours are sought among so many comparisons of a trait, or so many units at least. */
  private static final long COMPARISONS = 50_000_000;

  private static final int FEWEST_COMPARED = 100;

  private final Effort effort;
  private final int traits;

  /** By unit and trait. */
  private final int[] axes;

  private final double[] places;

  /** The squared distance of two usual members in one trait. */
  private final double usual;

  /** The units in an order in which near ones are mostly near, and each one's place in it. */
  private final int[] order;

  private final int[] rank;
  private final int[][] neighbours;
  private final int neighbourCount;

  Points(Grouping grouping, Spread spread, Effort effort) {
    this.effort = effort;
    Units units = grouping.units();
    traits = spread.traits.size();
    axes = new int[units.count() * traits];
    places = new double[axes.length];
    for (int unit = 0, at = 0; unit < units.count(); unit++) {
      int row = units.exampleRows(units.kindOf(unit))[0];
      for (int trait = 0; trait < traits; trait++, at++) {
        axes[at] = spread.traits.get(trait).axis(row);
        places[at] = axes[at] == Trait.MISSING ? 0 : spread.place(trait, row);
      }
    }
    usual = 2.0 / units.members() / Math.max(1, traits);
    neighbours = new int[units.count()][];
    neighbourCount = (int) Math.min(MOST_NEIGHBOURS, 2 * grouping.usualSize());
    order = IntStream.range(0, units.count()).toArray();
    rank = order.clone();
  }

  /**
   * It is squared. A missing value costs nothing, but must not make its member everyone's nearest.
   */
  double distance(int unit, int other) {
    double sum = 0;
    for (int one = unit * traits, two = other * traits, end = one + traits;
        one < end;
        one++, two++) {
      if (axes[one] == Trait.MISSING || axes[two] == Trait.MISSING) {
        sum += usual / 2;
      } else if (axes[one] == axes[two]) {
        sum += (places[one] - places[two]) * (places[one] - places[two]);
      } else {
        sum += places[one] * places[one] + places[two] * places[two];
      }
    }
    return sum;
  }

  /** Sorts units along the line between two that are far apart, as FastMap does. */
  int[] alongTheirLength(int[] some) {
    int one = furthest(some, some[0]);
    int other = furthest(some, one);
    double[] keys =
        Arrays.stream(some)
            .mapToDouble(unit -> distance(unit, one) - distance(unit, other))
            .toArray();
    return Arrays.stream(Argsort.rising(keys)).map(place -> some[place]).toArray();
  }

  private int furthest(int[] some, int from) {
    int furthest = from;
    double most = 0;
    for (int unit : some) {
      double distance = distance(unit, from);
      furthest = distance > most ? unit : furthest;
      most = Math.max(most, distance);
    }
    return furthest;
  }

  /** Hears of an order in which near units are mostly near. */
  void lineUp(int[] units) {
    for (int place = 0; place < units.length; place++) {
      order[place] = units[place];
      rank[units[place]] = place;
    }
  }

  /** One of a unit's nearest. Nearer ones are likelier. */
  int neighbour(int unit, Sampler sampler) {
    return neighboursOf(unit)[sampler.below(1 + sampler.below(neighbourCount))];
  }

  /**
   * A unit and its nearest, so many in all, if each of them has just the others as its nearest; or
   * else none.
   */
  int[] clique(int unit, int size) {
    int[] own = withNearest(unit, size);
    boolean isClosed =
        own.length == size
            && Arrays.stream(own).allMatch(other -> Arrays.equals(own, withNearest(other, size)));
    return isClosed ? own : new int[0];
  }

  private int[] withNearest(int unit, int size) {
    int[] own = Arrays.copyOf(neighboursOf(unit), Math.min(size, neighbourCount + 1));
    own[own.length - 1] = unit;
    return Arrays.stream(own).sorted().distinct().toArray();
  }

  /** They are found on first use. */
  private int[] neighboursOf(int unit) {
    if (neighbours[unit] == null) {
      long affordable = Math.max(FEWEST_COMPARED, COMPARISONS / Math.max(1, axes.length));
      int width = (int) Math.min(order.length, affordable);
      int first = Math.max(0, Math.min(order.length - width, rank[unit] - width / 2));
      // So that equals do not all have the same neighbours.
      int offset = Math.floorMod(SplitMix.scramble(unit), width);
      neighbours[unit] = nearest(unit, place -> order[first + (offset + place) % width], width);
      effort.spend(RosterWork.comparePoints(width, traits));
    }
    return neighbours[unit];
  }

  /** The nearest of so many others, from the first. Few get into so short a list. */
  private int[] nearest(int unit, IntUnaryOperator otherAt, int count) {
    int[] nearest = new int[neighbourCount];
    double[] distances = new double[neighbourCount];
    Arrays.fill(nearest, unit);
    Arrays.fill(distances, Double.MAX_VALUE);
    for (int each = 0; each < count; each++) {
      int other = otherAt.applyAsInt(each);
      double distance = other == unit ? Double.MAX_VALUE : distance(unit, other);
      for (int place = neighbourCount - 1; place >= 0 && distance < distances[place]; place--) {
        if (place + 1 < neighbourCount) {
          nearest[place + 1] = nearest[place];
          distances[place + 1] = distances[place];
        }
        nearest[place] = other;
        distances[place] = distance;
      }
    }
    return nearest;
  }
}
