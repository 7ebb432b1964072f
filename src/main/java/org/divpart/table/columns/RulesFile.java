package org.divpart.table.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.Rules;
import org.divpart.support.Labels;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.TableException;

/**
 * A small table of rules, one to a row, that names members by their ids, or as in "row 12":
 *
 * <pre>
 * together,Ada,Ben
 * apart,Cy,Dee,Eli
 * pinned,Flo,2
 * never_alone,gender,F
 * rather_with,Gus,Hal,Ida
 * </pre>
 */
public final class RulesFile {
  private static final String TOGETHER = "together";
  private static final String APART = "apart";
  private static final String PINNED = "pinned";
  private static final String NEVER_ALONE = "never_alone";
  private static final String RATHER_WITH = "rather_with";
  private static final String RATHER_NOT_WITH = "rather_not_with";
  private static final List<String> KEYWORDS =
      List.of(
          TOGETHER,
          APART,
          PINNED,
          NEVER_ALONE,
          RATHER_WITH,
          RATHER_NOT_WITH,
          "never-alone",
          "never alone");

  private record Line(long number, String keyword, List<String> values) {}

  private final List<Line> lines = new ArrayList<>();

  public RulesFile(Input input) throws IOException {
    try {
      input.sheet(ReadOptions.GUESS, KEYWORDS, note -> {}).read(this::add);
    } catch (TableException fault) {
      throw new TableException("in the rules file, " + fault.getMessage());
    }
  }

  private boolean add(Row row) {
    List<String> cells =
        row.cells().stream().map(Labels::trim).filter(cell -> !cell.isEmpty()).toList();
    String keyword = cells.isEmpty() ? "#" : Labels.key(cells.get(0)).replaceAll("[- ]", "_");
    if (keyword.startsWith("#") || (keyword.equals("rule") && lines.isEmpty())) {
      return true; // a comment, or a header
    }
    if (!KEYWORDS.contains(keyword)) {
      throw new TableException(
          "row "
              + row.number()
              + " starts with "
              + Labels.quoted(cells.get(0))
              + "; it must start with a cell that holds together, apart, pinned or never_alone, or the wish rather_with or rather_not_with");
    }
    if (cells.size() < 3 || (keyword.equals(PINNED) && cells.size() > 3)) {
      String needed =
          keyword.equals(PINNED)
              ? "an id and a group"
              : keyword.equals(NEVER_ALONE) ? "a column and a category" : "at least two ids";
      throw new TableException(
          "row " + row.number() + " must have " + needed + " after " + keyword);
    }
    return lines.add(new Line(row.number(), keyword, cells.subList(1, cells.size())));
  }

  /** Asks the roster for the columns that the rules name. */
  public void wantColumns(RosterFile roster) {
    for (Line line : lines) {
      if (line.keyword.equals(NEVER_ALONE)) {
        roster.wantLabels(columnOf(line, roster));
      }
    }
  }

  /** Adds the rules and the wishes, once the roster has been read. */
  public void addTo(Rules.Builder rules, Goals.Builder goals, RosterFile roster, GroupNames groups)
      throws IOException {
    Set<String> named = new LinkedHashSet<>();
    lines.forEach(line -> named.addAll(ids(line)));
    Map<String, List<Integer>> found = named.isEmpty() ? Map.of() : roster.ids().find(named);
    if (!roster.ids().hasColumn()
        && named.stream().anyMatch(id -> !Labels.key(id).matches("row \\d+"))) {
      throw new TableException(
          "the rules file names members, so --id must say which column holds their ids");
    }
    for (Line line : lines) {
      int[] members =
          ids(line).stream().mapToInt(id -> member(line, id, found.get(id), roster)).toArray();
      switch (line.keyword) {
        case TOGETHER -> rules.together(members);
        case APART -> rules.apart(members);
        case RATHER_WITH ->
            others(line, members).forEach(other -> goals.ratherWith(members[0], other));
        case RATHER_NOT_WITH ->
            others(line, members).forEach(other -> goals.ratherNotWith(members[0], other));
        case PINNED ->
            rules.pinned(
                members[0],
                groups.ofPin(
                    line.values.get(1),
                    place(line) + " holds " + Labels.quoted(line.values.get(1))));
        case NEVER_ALONE -> {
          Attribute attribute = roster.attribute(columnOf(line, roster));
          line.values.stream()
              .skip(1)
              .forEach(text -> rules.neverAlone(attribute, roster.minority(attribute, text)));
        }
        default -> throw new IllegalStateException("there is no rule " + line.keyword);
      }
    }
  }

  /** Those whom the first member's wish is about. */
  private static IntStream others(Line line, int[] members) {
    if (Arrays.stream(members).skip(1).anyMatch(other -> other == members[0])) {
      throw new TableException(
          place(line)
              + " has a wish of "
              + Labels.quoted(line.values.get(0))
              + " about themselves");
    }
    return Arrays.stream(members).skip(1);
  }

  private static List<String> ids(Line line) {
    return line.values.subList(
        0,
        line.keyword.equals(NEVER_ALONE)
            ? 0
            : line.keyword.equals(PINNED) ? 1 : line.values.size());
  }

  private static int columnOf(Line line, RosterFile roster) {
    return roster.table().column(line.values.get(0), place(line));
  }

  private static int member(Line line, String id, List<Integer> matches, RosterFile roster) {
    if (matches.size() != 1) {
      throw new TableException(
          place(line)
              + " names "
              + Labels.quoted(id)
              + ", but "
              + (matches.isEmpty()
                  ? "no member has that id"
                  : "several ids differ from it only in case")
              + "."
              + roster.ids().suggestion(id));
    }
    return matches.get(0);
  }

  private static String place(Line line) {
    return "row " + line.number + " of the rules file";
  }
}
