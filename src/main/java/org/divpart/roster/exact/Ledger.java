package org.divpart.roster.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.criteria.diversity.Threshold;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Units;
import org.divpart.solver.Maximin;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/** The counts of an exact search, and what they say about its rules and goals. */
public final class Ledger {
  private static final long WORK_FOR_A_REMAINDER = 200_000;
  private static final int MAX_REMEMBERED = 50_000;

  private record Question(int attribute, Remainder remainder) {}

  private final Units units;
  private final Features features;
  private final Measure measure;
  private final Effort effort;
  private final Diversity[] thresholds;

  /** By column and label: the members not yet in a group. */
  private final long[][] rest;

  private final Map<Question, Boolean> mayWork = new HashMap<>();
  private final Map<Integer, double[]> capsBySize = new HashMap<>();

  Ledger(Units units, Measure measure, Threshold[] goals, Effort effort) {
    this.units = units;
    this.measure = measure;
    this.effort = effort;
    features = units.features();
    thresholds = new Diversity[goals.length];
    Arrays.setAll(thresholds, attribute -> goals[attribute].threshold(units.members()));
    rest = emptyCounts();
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
        rest[features.column(entry)][features.label(entry)] +=
            (long) units.copies(kind) * features.count(entry);
      }
    }
  }

  private long[][] emptyCounts() {
    long[][] counts = new long[features.columns()][];
    Arrays.setAll(counts, column -> new long[features.categories(column)]);
    return counts;
  }

  /**
   * How hard a kind is to place: 0 for a plain member without attributes, more for common labels.
   */
  double difficulty(int kind) {
    double difficulty = 100.0 * (units.size(kind) - 1) + (units.pin(kind) >= 0 ? 1e12 : 0);
    for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
      int column = features.column(entry);
      difficulty +=
          column >= thresholds.length
              ? 100
              : thresholds[column].value()
                  * units.columns().get(column).counts()[features.label(entry)]
                  / units.members();
    }
    return difficulty;
  }

  /** False only if the members left cannot fill the open groups, judging each column alone. */
  boolean restMayWork(OpenGroups open, int members) {
    if (Arrays.stream(rest[features.neverAloneColumn()]).anyMatch(count -> count == 1)
        || Arrays.stream(rest[features.apartColumn()]).anyMatch(count -> count > open.count())) {
      return false;
    }
    if (thresholds.length == 0) {
      return true;
    }
    effort.spend(300 + 30L * open.count());
    SizeClasses sizeClasses = open.sizeClasses(members);
    for (int attribute = 0; attribute < thresholds.length; attribute++) {
      if (!attributeMayWork(attribute, sizeClasses)) {
        return false;
      }
    }
    return true;
  }

  private boolean attributeMayWork(int attribute, SizeClasses sizeClasses) {
    long[] counts = rest[attribute].clone();
    Arrays.sort(counts);
    effort.spend(80 + 10L * counts.length);
    Question question = new Question(attribute, new Remainder(counts, sizeClasses));
    Boolean known = mayWork.get(question);
    if (known == null) {
      known =
          !effort
              .quietlyWithin(
                  WORK_FOR_A_REMAINDER,
                  () ->
                      Maximin.exceed(
                          new Population(counts).problem(sizeClasses, measure),
                          thresholds[attribute],
                          effort))
              .impossible();
      if (mayWork.size() < MAX_REMEMBERED) {
        mayWork.put(question, known);
      }
    }
    return known;
  }

  /** Starts the counts of a group that will have at most this many members. */
  PartialGroup open(int mostMembers) {
    return new PartialGroup(capsBySize.computeIfAbsent(Math.max(1, mostMembers), this::capsAt));
  }

  /** A larger group may cost more, so these hold for every smaller one too. */
  private double[] capsAt(int size) {
    double[] caps = new double[thresholds.length];
    Arrays.setAll(
        caps, attribute -> measure.costCap(size, thresholds[attribute]) * (1 + 1e-9) + 1e-9);
    return caps;
  }

  /** The counts of one group. */
  final class PartialGroup {
    private final long[][] counts = emptyCounts();
    private final double[] caps;

    private PartialGroup(double[] caps) {
      this.caps = caps;
      for (long[] column : counts) {
        effort.spend(20 + column.length);
      }
    }

    /** Adds units, or takes them back; false if no further unit could then save the group. */
    boolean add(int kind, int copies) {
      boolean hopeful = true;
      for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
        int column = features.column(entry);
        long change = (long) copies * features.count(entry);
        long[] row = counts[column];
        rest[column][features.label(entry)] -= change;
        row[features.label(entry)] += change;
        if (hopeful && copies > 0) {
          effort.spend(8 + 2L * row.length);
          hopeful =
              column < caps.length
                  ? measure.cost(row) <= caps[column]
                  : column != features.apartColumn() || row[features.label(entry)] <= 1;
        }
      }
      return hopeful;
    }

    /** Whether the group, as it stands, keeps every rule and meets every goal. */
    boolean isComplete() {
      for (int attribute = 0; attribute < caps.length; attribute++) {
        effort.spend(10 + (long) counts[attribute].length * measure.workPerCall());
        if (!measure.exceeds(counts[attribute], thresholds[attribute])) {
          return false;
        }
      }
      for (long count : counts[features.neverAloneColumn()]) {
        if (count == 1) {
          return false;
        }
      }
      return true;
    }
  }
}
