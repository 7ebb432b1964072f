package org.divpart.report;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Goals;
import org.divpart.NumberSummary;
import org.divpart.schema.Figures;
import org.divpart.schema.Prose;
import org.divpart.support.Buckets;

/** One line for each goal, in what a reader can count in the groups themselves. */
public final class PlainLines {
  private static final int MAX_LABELS_SPELT_OUT = 3;
  private static final int MAX_COLUMNS = 6;

  /**
   * One goal's line.
   *
   * @param goal the goal's name
   * @param reached what was reached
   * @param verdict whether anything better exists
   */
  public record Line(String goal, String reached, String verdict) {
    @Override
    public String toString() {
      return (reached + " " + verdict).strip();
    }
  }

  private final Goals goals;
  private final Assignment assignment;

  private PlainLines(Goals goals, Assignment assignment) {
    this.goals = goals;
    this.assignment = assignment;
  }

  public static List<Line> of(Goals goals, Assignment assignment) {
    PlainLines lines = new PlainLines(goals, assignment);
    return assignment.figures().rows("goals").stream()
        .map(goal -> new Line(goal.name(), lines.reached(goal), goal.text("verdict").orElseThrow()))
        .toList();
  }

  private String reached(Figures goal) {
    List<String> columns = goal.texts("columns");
    if (columns.isEmpty()) {
      return goal.text("state").orElseThrow();
    }
    int more = columns.size() - MAX_COLUMNS;
    return columns.stream()
            .limit(MAX_COLUMNS)
            .map(column -> column + ": " + describe(column, goal.name()) + ".")
            .collect(Collectors.joining(" "))
        + (more > 0 ? " And " + Prose.counted(more, "more column") + "." : "");
  }

  /** A column that is both counted and balanced is told of in its goal's way. */
  private String describe(String column, String goal) {
    Optional<String> counted =
        Tally.allOf(goals).stream()
            .filter(tally -> tally.name().equals(column) && !goal.equals("balance"))
            .findFirst()
            .map(this::counts);
    return counted.orElseGet(
        () ->
            assignment.byNumber().stream()
                .filter(numbers -> numbers.name().equals(column))
                .findFirst()
                .map(PlainLines::averages)
                .orElseThrow());
  }

  private static String averages(NumberSummary numbers) {
    double[] means =
        Arrays.stream(numbers.groupMeans()).filter(mean -> !Double.isNaN(mean)).sorted().toArray();
    String least = NumberTable.text(means[0], numbers);
    String most = NumberTable.text(means[means.length - 1], numbers);
    return least.equals(most)
        ? "each group averages " + least
        : "the groups average from " + least + " to " + most;
  }

  private String counts(Tally tally) {
    int[] sizes = assignment.sizes();
    Buckets members = membersByGroup(assignment.groups(), sizes.length);
    List<Map<Integer, Integer>> groups =
        IntStream.range(0, sizes.length)
            .filter(group -> sizes[group] > 0)
            .mapToObj(group -> tally.among(members.all(group)))
            .toList();
    int labels = tally.labels().size();
    if (labels <= MAX_LABELS_SPELT_OUT) {
      List<String> each =
          IntStream.range(0, labels)
              .mapToObj(
                  label ->
                      range(groups.stream().mapToInt(counts -> counts.getOrDefault(label, 0)))
                          + " '"
                          + tally.labels().get(label)
                          + "'")
              .toList();
      return "each group has "
          + String.join(", ", each.subList(0, labels - 1))
          + (labels > 1 ? " and " : "")
          + each.get(labels - 1);
    }
    String all = Prose.counted(labels, tally.noun());
    String present =
        groups.stream().allMatch(counts -> counts.size() == labels)
            ? "all " + all
            : range(groups.stream().mapToInt(Map::size)) + " of the " + all;
    long within = (long) Math.max(1, Math.ceil(shareGap(tally)));
    return "each group has "
        + present
        + ", and its share of each to within "
        + Prose.counted(within, "member");
  }

  private double shareGap(Tally tally) {
    return Stream.of("by_attribute", "by_tags")
        .flatMap(table -> assignment.figures().rows(table).stream())
        .filter(row -> row.name().equals(tally.name()))
        .mapToDouble(row -> row.real("share_gap"))
        .max()
        .orElseThrow();
  }

  /** As in "2", "2 or 3" and "2 to 5". */
  private static String range(IntStream counts) {
    IntSummaryStatistics found = counts.summaryStatistics();
    int width = found.getMax() - found.getMin();
    return Prose.number(found.getMin())
        + (width == 0 ? "" : (width == 1 ? " or " : " to ") + Prose.number(found.getMax()));
  }

  /** Those who are absent come after the last group. */
  public static Buckets membersByGroup(int[] groupOf, int groups) {
    return Buckets.of(
        groupOf.length, groups + 1, member -> Math.floorMod(groupOf[member], groups + 1));
  }
}
