package org.divpart.roster.plan;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.divpart.index.Counts;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.RosterWork;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.Argsort;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.IndexSet;
import org.divpart.support.LongIntMap;
import org.divpart.support.SplitMix;

/**
 * Brings each group's count of each category into a range, by simulated annealing. A step trades
 * any number of one combination's members for as many of another's, so sizes never change.
 */
final class CountSearch {
  /** In turn, in members; a round is long enough to try every cell several times. */
  private static final double[] TEMPERATURES = {0.15, 0.3, 0.2, 0.45};

  private static final int STEPS_PER_CELL = 200;
  private static final int LEAST_STEPS_IN_A_ROUND = 20_000;
  private static final int ROUNDS_WITHOUT_PROGRESS = 12;
  private static final int DRAWS = 4;

  /** What it adds to leave a group without a category that it should have. */
  private static final int FOR_AN_EMPTY_PAIR = 2;

  /** Draws a combination back towards its own share, where that costs the categories nothing. */
  private static final double FOR_A_COMBINATION = 0.05;

  private final CountedTable table;
  private final int groups;
  private final SplitMix random;
  private final Effort effort;
  private final long[][] planned;

  /** By attribute, its first category among those of all; and at the end their number. */
  private final int[] firsts;

  private final int[] attributeOf;
  private final Buckets[] rowsByLabel;
  private final LongIntMap rowBySignature = new LongIntMap();
  private final long[] signatures;

  /** By category and group. */
  private final long[] held;

  private final long[] least;
  private final long[] most;
  private final IndexSet outside;
  private double excess;

  CountSearch(CountedTable table, long[][] start, SplitMix random, Effort effort) {
    this.table = table;
    this.random = random;
    this.effort = effort;
    groups = table.groups();
    planned = copy(start);
    firsts = new int[table.attributes() + 1];
    rowsByLabel = new Buckets[table.attributes()];
    signatures = new long[table.rows()];
    for (int attribute = 0; attribute < rowsByLabel.length; attribute++) {
      Column column = table.column(attribute);
      firsts[attribute + 1] = firsts[attribute] + column.categories();
      rowsByLabel[attribute] =
          Buckets.of(table.rows(), column.categories(), row -> column.labels()[row]);
    }
    attributeOf = new int[firsts[rowsByLabel.length]];
    held = new long[Math.multiplyExact(attributeOf.length, groups)];
    for (int row = 0; row < signatures.length; row++) {
      for (int attribute = 0; attribute < rowsByLabel.length; attribute++) {
        int category = categoryOf(row, attribute);
        attributeOf[category] = attribute;
        signatures[row] += mark(category);
        for (int group = 0; group < groups; group++) {
          held[category * groups + group] += planned[row][group];
        }
      }
      rowBySignature.put(signatures[row], row + 1);
    }
    least = new long[held.length];
    most = new long[held.length];
    Arrays.fill(most, Long.MAX_VALUE);
    outside = new IndexSet(held.length);
  }

  private static long[][] copy(long[][] counts) {
    return Arrays.stream(counts).map(long[]::clone).toArray(long[][]::new);
  }

  private static long mark(int category) {
    return SplitMix.scramble(category + 1L);
  }

  private int categoryOf(int row, int attribute) {
    return firsts[attribute] + table.column(attribute).labels()[row];
  }

  /** Wants each of an attribute's counts to be its share, rounded up or down. */
  void aimAtShares(int attribute) {
    long[] totals = table.totals(attribute);
    for (int label = 0; label < totals.length; label++) {
      for (int group = 0; group < groups; group++) {
        long floor = table.floor(totals[label], group);
        aim(
            attribute,
            label,
            group,
            floor,
            floor + Long.signum(table.remainder(totals[label], group)));
      }
    }
  }

  /** Wants an attribute's counts to be those of these parts, which rise in size. */
  void aimAt(int attribute, List<EqualParts> parts) {
    long[] sizes = Arrays.stream(table.parts(attribute, planned)).mapToLong(Counts::sum).toArray();
    PrimitiveIterator.OfInt bySize = Arrays.stream(Argsort.rising(sizes)).iterator();
    for (EqualParts run : parts) {
      long[] part = run.dense(table.column(attribute).categories());
      for (long copy = 0; copy < run.repeat(); copy++) {
        int group = bySize.nextInt();
        for (int label = 0; label < part.length; label++) {
          aim(attribute, label, group, part[label], part[label]);
        }
      }
    }
  }

  private void aim(int attribute, int label, int group, long from, long to) {
    int cell = (firsts[attribute] + label) * groups + group;
    least[cell] = from;
    most[cell] = to;
    excess += excess(cell, held[cell]);
    outside.set(cell, surplus(cell) != 0);
  }

  boolean isDone() {
    return outside.isEmpty();
  }

