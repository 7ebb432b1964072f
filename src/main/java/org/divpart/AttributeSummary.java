package org.divpart;

import java.util.Optional;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/** How much of one attribute's diversity a grouping keeps, and how near its proportions. */
public final class AttributeSummary {
  private final Figures row;

  AttributeSummary(Figures row) {
    this.row = row;
  }

  /** The attribute's name. */
  public String name() {
    return row.name();
  }

  /** The number of categories, that of missing values included. */
  public int categories() {
    return (int) row.whole("categories");
  }

  /** How many members have no value. In a plan they may pass an int, and it then throws. */
  public int missing() {
    return Math.toIntExact(missingMembers());
  }

  /** The same for any number of members. */
  public long missingMembers() {
    return row.whole("missing");
  }

  /** The diversity of the whole roster. */
  public double diversity() {
    return row.real("diversity");
  }

  /** The diversity of the least diverse group. */
  public double minDiversity() {
    return row.real("min_diversity");
  }

  /** The diversity of each group. */
  public double[] groupDiversities() {
    return row.reals("group_diversities");
  }

  /** The first of the least diverse groups. */
  public int worstGroup() {
    return (int) row.whole("worst_group");
  }

  /** minDiversity / diversity. */
  public double retention() {
    return row.real("retention");
  }

  /** The same as a fraction, at the orders where it is one: 0, 2 and infinity. */
  public Optional<Fraction> retentionExact() {
    return row.text("retention_exact").map(Fraction::parse);
  }

  /**
   * A retention that this attribute cannot exceed with these sizes. The rules and the other
   * attributes may keep every grouping below it.
   */
  public double upperBound() {
    return row.real("upper_bound");
  }

  /** The largest distance of a group's count of a category from its share, in members. */
  public double shareGap() {
    return row.real("share_gap");
  }

  @Override
  public String toString() {
    return Prose.fill(
        "%s: retention %s, worst group %s, share gap %s",
        name(), retention(), worstGroup(), shareGap());
  }
}
