package org.divpart.solver.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Argsort;
import org.divpart.support.Memory;

/**
 * Dealing in turn: the members, type by type, go round the groups like cards. Groups differ only
 * where a type's last round starts or stops, so there are at most r + 1 runs, whatever k is.
 */
public final class Dealing {
  private static final int BYTES_PER_ENTRY = 40;

  private Dealing() {}

  /**
   * Deals into the groups; with a list of uneven sizes, each class gets its share of every type.
   */
  public static List<EqualParts> into(long[] counts, SizeClasses sizeClasses) {
    if (!sizeClasses.isFixed() || sizeClasses.isEven()) {
      return inTurn(counts, sizeClasses.groups());
    }
    List<EqualParts> parts = new ArrayList<>();
    long[] left = counts;
    for (int sizeClass = 0; sizeClass < sizeClasses.classes(); sizeClass++) {
      long[] share =
          proportionalShare(left, sizeClasses.count(sizeClass) * sizeClasses.min(sizeClass));
      parts.addAll(inTurn(share, sizeClasses.count(sizeClass)));
      left = Counts.plus(left, -1, share);
    }
    return parts;
  }

  /** The part of this size nearest to the whole's proportions, by largest remainders. */
  public static long[] proportionalShare(long[] counts, long size) {
    long total = Counts.sum(counts);
    long[] share = new long[counts.length];
    long[] remainders = new long[counts.length];
    long owed = size;
    for (int type = 0; type < counts.length; type++) {
      share[type] = Counts.multiplyDivide(counts[type], size, total);
      remainders[type] = counts[type] * size - share[type] * total; // any overflow cancels
      owed -= share[type];
    }
    int[] order = Argsort.falling(remainders);
    for (int i = 0; i < owed; i++) {
      share[order[i]]++;
    }
    return share;
  }

  /** Deals the types in the given order into groups whose sizes differ by at most one. */
  public static List<EqualParts> inTurn(long[] counts, long groups) {
    long[] turns = new long[counts.length + 1];
    for (int type = 0; type < counts.length; type++) {
      turns[type + 1] = (turns[type] + counts[type] % groups) % groups;
    }
    long[] starts = distinct(turns);
    int runs = starts.length;
    int[] runOfTurn = new int[turns.length];
    for (int type = 0; type < turns.length; type++) {
      runOfTurn[type] = Argsort.firstAtLeast(starts, turns[type]);
    }
    int[] lengths = entriesPerRun(counts, groups, runOfTurn, runs);
    List<EqualParts> parts = new ArrayList<>(runs);
    for (int run = 0; run < runs; run++) {
      long end = run + 1 < runs ? starts[run + 1] : groups;
      parts.add(new EqualParts(end - starts[run], new int[lengths[run]], new long[lengths[run]]));
    }
    int[] filled = new int[runs];
    for (int type = 0; type < counts.length; type++) {
      long base = counts[type] / groups;
      int withExtra = Math.floorMod(runOfTurn[type + 1] - runOfTurn[type], runs);
      for (int i = 0, run = runOfTurn[type]; i < (base > 0 ? runs : withExtra); i++) {
        EqualParts part = parts.get(run);
        part.types()[filled[run]] = type;
        part.counts()[filled[run]++] = i < withExtra ? base + 1 : base;
        run = run + 1 == runs ? 0 : run + 1;
      }
    }
    return parts;
  }

  private static int[] entriesPerRun(long[] counts, long groups, int[] runOfTurn, int runs) {
    int[] change = new int[runs + 1];
    for (int type = 0; type < counts.length; type++) {
      if (counts[type] >= groups) {
        change[0]++;
      } else {
        change[runOfTurn[type]]++;
        change[runOfTurn[type + 1]]--;
        change[0] += runOfTurn[type + 1] < runOfTurn[type] ? 1 : 0;
      }
    }
    double entries = change[0];
    for (int run = 1; run < runs; run++) {
      change[run] += change[run - 1];
      entries += change[run];
    }
    Memory.require(entries * BYTES_PER_ENTRY, "the answer for this many types and groups");
    return change;
  }

  private static long[] distinct(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int kept = 1;
    for (long value : sorted) {
      if (value != sorted[kept - 1]) {
        sorted[kept++] = value;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }
}
