package org.divpart;

import java.util.List;
import java.util.Optional;
import org.divpart.index.Diversity;

/** A group for each member of a roster, with how good the grouping is. Groups count from 0. */
public final class Assignment {
  private final int[] groups;
  private final Tabulated counted;
  private final List<String> warnings;

  Assignment(int[] groups, Tabulated counted, List<String> warnings) {
    this.groups = groups;
    this.counted = counted;
    this.warnings = List.copyOf(warnings);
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
    return counted.sizes().clone();
  }

  /** The least retention of any attribute; 1 if there is none. */
  public double retention() {
    return counted.retention();
  }

  /** The same as a fraction, at the orders where it is one: 0, 2 and infinity. */
  public Optional<Fraction> retentionExact() {
    return Fraction.of(counted.exactRetention());
  }

  /** A least retention that no grouping with these sizes and rules exceeds. */
  public double upperBound() {
    return counted.upperBound();
  }

  /**
   * The largest distance of any group's count of a category or tag from its share, in members.
   * Below 1 it is perfect: every count is its share, rounded up or down.
   */
  public double shareGap() {
    return counted.fit().gap();
  }

  /**
   * A share gap that no grouping with these sizes and rules is below. From 1 up, none is perfect.
   */
  public double shareGapBound() {
    return counted.shareGapBound();
  }

  /** How many pairs of a group and a category or tag have no member. */
  public long emptyPairs() {
    return counted.fit().emptyPairs();
  }

  /**
   * Whether it is proved that no grouping with these sizes and rules is better in the first goal.
   */
  public boolean optimal() {
    return goals().get(0).optimal();
  }

  /** Each goal that was asked for, from the first, with its own bound and proof. */
  public List<GoalSummary> goals() {
    return counted.goals();
  }

  /** Each attribute's figures, in the order given. */
  public List<AttributeSummary> byAttribute() {
    return counted.byAttribute();
  }

  /** The figures of each column of tags, in the order given. */
  public List<TagSummary> byTags() {
    return counted.byTags();
  }

  /**
   * A sentence on where the goal of diversity has left a category out of a group, or two members
   * from its share. {@link Keep#PROPORTIONS} is the goal that avoids both.
   */
  public Optional<String> departure() {
    return counted.departure();
  }

  /**
   * Sentences for the user: an attribute that looks unsuitable, or sizes that could not be even.
   */
  public List<String> warnings() {
    return warnings;
  }

  Diversity exactRetention() {
    return counted.exactRetention();
  }

  @Override
  public String toString() {
    return "Assignment[members="
        + groups.length
        + ", groups="
        + counted.sizes().length
        + ", retention="
        + retention()
        + ", shareGap="
        + shareGap()
        + (optimal() ? ", optimal" : ", upperBound=" + upperBound())
        + "]"
        + departure()
            .map(line -> "\n" + line + " To mirror the whole, use Keep.PROPORTIONS.")
            .orElse("");
  }
}
