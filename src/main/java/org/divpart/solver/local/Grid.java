package org.divpart.solver.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Measure;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Problem;
import org.divpart.support.SplitMix;

/**
 * A partition written out group by group, so that single members can move, with one saved state.
 * Only the most common types are laid out; a long tail of rare ones stays where it is.
 */
final class Grid {
  private static final int MAX_CELLS = 1 << 21;
  private static final int MIN_COLUMNS = 16;
  private static final int MAX_COLUMNS = 1024;
  private static final double LEAST_UNLIKENESS = 0.02;

  private final Measure measure;
  private final int groups;
  private final int columns;
  private final EqualParts[] origins;
  private final long[] cells;
  private final long[] saved;
  private final long[] sizes;
  private final double[] costs;

  /**
   * By group: the laid-out types that it holds, in no order, and the place of each in that list.
   */
  private final int[] held;

  private final int[] places;
  private final int[] heldCounts;
  private final boolean[] changed;

  /** With a similarity: Z among the laid-out types, and each group's Zx. Otherwise empty. */
  private final double[] similarities;

  private final double[] overlaps;

  Grid(Problem problem, List<EqualParts> parts) {
    measure = problem.measure();
    groups = (int) problem.groups();
    columns = Math.min(problem.types(), Math.min(MAX_COLUMNS, MAX_CELLS / groups));
    origins = new EqualParts[groups];
    cells = new long[groups * columns];
    sizes = new long[groups];
    costs = new double[groups];
    held = new int[cells.length];
    places = new int[cells.length];
    heldCounts = new int[groups];
    changed = new boolean[groups];
    similarities = new double[measure.hasSimilarity() ? columns * columns : 0];
    Arrays.setAll(similarities, cell -> measure.similarity().at(cell / columns, cell % columns));
    overlaps = new double[measure.hasSimilarity() ? cells.length : 0];
    int group = 0;
    for (EqualParts run : parts) {
      long size = run.size();
      double cost = measure.among(run.types()).cost(run.counts());
      double[] own = overlapsOf(run);
      for (long copy = 0; copy < run.repeat(); copy++, group++) {
        origins[group] = run;
        sizes[group] = size;
        costs[group] = cost;
        System.arraycopy(own, 0, overlaps, group * own.length, own.length);
        for (int i = 0; i < run.types().length && run.types()[i] < columns; i++) {
          cells[group * columns + run.types()[i]] = run.counts()[i];
          list(group, run.types()[i]);
        }
      }
    }
    saved = cells.clone();
  }

  private double[] overlapsOf(EqualParts run) {
    if (!measure.hasSimilarity()) {
      return new double[0];
    }
    double[] counts = new double[measure.similarity().types()];
    for (int i = 0; i < run.types().length; i++) {
      counts[run.types()[i]] = run.counts()[i];
    }
    return Arrays.copyOf(measure.similarity().times(counts), columns);
  }

  /** Of two different types. */
  double similarity(int type, int other) {
    return similarities.length == 0 ? 0 : similarities[type * columns + other];
  }

  /** How unlike a type is to the one that is most like it, on average; never quite 0. */
  double typicalUnlikeness() {
    double total = 0;
    for (int type = 0; type < columns; type++) {
      double most = 0;
      for (int other = 0; other < columns; other++) {
        most = other == type ? most : Math.max(most, similarity(type, other));
      }
      total += 1 - most;
    }
    return Math.max(LEAST_UNLIKENESS, total / columns);
  }

  static boolean canHold(Problem problem) {
    return problem.groups() <= MAX_CELLS / MIN_COLUMNS;
  }

  int groups() {
    return groups;
  }

  int columns() {
    return columns;
  }

  long size(int group) {
    return sizes[group];
  }

  double cost(int group) {
    return costs[group];
  }

  long count(int group, int type) {
    return cells[group * columns + type];
  }

  /** The change in a group's cost if it gains one of a type, or loses one. */
  double costOfChange(int group, int type, int change) {
    if (overlaps.length > 0) {
      return change * (2 * overlaps[group * columns + type] + change - 1);
    }
    long count = count(group, type);
    return measure.isSimpson()
        ? change * (2.0 * count + change - 1)
        : measure.cost(count + change) - measure.cost(count);
  }

  /**
   * A type that the group holds, or −1. The common types, which matter most, come up more often.
   */
  int pickType(int group, SplitMix random) {
    long bits = random.next();
    int common = (int) ((bits >>> 40) * columns >>> 24 >>> (bits & 7));
    if ((bits & 8) == 0 && count(group, common) > 0) {
      return common;
    }
    int place = (int) ((bits >>> 8 & 0xffffff) * heldCounts[group] >>> 24);
    return heldCounts[group] == 0 ? -1 : held[group * columns + place];
  }

  void move(int type, int from, int to) {
    change(from, type, -1);
    change(to, type, 1);
  }

  private void change(int group, int type, int change) {
    costs[group] += costOfChange(group, type, change);
    sizes[group] += change;
    changed[group] = true;
    int row = group * columns;
    for (int other = 0; overlaps.length > 0 && other < columns; other++) {
      overlaps[row + other] += change * similarities[type * columns + other];
    }
    cells[row + type] += change;
    if (cells[row + type] == 0) {
      int last = held[row + --heldCounts[group]];
      held[row + places[row + type]] = last;
      places[row + last] = places[row + type];
    } else if (change > 0 && cells[row + type] == 1) {
      list(group, type);
    }
  }

  private void list(int group, int type) {
    places[group * columns + type] = heldCounts[group];
    held[group * columns + heldCounts[group]++] = type;
  }

  /** Makes the present state the saved one, and returns how many cells that copied. */
  long save() {
    long copied = 0;
    for (int group = 0; group < groups; group++) {
      if (changed[group]) {
        System.arraycopy(cells, group * columns, saved, group * columns, columns);
        changed[group] = false;
        copied += columns;
      }
    }
    return copied;
  }

  List<EqualParts> savedParts() {
    List<EqualParts> parts = new ArrayList<>(groups);
    for (int group = 0; group < groups; group++) {
      EqualParts head =
          EqualParts.of(1, Arrays.copyOfRange(saved, group * columns, (group + 1) * columns));
      EqualParts origin = origins[group];
      int found = Arrays.binarySearch(origin.types(), columns);
      int tailStart = found < 0 ? -found - 1 : found;
      int tail = origin.types().length - tailStart;
      int[] types = Arrays.copyOf(head.types(), head.types().length + tail);
      long[] counts = Arrays.copyOf(head.counts(), types.length);
      System.arraycopy(origin.types(), tailStart, types, head.types().length, tail);
      System.arraycopy(origin.counts(), tailStart, counts, head.types().length, tail);
      parts.add(new EqualParts(1, types, counts));
    }
    return EqualParts.merged(parts);
  }
}
