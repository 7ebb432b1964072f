package org.divpart.roster.search;

import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.Effort;

/** Makes the swaps of a search that weighs them itself, where they break none of some demands. */
public final class GuardedSwaps {
  private final Grouping grouping;
  private final List<Demands> held;
  private final Exchange move;
  private final Effort effort;

  public GuardedSwaps(Grouping grouping, List<Demands> held, Effort effort) {
    this.effort = effort;
    this.grouping = grouping;
    this.held = held;
    move = new Exchange(grouping);
  }

  public boolean allows(int unit, int other) {
    effort.spend((long) RosterWork.GUARD_SWAP * held.size());
    move.send(unit, grouping.groupOf(other));
    move.add(other);
    for (Demands each : held) {
      each.total();
      each.price(move);
      if (each.areBrokenBy(move)) {
        return false;
      }
    }
    return move.count() == 2; // neither is pinned
  }

  /** Makes a swap that it has allowed. */
  public void swap(int unit, int other) {
    if (!allows(unit, other)) {
      throw new IllegalStateException("a swap was allowed, and then refused");
    }
    move.make();
    held.forEach(each -> each.follow(move));
  }
}
