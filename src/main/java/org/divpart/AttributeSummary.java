package org.divpart;

import java.util.Optional;
import org.divpart.index.Diversity;
import org.divpart.roster.goal.diversity.Tabulation;

/** How much of one attribute's diversity a grouping keeps, and how near its proportions. */
public final class AttributeSummary {
  private final String name;
  private final int categories;
  private final long missing;
  private final Tabulation tabulation;
  private final Diversity bound;
  private final double shareGap;

  AttributeSummary(Attribute attribute, Tabulation tabulation, Diversity bound, double shareGap) {
    this(attribute, tabulation, bound, shareGap, attribute.missing());
  }

  AttributeSummary(
      Attribute attribute, Tabulation tabulation, Diversity bound, double shareGap, long missing) {
    this.shareGap = shareGap;
    name = attribute.name();
    categories = attribute.categories().size();
    this.missing = missing;
    this.tabulation = tabulation;
    this.bound = bound;
  }

  /** The attribute's name. */
  public String name() {
    return name;
  }

  /** The number of categories, that of missing values included. */
  public int categories() {
    return categories;
  }

  /** How many members have no value. In a plan they may pass an int, and it then throws. */
  public int missing() {
    return Math.toIntExact(missing);
  }

  /** The same for any number of members. */
  public long missingMembers() {
    return missing;
  }

  /** The diversity of the whole roster. */
  public double diversity() {
    return tabulation.whole().rounded();
  }

  /** The diversity of the least diverse group. */
  public double minDiversity() {
    return tabulation.least().rounded();
  }

  /** The diversity of each group. */
  public double[] groupDiversities() {
    return tabulation.diversities().clone();
  }

  /** The first of the least diverse groups. */
  public int worstGroup() {
    return tabulation.worstGroup();
  }

  /** minDiversity / diversity. */
  public double retention() {
    return tabulation.retention().asRetention();
  }

  /** The same as a fraction, at the orders where it is one: 0, 2 and infinity. */
  public Optional<Fraction> retentionExact() {
    return Fraction.of(tabulation.retention());
  }

  /**
   * A retention that this attribute cannot exceed with these sizes. The rules and the other
   * attributes may keep every grouping below it.
   */
  public double upperBound() {
    return bound.exceeds(tabulation.retention()) ? bound.roundedUp() : retention();
  }

  /** The largest distance of a group's count of a category from its share, in members. */
  public double shareGap() {
    return shareGap;
  }

  Tabulation tabulation() {
    return tabulation;
  }

  Diversity bound() {
    return bound;
  }

  @Override
  public String toString() {
    return name
        + ": retention "
        + retention()
        + ", worst group "
        + worstGroup()
        + ", share gap "
        + shareGap;
  }
}
