package org.divpart.roster.local;

/** One kind of move. */
public interface MoveSource {
  /** Fills the exchange with a move that should help the group, or leaves it empty. */
  void propose(int group, Sampler sampler, Exchange exchange);
}
