package org.divpart.roster.goal.diversity;

import java.util.stream.IntStream;
import org.divpart.roster.local.Guard;
import org.divpart.support.Tolerances;

/**
 * Lets two groups trade their diversities in an attribute, but not change them. That keeps {@link
 * PoorerGroups} under any weights, and not only under its own.
 */
final class NoGroupPoorer implements Guard {
  private final Diversities diversities;

  /** By attribute and group: the diversity after the last move that was made. */
  private final double[][] held;

  NoGroupPoorer(Diversities diversities) {
    this.diversities = diversities;
    held = new double[diversities.attributes()][diversities.grouping().groups()];
    IntStream.range(0, diversities.grouping().groups()).forEach(this::moved);
  }

  @Override
  public boolean holds(int home, int away) {
    for (int attribute = 0; attribute < held.length; attribute++) {
      double one = diversities.of(home, attribute);
      double other = diversities.of(away, attribute);
      double[] was = held[attribute];
      if (!isSame(Math.min(one, other), Math.min(was[home], was[away]))
          || !isSame(Math.max(one, other), Math.max(was[home], was[away]))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= Tolerances.EQUAL_DIVERSITIES * one;
  }

  @Override
  public void moved(int group) {
    for (int attribute = 0; attribute < held.length; attribute++) {
      held[attribute][group] = diversities.of(group, attribute);
    }
  }
}
