package org.divpart;

import org.divpart.roster.model.Measurement;

/** How alike the groups are in one numeric column. Standard deviations (SDs) divide by n. */
public final class NumberSummary {
  private final String name;
  private final int missing;
  private final double mean;
  private final double sd;
  private final Measurement.Moments groups;

  NumberSummary(Numbers numbers, Measurement.Moments groups) {
    Measurement whole = numbers.measurement();
    name = numbers.name();
    missing = whole.members() - whole.present();
    mean = whole.mean();
    sd = whole.sd();
    this.groups = groups;
  }

  /** The column's name. */
  public String name() {
    return name;
  }

  /** How many members have no value. */
  public int missing() {
    return missing;
  }

  /** The mean of the whole roster. */
  public double mean() {
    return mean;
  }

  /** The SD of the whole roster. */
  public double sd() {
    return sd;
  }

  /** Each group's mean; NaN if it has no value. */
  public double[] groupMeans() {
    return groups.means().clone();
  }

  /** Each group's SD; NaN if it has no value. */
  public double[] groupSds() {
    return groups.sds().clone();
  }

  /** The largest distance of a group's mean from the whole's, in SDs of the whole. */
  public double meanGap() {
    return groups.meanGap();
  }

  /** The largest distance of a group's SD from the whole's, in SDs of the whole. */
  public double sdGap() {
    return groups.sdGap();
  }

  @Override
  public String toString() {
    return name + ": mean gap " + meanGap() + ", SD gap " + sdGap();
  }
}
