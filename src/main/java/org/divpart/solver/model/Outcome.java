package org.divpart.solver.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The answer to "can every part exceed this threshold?".
 *
 * @param parts a partition that does, or none
 * @param impossible whether it is proved that none does; with no parts and no proof, effort ran out
 */
public record Outcome(List<EqualParts> parts, boolean impossible) {
  public static final Outcome IMPOSSIBLE = new Outcome(List.of(), true);
  public static final Outcome UNKNOWN = new Outcome(List.of(), false);

  public static Outcome found(List<EqualParts> parts) {
    return new Outcome(parts, false);
  }

  public boolean isFound() {
    return !parts.isEmpty();
  }

  /** This partition of a remainder, with the parts that had been set aside. */
  public Outcome plus(List<EqualParts> setAside) {
    List<EqualParts> all = new ArrayList<>(parts);
    all.addAll(setAside);
    return found(all);
  }
}
