package org.divpart;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.goal.balance.GapBound;

/** A group for each member of a roster, with how good the grouping is. Groups count from 0. */
public final class Assignment extends Tallied {
  private final int[] groups;
  private final List<String> brokenRules;
  private final List<String> warnings;

  Assignment(int[] groups, Tally counted, List<String> warnings, List<String> brokenRules) {
    super(counted);
    this.brokenRules = List.copyOf(brokenRules);
    this.groups = groups;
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
    return counted().sizes().clone();
  }

  /**
   * The largest distance of a group's mean from the whole's, in SDs of the whole; 0 with no
   * numbers.
   */
  public double meanGap() {
    return figureOf("balance");
  }

  /**
   * The largest distance of a group's SD from the whole's, in SDs of the whole; 0 with no numbers.
   */
  public double sdGap() {
    return byNumber().stream().mapToDouble(NumberSummary::sdGap).max().orElse(0);
  }

  /** A mean gap that no grouping with these sizes and rules is below. */
  public double meanGapBound() {
    return GapBound.beside(counted().meanGapBound(), meanGap());
  }

  /**
   * The share gap of the members who lack a number to balance; 0 if none does. They are spread
   * evenly first, which may cost the later goals something that their bounds then show.
   */
  public double missingGap() {
    return counted().missingGap();
  }

  /** The pairs who share a group, once for each earlier round in which they did. */
  public long repeats() {
    return (long) figureOf("repeats");
  }

  /** How many wishes are met. */
  public int wishesMet() {
    return (int) figureOf("wishes");
  }

  /** The wishes that are not met, in the order given. */
  public List<Wish> unmetWishes() {
    return counted().unmetWishes();
  }

  /**
   * In words, the rules that a scored grouping breaks, up to 1,000. A score's best breaks some only
   * if no grouping with its sizes was found to keep them, and other answers break none.
   */
  public List<String> brokenRules() {
    return brokenRules;
  }

  private double figureOf(String goal) {
    return counted().goal(goal).map(GoalSummary::value).orElse(0.0);
  }

  @Override
  public List<GoalSummary> goals() {
    // A grouping that breaks the rules is not among those that the proofs speak of.
    return brokenRules.isEmpty()
        ? counted().goals()
        : counted().goals().stream()
            .map(goal -> new GoalSummary(goal.name(), goal.value(), goal.bound(), false))
            .toList();
  }

  /** The figures of each column of tags, in the order given. */
  public List<TagSummary> byTags() {
    return counted().byTags();
  }

  /** The figures of each numeric column, in the order given. */
  public List<NumberSummary> byNumber() {
    return counted().byNumber();
  }

  /**
   * Sentences for the user: an attribute that looks unsuitable, or sizes that could not be even.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** The same as {@link #groups}, without the copy. */
  int[] sharedGroups() {
    return groups;
  }

  Assignment noting(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Assignment(groups, counted(), all, brokenRules);
  }

  Assignment breaking(List<String> rules) {
    return new Assignment(groups, counted(), warnings, rules);
  }

  @Override
  public String toString() {
    return "Assignment[members="
        + groups.length
        + ", groups="
        + counted().sizes().length
        + ", retention="
        + retention()
        + ", shareGap="
        + shareGap()
        + (byNumber().isEmpty() ? "" : ", meanGap=" + meanGap() + ", sdGap=" + sdGap())
        + (optimal() ? ", optimal" : ", upperBound=" + upperBound())
        + "]"
        + departure()
            .map(line -> "\n" + line + " To mirror the whole, use Keep.PROPORTIONS.")
            .orElse("");
  }
}
