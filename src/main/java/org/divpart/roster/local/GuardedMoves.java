package org.divpart.roster.local;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Effort;

/** Makes the moves of a search that weighs them itself, where they lose no rule or earlier goal. */
public final class GuardedMoves {
  private final Grouping grouping;
  private final Breaches breaches;
  private final Energy kept;
  private final Exchange exchange;
  private final Effort effort;

  public GuardedMoves(
      Grouping grouping, Breaches breaches, SizeLimits limits, List<Guard> guards, Effort effort) {
    this.grouping = grouping;
    this.breaches = breaches;
    this.effort = effort;
    kept = Energy.of(Aim.none(0), limits, guards);
    exchange = new Exchange(grouping);
  }

  /** Whether one group may gain this many members from the other. */
  public boolean sizesAllow(int home, int away, int growth) {
    return growth == 0
        || kept.limits().distance(home, grouping.size(home) + growth)
                + kept.limits().distance(away, grouping.size(away) - growth)
            == 0;
  }

  /**
   * Lets these units, where they are not {@link Sampler#NONE}, change sides; false if they may not.
   */
  public boolean exchange(int home, int away, int... units) {
    if (!tally(home, away, units)) {
      return false;
    }
    exchange.commit();
    kept.tellGuards(exchange);
    return true;
  }

  /** The same for an exchange that it has just allowed. */
  public void make(int home, int away, int... units) {
    if (!exchange(home, away, units)) {
      throw new IllegalStateException("a move was allowed, and then refused");
    }
  }

  /** Whether they may, without their doing so. */
  public boolean allows(int home, int away, int... units) {
    boolean allowed = tally(home, away, units);
    if (allowed) {
      exchange.tally(-1);
    }
    return allowed;
  }

  /** Leaves the exchange tallied if it is allowed. */
  private boolean tally(int home, int away, int[] units) {
    exchange.begin(home, away);
    for (int unit : units) {
      if (unit != Sampler.NONE && grouping.units().pin(grouping.units().kindOf(unit)) >= 0) {
        return false;
      }
      exchange.add(unit);
    }
    effort.spend((long) RosterWork.TALLY_ENTRY * exchange.tally(1));
    if (breaches.in(home) + breaches.in(away) > 0 || !kept.allows(exchange)) {
      exchange.tally(-1);
      return false;
    }
    return true;
  }

  /**
   * Lets each of these units take the place of the one before it, and the first that of the last,
   * or says that an earlier goal forbids it. They are in different groups, and alike to sizes and
   * rules.
   */
  public boolean rotate(int[] units) {
    int[] groups = new int[units.length];
    Arrays.setAll(groups, place -> grouping.groupOf(units[place]));
    for (int place = 0; place < units.length; place++) {
      grouping.move(units[(place + 1) % units.length], groups[place]);
    }
    boolean allowed = true;
    for (Guard guard : kept.guards()) {
      for (int group : groups) {
        allowed = allowed && guard.holds(group, group);
      }
    }
    for (int place = 0; place < units.length; place++) {
      if (allowed) {
        for (Guard guard : kept.guards()) {
          guard.moved(groups[place]);
        }
      } else {
        grouping.move(units[place], groups[place]);
      }
    }
    return allowed;
  }
}
