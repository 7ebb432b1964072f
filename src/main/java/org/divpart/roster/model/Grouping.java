package org.divpart.roster.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.support.SparseCounter;
import org.jspecify.annotations.Nullable;

/**
 * Which unit is in which group, with each group's size and its count of every category. Goals and
 * rules keep their own running figures by listening to its moves.
 */
public final class Grouping {
  /** Is shown how many members of a group have a label. */
  public interface CountVisitor {
    void visit(int group, int label, int count);
  }

  /** Hears of each unit that is about to join a group or, with a sign of −1, to leave it. */
  public interface Listener {
    void tallied(int kind, int group, int sign);
  }

  /** Sizes past this many times the mean are too rare to choose the count tables by. */
  private static final int USUAL_SIZE_OVER_MEAN = 4;

  private final Units units;
  private final Features features;
  private final int[] groupOf;
  private final int[] placeOf;
  private final int[][] unitsOf;
  private final int[] unitCounts;
  private final int[] sizes;
  private final CountTable[] tables;
  private final List<Listener> listeners = new ArrayList<>();
  private long moves;

  /** Takes over the array. */
  public Grouping(Units units, SizeLimits limits, int[] groupOfUnit) {
    this.units = units;
    features = units.features();
    int groups = limits.groups();
    groupOf = groupOfUnit;
    placeOf = new int[groupOf.length];
    unitCounts = new int[groups];
    sizes = new int[groups];
    tables = new CountTable[features.size()];
    int largest = Math.min(limits.largest(), USUAL_SIZE_OVER_MEAN * (units.members() / groups));
    Arrays.setAll(
        tables,
        feature -> new CountTable(groups, features.categories(feature), units.members(), largest));
    for (int unit = 0; unit < groupOf.length; unit++) {
      placeOf[unit] = unitCounts[groupOf[unit]]++;
    }
    unitsOf = new int[groups][];
    Arrays.setAll(unitsOf, group -> new int[unitCounts[group] + 1]);
    for (int unit = 0; unit < groupOf.length; unit++) {
      unitsOf[groupOf[unit]][placeOf[unit]] = unit;
      tally(units.kindOf(unit), groupOf[unit], 1);
    }
  }

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  public void stopListening(Listener listener) {
    listeners.remove(listener);
  }

  /** Shows each of one group's counts of a feature that is not 0. */
  public void showCounts(int group, int feature, SparseCounter scratch, CountVisitor visitor) {
    int[] labels = labelsToLookAt(group, feature, scratch);
    for (int i = 0, end = labels == null ? features.categories(feature) : labels.length;
        i < end;
        i++) {
      int label = labels == null ? i : labels[i];
      int count = count(group, feature, label);
      if (count > 0) {
        visitor.visit(group, label, count);
      }
    }
  }

  /** The labels that a group has, or null where looking at all of them is quicker. */
  private int @Nullable [] labelsToLookAt(int group, int feature, SparseCounter counter) {
    if (features.categories(feature) <= (long) features.size() * unitCounts[group]) {
      return null;
    }
    for (int place = 0; place < unitCounts[group]; place++) {
      int kind = units.kindOf(unitsOf[group][place]);
      for (int entry = features.start(kind, feature);
          entry < features.start(kind, feature + 1);
          entry++) {
        counter.add(features.label(entry), features.count(entry));
      }
    }
    return counter.drainLabels();
  }

  public Units units() {
    return units;
  }

  public int groups() {
    return sizes.length;
  }

  public int size(int group) {
    return sizes[group];
  }

  /** The mean size of a group. */
  public double usualSize() {
    return (double) units.members() / groups();
  }

  public int[] sizes() {
    return sizes.clone();
  }

  public int unitsIn(int group) {
    return unitCounts[group];
  }

  public int unitAt(int group, int place) {
    return unitsOf[group][place];
  }

  public int groupOf(int unit) {
    return groupOf[unit];
  }

  public int count(int group, int feature, int label) {
    return tables[feature].get(group, label);
  }

  /** How many moves have been made; while it stays the same, so does the grouping. */
  public long moves() {
    return moves;
  }

  /** Adds a unit of a kind to a group's counts, or with a sign of −1 takes one away. */
  private void tally(int kind, int group, int sign) {
    sizes[group] += sign * units.size(kind);
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).tallied(kind, group, sign);
    }
    for (int entry = features.start(kind), end = features.end(kind); entry < end; entry++) {
      CountTable table = tables[features.feature(entry)];
      int label = features.label(entry);
      table.set(group, label, table.get(group, label) + sign * features.count(entry));
    }
  }

  public void move(int unit, int to) {
    int from = groupOf[unit];
    tally(units.kindOf(unit), from, -1);
    tally(units.kindOf(unit), to, 1);
    int last = unitsOf[from][--unitCounts[from]];
    unitsOf[from][placeOf[unit]] = last;
    placeOf[last] = placeOf[unit];
    if (unitCounts[to] == unitsOf[to].length) {
      unitsOf[to] = Arrays.copyOf(unitsOf[to], unitCounts[to] + 2 + unitCounts[to] / 4);
    }
    placeOf[unit] = unitCounts[to]++;
    unitsOf[to][placeOf[unit]] = unit;
    groupOf[unit] = to;
    moves++;
  }

  /** The group of each unit. */
  public int[] snapshot() {
    return groupOf.clone();
  }

  /** Goes back to a snapshot. */
  public void restore(int[] snapshot) {
    for (int unit = 0; unit < groupOf.length; unit++) {
      if (groupOf[unit] != snapshot[unit]) {
        move(unit, snapshot[unit]);
      }
    }
  }
}
