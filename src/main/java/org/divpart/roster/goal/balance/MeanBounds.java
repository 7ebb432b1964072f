package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Tolerances;

/** Mean gaps that one column alone forces on every grouping with given size limits. */
final class MeanBounds {
  /** Values with more decimals are too fine for whole totals to matter. */
  private static final int MAX_DECIMALS = 4;

  /** A decimal is a double only nearly; this many SDs from 0, the error would show in a gap. */
  private static final double FURTHEST_DECIMAL = 1e4;

  private static final int BISECTIONS = 60;

  private MeanBounds() {}

  static double of(Measurement column, SizeLimits limits) {
    return Math.max(ofExtremes(column, limits), ofWholeTotals(column, limits));
  }

  /**
   * The j highest members are in at most j groups, whose mean together is least if the lowest
   * members fill them to the brim. Likewise for the lowest.
   */
  private static double ofExtremes(Measurement column, SizeLimits limits) {
    if (!mayHaveExtremes(column, limits)) {
      return 0;
    }
    double[] scores = new double[column.present()];
    for (int row = 0, next = 0; next < scores.length; row++) {
      if (!column.isMissing(row)) {
        scores[next++] = column.score(row);
      }
    }
    Arrays.sort(scores);
    int[] most = IntStream.range(0, limits.groups()).map(limits::max).sorted().toArray();
    int[] least = IntStream.range(0, limits.groups()).map(limits::fewestIn).sorted().toArray();
    long room = 0;
    long leftByOthers = limits.members() - Arrays.stream(least).asLongStream().sum();
    double high = 0;
    double low = 0;
    double bound = 0;
    for (int j = 1, fillers = 0; j < limits.groups(); j++) {
      room += most[most.length - j];
      leftByOthers += least[least.length - j];
      long held = Math.min(room, leftByOthers);
      if (held >= scores.length) {
        break;
      }
      high += scores[scores.length - j];
      low += scores[j - 1];
      for (; fillers < held - j; fillers++) {
        high += scores[fillers];
        low += scores[scores.length - 1 - fillers];
      }
      bound = Math.max(bound, Math.max(high, -low) / held);
    }
    return bound;
  }

  /**
   * False only if that bound is 0, which spares most large tables a sort. It is so if the highest
   * score is outweighed by the rest of a group of typical low ones, and the lowest likewise.
   */
  private static boolean mayHaveExtremes(Measurement column, SizeLimits limits) {
    double highest = 0;
    double lowest = 0;
    double distances = 0;
    double[] scores = new double[Math.min(Measurement.CHUNK, column.members())];
    for (int from = 0; from < column.members(); from += scores.length) {
      for (int at = 0, count = column.scores(from, scores); at < count; at++) {
        double score = Double.isNaN(scores[at]) ? 0 : scores[at];
        highest = score > highest ? score : highest;
        lowest = score < lowest ? score : lowest;
        distances += Math.abs(score);
      }
    }
    // The scores add up to 0, so those on each side add up to half of the distances.
    double typical = distances / 2 / column.present();
    int others = limits.smallest() - 1;
    return Math.max(highest, -lowest) > others * typical;
  }

  /** If the values are whole steps apart, so are the groups' totals, and they add up. */
  private static double ofWholeTotals(Measurement column, SizeLimits limits) {
    Map<Integer, Long> groupsOfSize = knownSizes(limits);
    long[] steps = groupsOfSize.isEmpty() ? new long[0] : inSteps(column);
    if (steps.length == 0) {
      return 0;
    }
    long over = 0;
    for (long step : steps) {
      over = Math.floorMod(over + step, steps.length);
    }
    double impossible = 0;
    double possible = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double gap = (impossible + possible) / 2;
      if (hasWholeTotals(groupsOfSize, over, steps.length, gap)) {
        possible = gap;
      } else {
        impossible = gap;
      }
    }
    return impossible / new Measurement(Arrays.stream(steps).asDoubleStream().toArray()).sd();
  }

  /** Whether a total of {@code over} steps can be shared with every mean within the gap. */
  private static boolean hasWholeTotals(
      Map<Integer, Long> groupsOfSize, long over, int members, double gap) {
    double mean = (double) over / members;
    double widened = gap + Tolerances.CANCELLATION;
    double lowest = 0;
    double highest = 0;
    for (Map.Entry<Integer, Long> groups : groupsOfSize.entrySet()) {
      double from = Math.ceil(groups.getKey() * (mean - widened));
      double to = Math.floor(groups.getKey() * (mean + widened));
      if (from > to) {
        return false;
      }
      lowest += from * groups.getValue();
      highest += to * groups.getValue();
    }
    return lowest <= over && over <= highest;
  }

  /** How many groups have each size; nothing if the limits leave that open. */
  private static Map<Integer, Long> knownSizes(SizeLimits limits) {
    int size = limits.members() / limits.groups();
    long larger = limits.members() % limits.groups();
    if (limits.isUniform() && !limits.mayClose() && limits.sizeClasses().isEven()) {
      return larger == 0
          ? Map.of(size, (long) limits.groups())
          : Map.of(size, limits.groups() - larger, size + 1, larger);
    }
    return limits.areExact()
        ? IntStream.range(0, limits.groups())
            .boxed()
            .collect(Collectors.groupingBy(limits::min, Collectors.counting()))
        : Map.of();
  }

  /** Each value's distance from the first, in the largest step that divides all; or nothing. */
  private static long[] inSteps(Measurement column) {
    double scale = 1;
    for (int decimals = 0; decimals <= MAX_DECIMALS; decimals++, scale *= 10) {
      if (decimals > 0 && Math.abs(column.mean()) > FURTHEST_DECIMAL * column.sd()) {
        break;
      }
      double times = scale;
      if (column.isWholeTimes(times)) {
        long[] steps = new long[column.members()];
        long first = Math.round(column.value(0) * times);
        Arrays.setAll(steps, row -> Math.round(column.value(row) * times) - first);
        long step = Counts.gcd(Arrays.stream(steps).map(Math::abs).toArray());
        Arrays.setAll(steps, row -> steps[row] / step);
        return steps;
      }
    }
    return new long[0];
  }
}
