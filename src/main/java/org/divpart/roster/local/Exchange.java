package org.divpart.roster.local;

import org.divpart.roster.model.Grouping;

/** A few units that are to change sides between two groups. It is reused from step to step. */
public final class Exchange {
  private static final int MAX_UNITS = 8;

  private final Grouping grouping;
  private final int[] units = new int[MAX_UNITS];
  private int count;
  private int home;
  private int away;
  private int homeGrowth;

  Exchange(Grouping grouping) {
    this.grouping = grouping;
  }

  public void begin(int homeGroup, int awayGroup) {
    home = homeGroup;
    away = awayGroup;
    count = 0;
    homeGrowth = 0;
  }

  public int home() {
    return home;
  }

  public int away() {
    return away;
  }

  public int homeGrowth() {
    return homeGrowth;
  }

  public boolean isEmpty() {
    return count == 0 || home == away;
  }

  /**
   * Adds a unit of either group, unless it is none, pinned or there already, or there is no room.
   */
  public void add(int unit) {
    if (unit == Sampler.NONE || count == MAX_UNITS) {
      return;
    }
    int kind = grouping.units().kindOf(unit);
    for (int i = 0; i < count; i++) {
      if (units[i] == unit) {
        return;
      }
    }
    if (grouping.units().pin(kind) >= 0) {
      return;
    }
    units[count++] = unit;
    homeGrowth += (grouping.groupOf(unit) == home ? -1 : 1) * grouping.units().size(kind);
  }

  /**
   * Tallies the units in their new groups or, with a sign of −1, back; returns the entries touched.
   */
  int tally(int sign) {
    int entries = 0;
    for (int i = 0; i < count; i++) {
      int kind = grouping.units().kindOf(units[i]);
      int from = grouping.groupOf(units[i]);
      grouping.tally(kind, from, -sign);
      grouping.tally(kind, home + away - from, sign);
      entries += grouping.units().features().end(kind) - grouping.units().features().start(kind);
    }
    return 2 * entries;
  }

  /** Makes a tallied exchange final. */
  void commit() {
    for (int i = 0; i < count; i++) {
      grouping.commit(units[i], home + away - grouping.groupOf(units[i]));
    }
  }
}
