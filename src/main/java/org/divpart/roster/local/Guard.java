package org.divpart.roster.local;

/** Keeps a local search from losing what an earlier goal has reached. */
public interface Guard {
  /** Whether nothing is lost, now that a move between these two groups has been tallied. */
  boolean holds(int home, int away);

  /** Hears of each of the two groups once a move is final. */
  default void moved(int group) {}
}
