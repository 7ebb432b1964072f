package org.divpart.roster.local;

/** How badly each group breaks the hard rules, with the moves that mend that. */
public interface Breaches extends MoveSource {
  int in(int group);

  /** Adds to any move the units without which it would probably break a rule. */
  void complete(Sampler sampler, Exchange exchange);
}
