package org.divpart.roster.objective;

import org.divpart.roster.local.Guard;

/** One criterion's running figures for one grouping, and its way of improving them. */
public interface Tracker {
  /** The criterion's value, as the grouping now stands. */
  Value value();

  /**
   * Leaves the grouping as good as it can make it, and never worse.
   *
   * @return a value that no grouping beats without losing in an earlier criterion
   */
  Value improve(Task task);

  /** A guard that lets no move make the value worse than it is now. */
  Guard guard();

  /** Stops whatever its guards were following; they are not used again. */
  default void dropGuards() {}

  /** Stops following the grouping. */
  default void stop() {}
}
