package org.divpart.roster.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.support.Effort;
import org.divpart.support.Memory;
import org.divpart.support.MinCostFlow;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/**
 * How often each member is in each group, beside their share: the sum, over the rounds that they
 * attend, of the group's part of those present. A count is off if it is a whole turn from that.
 */
public final class Turns {
  private final int groups;

  /** By member and group; empty if the groups do not rotate. */
  private final double[] shares;

  private final int[] taken;
  private long off;

  /** From each round's members and its sizes. No turn has been taken. */
  public Turns(int members, List<int[]> present, List<int[]> sizes) {
    groups = sizes.isEmpty() ? 0 : sizes.get(0).length;
    shares =
        new double
            [Memory.requireArray(
                (long) members * groups, Double.BYTES + Integer.BYTES, "the turns")];
    taken = new int[shares.length];
    // Few are absent, so it adds each round once for everyone and takes it back from those.
    double[] ofAll = new double[groups];
    for (int round = 0; round < sizes.size(); round++) {
      int[] rows = present.get(round);
      double[] parts =
          Arrays.stream(sizes.get(round))
              .mapToDouble(size -> (double) size / rows.length)
              .toArray();
      Arrays.setAll(ofAll, group -> ofAll[group] + parts[group]);
      for (int row = 0, next = 0; row < members; row++) {
        boolean isPresent = next < rows.length && rows[next] == row;
        next += isPresent ? 1 : 0;
        for (int group = 0; !isPresent && group < groups; group++) {
          shares[row * groups + group] -= parts[group];
        }
      }
    }
    Arrays.setAll(shares, cell -> shares[cell] + ofAll[cell % groups]);
    off = IntStream.range(0, shares.length).mapToLong(cell -> excess(cell, 0)).sum();
  }

  public static Turns none() {
    return new Turns(0, List.of(), List.of());
  }

  private int least(int cell) {
    return (int) (shares[cell] + Tolerances.EQUAL_SUMS);
  }

  private int most(int cell) {
    return (int) Math.ceil(shares[cell] - Tolerances.EQUAL_SUMS);
  }

  private int excess(int cell, int count) {
    return Math.max(0, Math.max(least(cell) - count, count - most(cell)));
  }

  /** The turns by which all counts are off. */
  public long off() {
    return off;
  }

  /** The largest distance of a count from its share. */
  public double gap() {
    double gap =
        IntStream.range(0, shares.length)
            .mapToDouble(cell -> Math.abs(taken[cell] - shares[cell]))
            .max()
            .orElse(0);
    return Math.abs(gap - Math.floor(gap + 0.5)) < Tolerances.EQUAL_SUMS
        ? Math.floor(gap + 0.5)
        : gap;
  }

  /** With a sign of −1, it takes the turn back. */
  public void take(int[] rows, int group, int sign) {
    for (int each = 0; each < rows.length && groups > 0; each++) {
      int cell = rows[each] * groups + group;
      off += excess(cell, taken[cell] + sign) - excess(cell, taken[cell]);
      taken[cell] += sign;
    }
  }

  void move(int[] rows, int from, int to) {
    take(rows, from, -1);
    take(rows, to, 1);
  }

  long price(int[] rows, int from, int to) {
    if (groups == 0) {
      return 0;
    }
    long before = off;
    move(rows, from, to);
    long change = off - before;
    move(rows, to, from);
    return change;
  }

  boolean areOff(int[] rows) {
    for (int each = 0; each < rows.length * groups && off > 0; each++) {
      int cell = rows[each / groups] * groups + each % groups;
      if (excess(cell, taken[cell]) > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The shares rounded so that all totals are kept, by member and group. If no one is absent, any
   * round that takes only such turns leaves a way to take the rest (König's theorem).
   */
  public Optional<int[]> rounded(SplitMix random, Effort effort) {
    int members = shares.length / groups;
    double[] totals = new double[members + groups];
    for (int cell = 0; cell < shares.length; cell++) {
      totals[cell / groups] += shares[cell];
      totals[members + cell % groups] -= shares[cell];
    }
    MinCostFlow network =
        new MinCostFlow(
            Arrays.stream(totals).mapToInt(total -> (int) Math.floor(total + 0.5)).toArray(),
            shares.length);
    int[] edges = new int[shares.length];
    for (int cell : random.permutation(shares.length)) {
      edges[cell] =
          network.addEdge(cell / groups, members + cell % groups, least(cell), most(cell));
    }
    return network.minimise(edge -> 0, effort)
        ? Optional.of(Arrays.stream(edges).map(network::flow).toArray())
        : Optional.empty();
  }
}
