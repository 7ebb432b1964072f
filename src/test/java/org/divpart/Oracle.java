package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Exhaustive search, written from the definitions. It shares no code with the solver. */
final class Oracle {
  static final double TIE = 1e-11;

  private final ToDoubleFunction<long[]> diversity;
  private final long[] minSizes;
  private final long[] maxSizes;
  private final Map<List<Long>, double[]> known = new HashMap<>();

  /** Group g must have from minSizes[g] to maxSizes[g] members. */
  Oracle(double order, long[] minSizes, long[] maxSizes) {
    this(part -> hill(part, order), minSizes, maxSizes);
  }

  Oracle(ToDoubleFunction<long[]> diversity, long[] minSizes, long[] maxSizes) {
    this.diversity = diversity;
    this.minSizes = minSizes;
    this.maxSizes = maxSizes;
  }

  static double hill(long[] counts, double order) {
    double size = Arrays.stream(counts).sum();
    double sum = 0;
    for (long count : counts) {
      double share = count / size;
      if (count > 0 && order == Double.POSITIVE_INFINITY) {
        sum = Math.max(sum, share);
      } else if (count > 0) {
        sum += order == 1 ? -share * Math.log(share) : Math.pow(share, order);
      }
    }
    if (order == Double.POSITIVE_INFINITY) {
      return 1 / sum;
    }
    return order == 1 ? Math.exp(sum) : Math.pow(sum, 1 / (1 - order));
  }

  /** The diversity of Leinster and Cobbold. */
  static double similar(long[] counts, double order, double[][] matrix) {
    double size = Arrays.stream(counts).sum();
    double sum = 0;
    for (int type = 0; type < counts.length; type++) {
      double ordinariness = 0;
      for (int other = 0; other < counts.length; other++) {
        ordinariness += matrix[type][other] * counts[other] / size;
      }
      if (counts[type] > 0 && order == Double.POSITIVE_INFINITY) {
        sum = Math.max(sum, ordinariness);
      } else if (counts[type] > 0) {
        sum +=
            counts[type]
                / size
                * (order == 1 ? -Math.log(ordinariness) : Math.pow(ordinariness, order - 1));
      }
    }
    if (order == Double.POSITIVE_INFINITY) {
      return 1 / sum;
    }
    return order == 1 ? Math.exp(sum) : Math.pow(sum, 1 / (1 - order));
  }

  /** Compares rising lists of diversities from the least up. */
  static int compare(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      if (Math.abs(one[i] - other[i]) > TIE) {
        return Double.compare(one[i], other[i]);
      }
    }
    return 0;
  }

  /**
   * The diversities, rising, of the partition that is best from its worst part up; null if none.
   */
  double[] leximin(long[] counts) {
    return best(counts, 0);
  }

  private double[] best(long[] left, int group) {
    long members = Arrays.stream(left).sum();
    if (group == minSizes.length - 1) {
      return fits(members, group) ? new double[] {diversity.applyAsDouble(left)} : null;
    }
    List<Long> key = key(left, group);
    if (known.containsKey(key)) {
      return known.get(key);
    }
    double[][] best = {null};
    forEachPart(
        left,
        part -> {
          long size = Arrays.stream(part).sum();
          double[] rest =
              fits(size, group) && size < members ? best(minus(left, part), group + 1) : null;
          if (rest != null) {
            double[] all = Arrays.copyOf(rest, rest.length + 1);
            all[rest.length] = diversity.applyAsDouble(part);
            Arrays.sort(all);
            best[0] = best[0] == null || compare(all, best[0]) > 0 ? all : best[0];
          }
        });
    known.put(key, best[0]);
    return best[0];
  }

  /**
   * Whether every part can have a Simpson diversity strictly above the fraction, in exact integers.
   */
  boolean canBeat(long[] counts, long numerator, long denominator) {
    List<long[]> better = new ArrayList<>();
    forEachPart(
        counts,
        part -> {
          if (beats(part, numerator, denominator)
              && beats(minus(counts, part), numerator, denominator)) {
            better.add(part.clone());
          }
        });
    return canFill(counts, 0, better, numerator, denominator, new HashSet<>());
  }

  private boolean canFill(
      long[] left,
      int group,
      List<long[]> parts,
      long numerator,
      long denominator,
      Set<List<Long>> seen) {
    // A sum of parts above a threshold is above it too.
    if (!beats(left, numerator, denominator) || !seen.add(key(left, group))) {
      return false;
    }
    if (group == minSizes.length - 1) {
      return fits(Arrays.stream(left).sum(), group);
    }
    for (long[] part : parts) {
      if (fits(Arrays.stream(part).sum(), group)
          && canFill(minus(left, part), group + 1, parts, numerator, denominator, seen)) {
        return true;
      }
    }
    return false;
  }

  private static boolean beats(long[] part, long numerator, long denominator) {
    long size = 0;
    long squares = 0;
    for (long count : part) {
      if (count < 0) {
        return false;
      }
      size += count;
      squares += count * count;
    }
    return Math.multiplyExact(size * size, denominator) > Math.multiplyExact(squares, numerator);
  }

  private boolean fits(long size, int group) {
    return size >= minSizes[group] && size <= maxSizes[group];
  }

  private static List<Long> key(long[] left, int group) {
    List<Long> key = new ArrayList<>();
    Arrays.stream(left).forEach(key::add);
    key.add((long) group);
    return key;
  }

  private static long[] minus(long[] whole, long[] part) {
    long[] rest = new long[whole.length];
    Arrays.setAll(rest, type -> whole[type] - part[type]);
    return rest;
  }

  private static void forEachPart(long[] whole, Consumer<long[]> action) {
    long[] part = new long[whole.length];
    while (true) {
      int type = 0;
      for (; type < part.length && part[type] == whole[type]; type++) {
        part[type] = 0;
      }
      if (type == part.length) {
        return;
      }
      part[type]++;
      action.accept(part);
    }
  }
}
