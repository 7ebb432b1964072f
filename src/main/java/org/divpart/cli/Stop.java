package org.divpart.cli;

/** How a user ends a solve early, to take the best answer that it has found. */
interface Stop {
  boolean isAsked();

  /** Hears when a solve begins and ends. */
  default void solving(boolean underWay) {}

  /** Hears that all has been written. */
  default void finished() {}
}
