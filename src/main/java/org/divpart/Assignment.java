package org.divpart;

import java.util.List;
import java.util.Optional;
import org.divpart.index.Diversity;

/** A group for each member of a roster, with how good the grouping is. Groups count from 0. */
public final class Assignment {
  private final int[] groups;
  private final int[] sizes;
  private final List<AttributeSummary> byAttribute;
  private final AttributeSummary worst;
  private final Diversity bound;
  private final List<String> warnings;

  Assignment(
      int[] groups,
      int groupCount,
      List<AttributeSummary> byAttribute,
      Diversity bound,
      List<String> warnings) {
    this.groups = groups;
    this.byAttribute = List.copyOf(byAttribute);
    this.bound = bound;
    this.warnings = List.copyOf(warnings);
    sizes = new int[groupCount];
    for (int group : groups) {
      sizes[group]++;
    }
    AttributeSummary least = byAttribute.get(0);
    for (AttributeSummary summary : byAttribute) {
      least =
          Diversity.order(summary.exactRetention(), least.exactRetention()) < 0 ? summary : least;
    }
    worst = least;
  }

  /** The group of each member, in the order of the rows. */
  public int[] groups() {
    return groups.clone();
  }

  /** The group of one member. */
  public int groupOf(int member) {
    return groups[member];
  }

  /** The number of members. */
  public int members() {
    return groups.length;
  }

  /** The size of each group. */
  public int[] sizes() {
    return sizes.clone();
  }

  /** The least retention of any attribute. */
  public double retention() {
    return worst.retention();
  }

  /** The same as a fraction, at the orders where it is one: 0, 2 and infinity. */
  public Optional<Fraction> retentionExact() {
    return worst.retentionExact();
  }

  /**
   * A least retention that no grouping with these sizes and rules exceeds; the value if optimal.
   */
  public double upperBound() {
    return optimal() ? retention() : bound.roundedUp();
  }

  /**
   * Whether it is proved that no grouping with these sizes and rules has a greater least retention.
   */
  public boolean optimal() {
    return !bound.exceeds(worst.exactRetention());
  }

  /** Each attribute's figures, in the order given. */
  public List<AttributeSummary> byAttribute() {
    return byAttribute;
  }

  /**
   * Sentences for the user: an attribute that looks unsuitable, or sizes that could not be even.
   */
  public List<String> warnings() {
    return warnings;
  }

  Diversity exactRetention() {
    return worst.exactRetention();
  }

  Diversity bound() {
    return bound;
  }

  @Override
  public String toString() {
    return "Assignment[members="
        + groups.length
        + ", groups="
        + sizes.length
        + ", retention="
        + retention()
        + (optimal() ? ", optimal" : ", upperBound=" + upperBound())
        + "]";
  }
}
