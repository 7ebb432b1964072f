package org.divpart.roster.search;

import java.util.Arrays;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;

/**
 * A move: some units that are to change sides between two groups. It is reused from step to step.
 */
public final class Exchange {
  /** Enough for two teams to trade all of their members. */
  static final int MAX_UNITS = 64;

  private final Grouping grouping;
  private final Units units;
  private final int[] moved = new int[MAX_UNITS];
  private final boolean[] isMoved;
  private final Transfer[] transfers;
  private int count;
  private int home;
  private int away;
  private int homeGrowth;
  private boolean isSettled;
  private long edition;
  private long work;

  Exchange(Grouping grouping) {
    this.grouping = grouping;
    units = grouping.units();
    isMoved = new boolean[units.count()];
    transfers = new Transfer[units.features().size()];
    Arrays.setAll(transfers, feature -> new Transfer(units, feature));
  }

  public void begin(int homeGroup, int awayGroup) {
    while (count > 0) {
      isMoved[moved[--count]] = false;
    }
    home = homeGroup;
    away = awayGroup;
    homeGrowth = 0;
    isSettled = false;
    edition++;
  }

  /** Begins with one unit that goes to a group. The search finds a partner to come back. */
  public void send(int unit, int to) {
    if (unit != Sampler.NONE) {
      begin(grouping.groupOf(unit), to);
      add(unit);
    }
  }

  /**
   * Adds a unit of either group, unless it is none, pinned or there already, or there is no room.
   */
  public void add(int unit) {
    if (unit == Sampler.NONE
        || count == MAX_UNITS
        || isMoved[unit]
        || units.pin(units.kindOf(unit)) >= 0) {
      return;
    }
    isMoved[unit] = true;
    moved[count++] = unit;
    homeGrowth += (grouping.groupOf(unit) == home ? -1 : 1) * units.size(units.kindOf(unit));
    edition++;
  }

  /** Adds everyone in one of the two groups, unless that is large. */
  public void addAll(int group) {
    for (int place = 0;
        place < grouping.unitsIn(group) && grouping.unitsIn(group) <= MAX_UNITS / 2;
        place++) {
      add(grouping.unitAt(group, place));
    }
  }

  /** Marks the move as chosen with care, so that the search adds to it only what the sizes need. */
  public void settle() {
    isSettled = true;
  }

  boolean isSettled() {
    return isSettled;
  }

  public int home() {
    return home;
  }

  public int away() {
    return away;
  }

  public boolean isEmpty() {
    return count == 0 || home == away;
  }

  public int count() {
    return count;
  }

  public int unit(int place) {
    return moved[place];
  }

  public boolean has(int unit) {
    return isMoved[unit];
  }

  /** 1 for the home group, and −1 for the other: the sign with which a group takes a transfer. */
  public int side(int group) {
    return group == home ? 1 : -1;
  }

  /** The members that one of the two groups gains. */
  public int growth(int group) {
    return side(group) * homeGrowth;
  }

  public int sizeAfter(int group) {
    return grouping.size(group) + growth(group);
  }

  /** A number that changes whenever the move does, for those who keep figures of it. */
  public long edition() {
    return edition;
  }

  /** What the move does to the counts of a feature. */
  public Transfer transfer(int feature) {
    return transfers[feature].of(this, grouping);
  }

  /** Counts some work of proposing or weighing the move. */
  public void charge(long more) {
    work += more;
  }

  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  void make() {
    for (int place = 0; place < count; place++) {
      int kind = units.kindOf(moved[place]);
      work +=
          RosterWork.MOVE_ENTRY * (1L + units.features().end(kind) - units.features().start(kind));
      grouping.move(moved[place], home + away - grouping.groupOf(moved[place]));
    }
  }
}
