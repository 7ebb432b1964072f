package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * For each unit, the like units that are nearest in all the columns at once. Once the gaps are
 * small, only swaps with those can narrow them further. A list is made when it is first wanted.
 */
final class Neighbours {
  private static final int KEPT = 16;

  /** Larger rosters have small gaps without this, and their lists would take too long. */
  private static final long MOST_DISTANCE_TERMS = 20_000_000;

  private final RunningSums sums;
  private final Partners alike;
  private final Effort effort;
  private final int[] @Nullable [] nearest;

  Neighbours(RunningSums sums, Partners alike, Effort effort) {
    this.sums = sums;
    this.alike = alike;
    this.effort = effort;
    long units = sums.grouping.units().count();
    boolean worthwhile =
        sums.columns() > 1 && (double) units * units * sums.columns() <= MOST_DISTANCE_TERMS;
    nearest = new int[worthwhile ? (int) units : 0][];
  }

  boolean areKnown() {
    return nearest.length > 0;
  }

  /** One of the nearest, of which the first are likelier; or {@link Partners#NONE}. */
  int of(int unit, SplitMix random) {
    int[] own = nearest[unit];
    if (own == null) {
      own = find(unit);
      nearest[unit] = own;
    }
    return own.length == 0 ? Partners.NONE : own[random.below(1 + random.below(own.length))];
  }

  private int[] find(int unit) {
    Units units = sums.grouping.units();
    int[] others =
        IntStream.range(0, nearest.length)
            .filter(
                other -> alike.areAlike(unit, other) && units.kindOf(other) != units.kindOf(unit))
            .toArray();
    effort.spend(RosterWork.findNeighbours(nearest.length, others.length, sums.columns()));
    int[] kept = new int[Math.min(KEPT, others.length)];
    double[] distances = new double[kept.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int other : others) {
      double distance = distance(units.kindOf(unit), units.kindOf(other));
      for (int place = kept.length - 1; place >= 0 && distance < distances[place]; place--) {
        if (place + 1 < kept.length) {
          kept[place + 1] = kept[place];
          distances[place + 1] = distances[place];
        }
        kept[place] = other;
        distances[place] = distance;
      }
    }
    return kept;
  }

  /** A change in the sum of squares moves an SD half as far as one in the sum moves a mean. */
  private double distance(int kind, int other) {
    double[] cells = sums.ofKinds.cells;
    int width = sums.ofKinds.width;
    double distance = 0;
    for (int field = 0; field < width; field += ScoreSums.FIELDS) {
      double mean = cells[kind * width + field + 1] - cells[other * width + field + 1];
      double sd = (cells[kind * width + field + 2] - cells[other * width + field + 2]) / 2;
      distance += mean * mean + sd * sd;
    }
    return distance;
  }
}
