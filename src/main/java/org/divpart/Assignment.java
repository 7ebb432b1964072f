package org.divpart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.divpart.report.Sentences;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/** A group for each member of a roster, with how good the grouping is. Groups count from 0. */
public final class Assignment extends Reported {
  private final int[] groups;

  /** For divpart's own front ends. */
  public Assignment(Figures figures) {
    super(figures);
    groups = figures.wholes("groups");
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
    return figures().wholes("sizes").clone();
  }

  /**
   * The largest distance of a group's mean from the whole's, in SDs of the whole; 0 with no
   * numbers.
   */
  public double meanGap() {
    return figures().real("mean_gap");
  }

  /**
   * The largest distance of a group's SD from the whole's, in SDs of the whole; 0 with no numbers.
   */
  public double sdGap() {
    return figures().real("sd_gap");
  }

  /** A mean gap that no grouping with these sizes and rules is below. */
  public double meanGapBound() {
    return figures().real("mean_gap_bound");
  }

  /** The numeric column in which the mean gap is widest, if there is any gap. */
  public Optional<String> worstNumber() {
    return figures().text("worst_number");
  }

  /** The member who lies so far out in that column as to account for the gap, if one does. */
  public OptionalInt outlier() {
    int member = (int) figures().whole("outlier");
    return member < 0 ? OptionalInt.empty() : OptionalInt.of(member);
  }

  /**
   * The share gap of the members who lack a number to balance; 0 if none does. They are spread
   * evenly first, which may cost the later goals something that their bounds then show.
   */
  public double missingGap() {
    return figures().real("missing_gap");
  }

  /**
   * The largest distance of a group's weight from its share, overall or in a category, as a
   * fraction of the group's share of all the weight; 0 with no weights.
   */
  public double weightGap() {
    return figures().real("weight_gap");
  }

  /** Each group's total weight; empty with no weights. */
  public double[] groupWeights() {
    return figures().reals("group_weights");
  }

  /**
   * The mean share of the homogeneous columns' variation that is left inside the groups, from 0 to
   * 1; 0 with no such column.
   */
  public double spread() {
    return figures().real("spread");
  }

  /** The pairs who share a group, once for each earlier round in which they did. */
  public long repeats() {
    return figures().whole("repeats");
  }

  /** How many wishes are met. */
  public int wishesMet() {
    return (int) figures().whole("wishes_met");
  }

  /** The wishes that are not met, in the order given. */
  public List<Wish> unmetWishes() {
    int[] flat = figures().wholes("unmet_wishes");
    return IntStream.iterate(0, at -> at < flat.length, at -> at + 3)
        .mapToObj(at -> new Wish(flat[at], flat[at + 1], flat[at + 2] == 1))
        .toList();
  }

  /** The names of the groups, or none if they have only numbers. */
  public List<String> groupNames() {
    return figures().texts("group_names");
  }

  /** The members who leave their previous group. */
  public int[] moved() {
    return figures().wholes("moved").clone();
  }

  /** How many members get their first choice, their second and so on, and last none of theirs. */
  public int[] choiceCounts() {
    return figures().wholes("choice_counts").clone();
  }

  /**
   * Which of their choices each member gets, from 1. None of theirs is one more than the last, and
   * a member who made none has 0. It is empty if no one was asked.
   */
  public int[] choiceRanks() {
    return figures().wholes("choice_ranks").clone();
  }

  /** The fewest times that any group has in common. */
  public int commonSlots() {
    return (int) figures().whole("common_slots");
  }

  /** How many groups have fewer times in common than are enough. */
  public int groupsShort() {
    return (int) figures().whole("groups_short");
  }

  /** For each group, the times at which all of its members are free; empty if no one was asked. */
  public List<List<String>> meetingTimes() {
    return figures().rows("meeting_times").stream().map(row -> row.texts("slots")).toList();
  }

  /** The size of each group if those who stay together count as one; empty if none do. */
  public int[] blocks() {
    return figures().wholes("blocks").clone();
  }

  /** The members who are with none of the friends that they named. */
  public int[] withoutFriend() {
    return figures().wholes("without_friend").clone();
  }

  /**
   * A sentence on each member who moves, or is left without a choice or a friend, and on each group
   * that lacks a time.
   */
  public List<String> remarks() {
    return figures().texts("remarks");
  }

  /**
   * In words, the rules that a scored grouping breaks, up to 1,000. A score's best breaks some only
   * if no grouping with its sizes was found to keep them, and other answers break none.
   */
  public List<String> brokenRules() {
    return figures().texts("broken_rules");
  }

  /** The figures of each column of tags, in the order given. */
  public List<TagSummary> byTags() {
    return figures().rows("by_tags").stream()
        .map(
            row ->
                new TagSummary(
                    row.name(),
                    (int) row.whole("categories"),
                    row.real("share_gap"),
                    row.whole("empty_pairs")))
        .toList();
  }

  /** The figures of each numeric column, in the order given. */
  public List<NumberSummary> byNumber() {
    return figures().rows("by_number").stream().map(NumberSummary::new).toList();
  }

  /**
   * Sentences for the user: an attribute that looks unsuitable, or sizes that could not be even.
   */
  public List<String> warnings() {
    return figures().texts("warnings");
  }

  /** Where a later goal falls short and an earlier one has room to spare, how to trade them. */
  public Optional<String> trade() {
    return Sentences.trades(figures(), Assignment::asBuilderCall).findFirst();
  }

  private static String asBuilderCall(String method, String... values) {
    return Prose.fill("%s(\"%s\"%s)", method, values[0], values.length > 1 ? ", " + values[1] : "");
  }

  @Override
  public String toString() {
    return Prose.fill(
        "Assignment[members=%s, groups=%s, retention=%s, shareGap=%s%s%s%s]%s",
        groups.length,
        figures().whole("group_count"),
        retention(),
        shareGap(),
        byNumber().isEmpty() ? "" : ", meanGap=" + meanGap() + ", sdGap=" + sdGap(),
        optimal() ? "" : ", upperBound=" + upperBound(),
        proof(),
        departure()
            .map(line -> "\n" + line + " To mirror the whole, use Keep.PROPORTIONS.")
            .orElse(""));
  }
}
