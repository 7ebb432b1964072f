package org.divpart.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.Note;
import org.divpart.NumberSummary;
import org.divpart.report.NumberTable;
import org.divpart.report.PlainLines;
import org.divpart.report.Sentences;
import org.divpart.report.Tally;
import org.divpart.request.Notes;
import org.divpart.request.Result;
import org.divpart.schema.Figures;
import org.divpart.support.Buckets;
import org.divpart.support.LazyList;
import org.divpart.support.Prose;

/**
 * An answer as the page shows it. {@code Answer} in web/src/core/protocol.ts has the same shape.
 */
public final class GroupsView {
  /** A remark begins with the mark of the member whom it concerns. */
  private static final Pattern REMARK =
      Pattern.compile("(?s)" + Notes.mark('m', "(\\d+)") + "\\s*(.*)\\.");

  private final Goals goals;
  private final Result result;
  private final Notes notes;
  private final Optional<Attribute> sections;

  public GroupsView(Result result, Notes notes, Optional<Attribute> sections) {
    this.sections = sections;
    this.result = result;
    this.notes = notes;
    goals = result.goals();
  }

  public Map<String, Object> json() {
    List<Assignment> rounds = result.rounds().stream().map(Assignment::new).toList();
    boolean isOneRound = result.rounds().get(0) == result.figures();
    return Map.of(
        "groups",
        new LazyList<>(rounds.get(0).sizes().length, result.groups()::nameOf),
        "rounds",
        rounds.stream().map(this::round).toList(),
        "ofSchedule",
        isOneRound ? List.of() : List.of(ofSchedule(result.figures())),
        "isProved",
        // Of a schedule as a whole, only the repeats are proved.
        isOneRound
            ? result.figures().flag("all_proved")
            : result.figures().flag("optimal") && rounds.get(0).goals().size() == 1);
  }

  private static Map<String, Object> ofSchedule(Figures all) {
    return line(
        "repeats",
        String.join(" ", all.texts("words")),
        "",
        List.of((double) all.whole("repeats")));
  }

  private static Map<String, Object> line(
      String goal, String reached, String verdict, List<Double> figures) {
    return Map.of("goal", goal, "reached", reached, "verdict", verdict, "figures", figures);
  }

  private Map<String, Object> round(Assignment shown) {
    List<String> breaches = new ArrayList<>();
    if (!shown.brokenRules().isEmpty()) {
      sections.ifPresent(column -> breaches.addAll(strangers(shown, column)));
      breaches.addAll(result.unworded().texts("breaches"));
    }
    return Map.of(
        "groupOf", shown.groups(),
        "lines", lines(shown),
        "makeUp", makeUp(shown),
        "times", shown.meetingTimes(),
        "broken", breaches.stream().map(this::breach).toList(),
        "remarks", remarks(shown).stream().map(GroupsView::remark).toList(),
        "moved", shown.moved(),
        "trades", shown.figures().rows("trade").stream().map(GroupsView::trade).toList());
  }

  /** A breach for each member who is not of the section that most of their group are of. */
  private static List<String> strangers(Assignment shown, Attribute sections) {
    Buckets members = PlainLines.membersByGroup(shown.groups(), shown.sizes().length);
    List<String> breaches = new ArrayList<>();
    for (int group = 0; group < shown.sizes().length; group++) {
      int[] own = IntStream.of(members.all(group)).map(sections::categoryOf).sorted().toArray();
      // The median is the majority, if there is one.
      IntStream.of(members.all(group))
          .filter(member -> sections.categoryOf(member) != own[own.length / 2])
          .forEach(
              member ->
                  breaches.add(Notes.mark('m', member) + " is in a group of another section"));
    }
    return breaches;
  }

  private static Map<String, Object> remark(String marked) {
    Matcher parts = REMARK.matcher(marked);
    return parts.matches()
        ? Map.of("member", Integer.parseInt(parts.group(1)), "text", parts.group(2))
        : Map.of("member", -1, "text", marked);
  }

  private Map<String, Object> breach(String marked) {
    Note note = notes.worded(marked, null, false);
    return Map.of(
        "text",
        note.text(),
        "members",
        note.members(),
        "groups",
        note.groups().stream().map(result.groups()::nameOf).toList());
  }

  private List<Object> lines(Assignment shown) {
    List<Object> lines = new ArrayList<>();
    for (PlainLines.Line line : PlainLines.of(goals, shown)) {
      double value = shown.goals().get(lines.size()).value();
      List<Double> figures = new ArrayList<>(List.of(value));
      // Among choices, the members with each worse rank decide before those with a better one.
      int[] counts = line.goal().equals("choices") ? shown.choiceCounts() : new int[0];
      for (int rank = counts.length - 1; rank > 0; rank--) {
        figures.add((double) counts[rank]);
      }
      lines.add(line(line.goal(), line.reached(), line.verdict(), figures));
    }
    return lines;
  }

  private static Map<String, Object> trade(Figures row) {
    return Map.of(
        "short",
        row.name(),
        "spare",
        row.text("spare").orElseThrow(),
        "enough",
        row.real("enough"));
  }

  private static List<String> remarks(Assignment shown) {
    int[] ranks = shown.choiceRanks();
    int none = shown.choiceCounts().length;
    return Stream.of(
            shown.unmetWishes().stream()
                .map(wish -> Sentences.words(wish, member -> Notes.mark('m', member)) + "."),
            shown.remarks().stream(),
            IntStream.range(0, ranks.length)
                .filter(member -> ranks[member] > 1 && ranks[member] < none)
                .mapToObj(
                    member ->
                        Notes.mark('m', member)
                            + " gets their "
                            + Prose.ordinal(ranks[member])
                            + " choice."))
        .flatMap(some -> some)
        .toList();
  }

  /** For each column, a text for each group. */
  private List<Object> makeUp(Assignment shown) {
    int groups = shown.sizes().length;
    Buckets members = PlainLines.membersByGroup(shown.groups(), groups);
    List<Object> columns = new ArrayList<>();
    for (Tally tally : Tally.allOf(goals)) {
      columns.add(column(tally.name(), groups, group -> counted(tally, members.all(group))));
    }
    for (NumberSummary numbers : shown.byNumber()) {
      double[] means = numbers.groupMeans();
      columns.add(
          column(
              numbers.name(),
              groups,
              group -> "average " + NumberTable.text(means[group], numbers)));
    }
    double[] totals = shown.groupWeights();
    for (Figures row : shown.figures().rows("by_weights").stream().limit(1).toList()) {
      columns.add(column(row.name(), groups, group -> Prose.total(totals[group]) + " in all"));
    }
    for (Figures row : shown.figures().rows("by_homogeneous")) {
      List<String> values = row.texts("group_values");
      if (!values.isEmpty()) {
        columns.add(column(row.name(), groups, values::get));
      }
    }
    return columns;
  }

  private Map<String, Object> column(String name, int groups, IntFunction<String> text) {
    return Map.of("column", name, "byGroup", IntStream.range(0, groups).mapToObj(text).toList());
  }

  private static String counted(Tally tally, int[] members) {
    return tally.among(members).entrySet().stream()
        .map(count -> tally.labels().get(count.getKey()) + "\u00a0\u00d7" + count.getValue())
        .collect(Collectors.joining(", "));
  }
}
