package org.divpart;

import org.divpart.schema.Figures;

/** How alike the groups are in one numeric column. Standard deviations (SDs) divide by n. */
public final class NumberSummary {
  private final Figures row;

  NumberSummary(Figures row) {
    this.row = row;
  }

  /** The column's name. */
  public String name() {
    return row.name();
  }

  /** How many members have no value. */
  public int missing() {
    return (int) row.whole("missing");
  }

  /** The mean of the whole roster. */
  public double mean() {
    return row.real("mean");
  }

  /** The SD of the whole roster. */
  public double sd() {
    return row.real("sd");
  }

  /** Each group's mean; NaN if it has no value. */
  public double[] groupMeans() {
    return row.reals("group_means");
  }

  /** Each group's SD; NaN if it has no value. */
  public double[] groupSds() {
    return row.reals("group_sds");
  }

  /** The largest distance of a group's mean from the whole's, in SDs of the whole. */
  public double meanGap() {
    return row.real("mean_gap");
  }

  /** The largest distance of a group's SD from the whole's, in SDs of the whole. */
  public double sdGap() {
    return row.real("sd_gap");
  }

  @Override
  public String toString() {
    return name() + ": mean gap " + meanGap() + ", SD gap " + sdGap();
  }
}
