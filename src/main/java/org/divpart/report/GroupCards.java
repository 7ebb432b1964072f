package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.support.Buckets;
import org.divpart.support.Prose;

/**
 * A card for each group, with its times to meet and its members, each with what they got or lack.
 */
final class GroupCards {
  private static final int MAX_MEMBERS_LISTED = 20_000;
  private static final int ROOMY_CARDS = 48;
  private static final int SHORT_CARD = 40;
  private static final int MAX_TIMES = 6;

  private GroupCards() {}

  static void draw(Html html, Assignment assignment, Telling telling) {
    draw(
        html,
        assignment.groups(),
        assignment.sizes().length,
        assignment.meetingTimes(),
        marks(assignment),
        telling);
  }

  static void draw(
      Html html,
      int[] groupOf,
      int groups,
      List<List<String>> times,
      Map<Integer, List<String>> marks,
      Telling telling) {
    if (groupOf.length > MAX_MEMBERS_LISTED) {
      html.add(
          "<p class=\"note\">There are too many to list here; the table of groups has them all.</p>");
      return;
    }
    Buckets members = PlainLines.membersByGroup(groupOf, groups);
    html.add("<div class=\"cards {}\">", groups > ROOMY_CARDS ? "many" : "few");
    for (int group = 0; group < groups + Math.min(1, members.size(groups)); group++) {
      html.add(
          "<div class=\"card {}\"><h3><bdi>{}</bdi></h3>",
          members.size(group) > SHORT_CARD ? "long" : "short",
          group == groups ? "Absent" : Prose.groupTitle(telling.groupName().apply(group)));
      if (members.size(group) == 0 || group < times.size()) {
        html.add(
            "<p class=\"aside\"><bdi>{}</bdi></p>",
            members.size(group) == 0 ? "Stays empty" : meeting(times.get(group)));
      }
      html.add("<ul>");
      for (int member : members.all(group)) {
        html.add("<li><bdi>{}</bdi>", telling.memberName().apply(member));
        marks
            .getOrDefault(member, List.of())
            .forEach(mark -> html.add(" <span class=\"aside\">({})</span>", mark));
        html.add("</li>");
      }
      html.add("</ul></div>");
    }
    html.add("</div>");
  }

  private static String meeting(List<String> times) {
    return times.isEmpty()
        ? "No time in common"
        : "All free: "
            + String.join(", ", times.subList(0, Math.min(MAX_TIMES, times.size())))
            + (times.size() > MAX_TIMES ? ", and more" : "");
  }

  /** Only what departs from the best is marked. */
  private static Map<Integer, List<String>> marks(Assignment assignment) {
    Map<Integer, List<String>> marks = new HashMap<>();
    BiConsumer<Integer, String> mark =
        (member, text) -> marks.computeIfAbsent(member, none -> new ArrayList<>()).add(text);
    Arrays.stream(assignment.moved()).forEach(member -> mark.accept(member, "moved"));
    int[] ranks = assignment.choiceRanks();
    int none = assignment.choiceCounts().length;
    IntStream.range(0, ranks.length)
        .filter(member -> ranks[member] > 1)
        .forEach(
            member ->
                mark.accept(
                    member,
                    ranks[member] == none
                        ? "not their choice"
                        : Prose.ordinal(ranks[member]) + " choice"));
    Arrays.stream(assignment.withoutFriend())
        .forEach(member -> mark.accept(member, "no friend here"));
    return marks;
  }
}
