package org.divpart.report;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.Goals;
import org.divpart.NumberSummary;
import org.divpart.schema.Figures;
import org.divpart.support.Buckets;
import org.divpart.support.Prose;

/** One line for each goal, in what a reader can count in the groups themselves. */
public final class PlainLines {
  private static final int MAX_LABELS_SPELT_OUT = 3;
  private static final int MAX_COLUMNS = 6;

  /**
   * One goal's line.
   *
   * @param goal the goal's name
   * @param reached what was reached, with a line break between columns
   * @param verdict whether anything better exists
   */
  public record Line(String goal, String reached, String verdict) {
    @Override
    public String toString() {
      return (reached.replace('\n', ' ') + " " + verdict).strip();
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
    List<String> lines =
        columns.stream()
            .limit(MAX_COLUMNS)
            .flatMap(
                column ->
                    describe(column, goal.name()).map(text -> column + ": " + text + ".").stream())
            .toList();
    int more = columns.size() - lines.size(); // a matrix has no line of its own
    return lines.isEmpty()
        ? goal.text("state").orElseThrow()
        : String.join("\n", lines)
            + (more > 0 ? "\nAnd " + Prose.counted(more, "more column") + "." : "");
  }

  /** A column that serves several goals is told of in this goal's way. */
  private Optional<String> describe(String column, String goal) {
    return switch (goal) {
      case "balance" -> averages(column);
      case "weights", "homogeneous" -> words("by_" + goal, column);
      default ->
          words("by_weights", column)
              .filter(words -> goal.equals(column))
              .or(
                  () ->
                      Tally.allOf(goals).stream()
                          .filter(tally -> tally.name().equals(column))
                          .findFirst()
                          .map(this::counts))
              .or(() -> averages(column))
              .or(() -> words("by_homogeneous", column));
    };
  }

  private Optional<String> words(String table, String column) {
    return assignment.figures().rows(table).stream()
        .filter(row -> row.name().equals(column))
        .findFirst()
        .flatMap(row -> row.text("words"));
  }

  private Optional<String> averages(String column) {
    return assignment.byNumber().stream()
        .filter(numbers -> numbers.name().equals(column))
        .findFirst()
        .map(PlainLines::averages);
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
    int labels = tally.labels().size();
    int[] sizes = assignment.sizes();
    Buckets members = membersByGroup(assignment.groups(), sizes.length);
    IntSummaryStatistics present = new IntSummaryStatistics();
    List<IntSummaryStatistics> ofLabel =
        Stream.generate(IntSummaryStatistics::new)
            .limit(labels > MAX_LABELS_SPELT_OUT ? 0 : labels)
            .toList();
    for (int group : IntStream.range(0, sizes.length).filter(each -> sizes[each] > 0).toArray()) {
      Map<Integer, Integer> counts = tally.among(members.all(group));
      present.accept(counts.size());
      IntStream.range(0, ofLabel.size())
          .forEach(label -> ofLabel.get(label).accept(counts.getOrDefault(label, 0)));
    }
    if (!ofLabel.isEmpty()) {
      return "each group has " + speltOut(ofLabel, tally.labels());
    }
    return Prose.fill(
        "each group has %s%s, and its share of each to within %s",
        present.getMin() == labels ? "all " : range(present) + " of the ",
        Prose.counted(labels, tally.noun()),
        Prose.counted((long) Math.max(1, Math.ceil(shareGap(tally))), "member"));
  }

  private static String speltOut(List<IntSummaryStatistics> counts, List<String> labels) {
    StringBuilder text = new StringBuilder();
    for (int place = 0; place < labels.size(); place++) {
      String label = labels.get(place);
      // A count must not run into a label that is a number.
      text.append(place == 0 ? "" : place + 1 == labels.size() ? " and " : ", ")
          .append(range(counts.get(place)))
          .append(label.matches("(?s)\\d.*") ? " with '" : " '")
          .append(label)
          .append("'");
    }
    return text.toString();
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
  private static String range(IntSummaryStatistics found) {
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
