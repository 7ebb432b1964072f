package org.divpart.roster.local;

/** What one local search is after, with the moves that lead there. */
public interface Aim extends MoveSource {
  /**
   * Nothing but the rules and the sizes, with this much work charged for each group all the same.
   */
  static Aim none(int workPerGroup) {
    return new Aim() {
      @Override
      public double penalty(int group) {
        return 0;
      }

      @Override
      public int workPerPenalty() {
        return workPerGroup;
      }

      @Override
      public void propose(int group, Sampler sampler, Exchange exchange) {}
    };
  }

  /** How far a group falls short, very roughly in members to be swapped; 0 if it does not. */
  double penalty(int group);

  /** Whether the search may stop although some penalty is left. It is asked after every move. */
  default boolean isMet() {
    return false;
  }

  /** The work of one {@link #penalty}. */
  int workPerPenalty();
}
