package org.divpart;

import java.util.Objects;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Named;
import org.divpart.support.Memory;

/** A numeric column of a roster, whose mean and spread every group should share. */
public final class Numbers {
  private final String name;
  private final Measurement measurement;

  private Numbers(String name, double[] ownedValues) {
    this.name = Objects.requireNonNull(name, "name");
    measurement = new Measurement(ownedValues);
  }

  /**
   * A value for each member; NaN is a missing one.
   *
   * @throws IllegalArgumentException if a value is infinite, or all are missing
   */
  public static Numbers of(String name, double[] values) {
    Memory.require((double) Double.BYTES * values.length, "the numbers '" + name + "'");
    double[] copy = values.clone();
    for (int row = 0; row < copy.length; row++) {
      if (Double.isInfinite(copy[row])) {
        throw new IllegalArgumentException(
            "'" + name + "' is infinite in row " + row + "; numbers to balance must be finite");
      }
    }
    Numbers numbers = new Numbers(name, copy);
    if (numbers.measurement.present() == 0) {
      throw new IllegalArgumentException("no member has a number in '" + name + "'");
    }
    return numbers;
  }

  /** The column's name. */
  public String name() {
    return name;
  }

  /** The number of members. */
  public int members() {
    return measurement.members();
  }

  Named<Measurement> named() {
    return new Named<>(name, measurement);
  }

  @Override
  public String toString() {
    return "Numbers[" + name + ", members=" + members() + "]";
  }
}