  /** The counts that came nearest. Under a time limit it searches on until they are in range. */
  long[][] run() {
    long[][] best = copy(planned);
    double leastExcess = excess;
    long steps = Math.max(LEAST_STEPS_IN_A_ROUND, (long) STEPS_PER_CELL * held.length);
    long work = RosterWork.tradeCounts(table.attributes());
    for (int round = 0, failures = 0;
        !isDone()
            && !effort.exhausted()
            && (failures < ROUNDS_WITHOUT_PROGRESS || effort.isTimed());
        round++) {
      for (long step = 0; step < steps && !isDone() && effort.spend(work); step++) {
        step(TEMPERATURES[round % TEMPERATURES.length] * (steps - step) / steps);
      }
      failures++;
      if (isDone() || excess < leastExcess) {
        best = copy(planned);
        leastExcess = excess;
        failures = 0;
      }
    }
    return best;
  }

  private void step(double temperature) {
    int cell = outside.draw(random);
    int category = cell / groups;
    long wanted = surplus(cell);
    int other = partner(category, cell % groups, Long.signum(wanted));
    int from = wanted > 0 ? cell % groups : other;
    int to = wanted > 0 ? other : cell % groups;
    int given = holder(category, from, to);
    int taken = inReturn(given, attributeOf[category], from, to);
    long available = Math.min(planned[given][from], planned[taken][to]);
    if (given == taken || available == 0) {
      return;
    }
    // Halving at random finds the amount that suits the other group too.
    long amount =
        Math.max(
            1,
            Math.min(available, Math.abs(wanted))
                >> random.below(
                    1 + random.below(Long.SIZE - Long.numberOfLeadingZeros(Math.abs(wanted)))));
    double before = excess;
    double drift = move(given, from, to, amount) + move(taken, to, from, amount);
    if (excess - before + FOR_A_COMBINATION * drift > temperature * random.exponential()) {
      move(given, to, from, amount);
      move(taken, from, to, amount);
    }
  }

  /** Of a few groups, the one that is furthest the other way in a category. */
  private int partner(int category, int group, int sign) {
    int best = -1;
    for (int draws = 1 + random.below(2 * DRAWS); draws > 0; draws--) {
      int drawn = (group + 1 + random.below(groups - 1)) % groups;
      best = best < 0 || sign * lean(category, drawn) < sign * lean(category, best) ? drawn : best;
    }
    return best;
  }

  /** Of a few rows in a category, the one that is most in the wrong group of the two. */
  private int holder(int category, int from, int to) {
    Buckets rows = rowsByLabel[attributeOf[category]];
    int label = category - firsts[attributeOf[category]];
    int best = -1;
    for (int draws = 1 + random.below(DRAWS); draws > 0; draws--) {
      int drawn = rows.get(label, random.below(rows.size(label)));
      best =
          best < 0
                  || planned[best][from] == 0
                  || (planned[drawn][from] > 0
                      && drift(drawn, from) - drift(drawn, to)
                          > drift(best, from) - drift(best, to))
              ? drawn
              : best;
    }
    return best;
  }

  /** A row of a category that should go the other way; if it can, one that differs only in that. */
  private int inReturn(int given, int attribute, int from, int to) {
    int own = categoryOf(given, attribute);
    int best = own;
    for (int draws = 1 + random.below(2 * DRAWS); draws > 0; draws--) {
      int drawn = firsts[attribute] + random.below(firsts[attribute + 1] - firsts[attribute]);
      best =
          best == own
                  || (drawn != own
                      && lean(drawn, to) - lean(drawn, from) > lean(best, to) - lean(best, from))
              ? drawn
              : best;
    }
    int match = rowBySignature.get(signatures[given] - mark(own) + mark(best)) - 1;
    return match >= 0 && planned[match][to] > 0 && random.below(DRAWS) > 0
        ? match
        : holder(best, to, from);
  }

  /** How far a count is above the middle of its range. */
  private double lean(int category, int group) {
    int cell = category * groups + group;
    return held[cell] - least[cell] - (most[cell] - least[cell]) / 2.0;
  }

  private double drift(int row, int group) {
    return planned[row][group] - table.share(table.count(row), group);
  }

  /** Moves members, and returns how much further that leaves their combination from its shares. */
  private double move(int row, int from, int to, long amount) {
    double before = Math.abs(drift(row, from)) + Math.abs(drift(row, to));
    planned[row][from] -= amount;
    planned[row][to] += amount;
    for (int attribute = 0; attribute < rowsByLabel.length; attribute++) {
      change(categoryOf(row, attribute) * groups + from, -amount);
      change(categoryOf(row, attribute) * groups + to, amount);
    }
    return Math.min(amount, Math.abs(drift(row, from)) + Math.abs(drift(row, to)) - before);
  }

  private void change(int cell, long amount) {
    excess += excess(cell, held[cell] + amount) - excess(cell, held[cell]);
    held[cell] += amount;
    outside.set(cell, surplus(cell) != 0);
  }

  private long surplus(int cell) {
    return held[cell] - Math.max(least[cell], Math.min(most[cell], held[cell]));
  }

  private long excess(int cell, long count) {
    return Math.max(0, Math.max(least[cell] - count, count - most[cell]))
        + (count == 0 && least[cell] > 0 ? FOR_AN_EMPTY_PAIR : 0);
  }
}
