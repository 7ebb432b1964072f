package org.divpart.roster.local;

import java.util.Optional;

/** Keeps a local search from losing what an earlier goal has reached. */
public interface Guard {
  /** Whether nothing is lost, now that a move between these two groups has been tallied. */
  boolean holds(int home, int away);

  /** Moves that it is likely to allow, if few of a later goal's own would be. */
  default Optional<MoveSource> freeMoves() {
    return Optional.empty();
  }

  /** Hears of each of the two groups once a move is final. */
  default void moved(int group) {}
}
