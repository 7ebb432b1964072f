package org.divpart.roster.objective;

import java.util.List;
import org.divpart.roster.search.Demands;

/**
 * What one run of the search is after.
 *
 * @param kind what follows if the run fails
 * @param pursued the demands to meet
 * @param held what the criterion itself must not lose meanwhile
 * @param start the group of each unit in a grouping to begin with, which may break rules; or none,
 *     to begin with the best so far
 */
public record Aim(Kind kind, List<Demands> pursued, List<Demands> held, int[] start) {
  /** What follows if a run fails. */
  public enum Kind {
    /** The next step: this was a short cut, or a finishing touch. */
    ONCE,
    /** An aim with less ambition. */
    BOLD,
    /** A longer run, since there is no lesser gain to aim at. */
    LEAST
  }

  public Aim(Kind kind, List<Demands> pursued, List<Demands> held) {
    this(kind, pursued, held, new int[0]);
  }

  public Aim from(int[] groupOfUnit) {
    return new Aim(kind, pursued, held, groupOfUnit);
  }

  /** A short cut: it takes this grouping if that can be mended to keep all that is held. */
  public static Aim startingFrom(int[] groupOfUnit) {
    return new Aim(Kind.ONCE, List.of(), List.of(), groupOfUnit);
  }
}
