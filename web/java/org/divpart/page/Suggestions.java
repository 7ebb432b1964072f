package org.divpart.page;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.table.Moment;

/**
 * Guesses what each column is for, from its heading and its cells. A wrong guess costs the user one
 * click, and a column of doubtful use is left out. The uses are those of web/src/work/uses.ts.
 */
final class Suggestions {
  private static final Pattern NAME = Pattern.compile(".*name|nom|pr.nom|nombre|nome|naam");
  private static final Pattern PERSON =
      Pattern.compile("student|pupil|child|member|person|participant|player|guest");
  private static final Pattern NOT_A_NAME =
      Pattern.compile(
          "user(name)?|file(name)?|teacher|parent|school|group|team|class|project|friend.*");
  private static final Pattern ID =
      Pattern.compile(".?id|no|nr|number|code|zip|postcode|phone|e?mail|timestamp|time|date");
  private static final Pattern REFUSAL =
      Pattern.compile("refus.*|avoid|not|never|apart|separate|rivals?|conflicts?");
  private static final Pattern FRIEND = Pattern.compile("friends?\\d*|budd(y|ies)|with|partners?");
  private static final Pattern SECTION = Pattern.compile("section|period");
  private static final Pattern GROUP = Pattern.compile("(group|team)(_\\d+)?");
  private static final Pattern ROUND = Pattern.compile("(round|week)[_ ]?\\d+");
  private static final Pattern CHOICE = Pattern.compile("(choice|preference|pick)\\d*");
  private static final Pattern ABSENCE = Pattern.compile("absent|away");
  private static final Pattern DAY =
      Pattern.compile("(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");
  private static final Pattern TIMES = Pattern.compile("free|availab.*");

  /** Groups can hardly have their share of more categories than this. */
  private static final int MAX_CATEGORIES = 12;

  private static final int MAX_TAGS = 30;

  /** Numbers with so few values, such as school years, are categories. */
  private static final int MAX_NUMBERED_CATEGORIES = 4;

  /** Each further column of a kind dilutes the others. */
  private static final int MAX_OF_A_KIND = 4;

  /** So many cells tell what a column holds. */
  private static final int SAMPLE = 200;

  private final List<PageColumn> names;
  private final Map<PageColumn, String> uses = new HashMap<>();

  Suggestions(List<PageColumn> columns) {
    names = namesAmong(columns);
    boolean hasHeader = columns.stream().anyMatch(column -> !column.heading().isEmpty());
    for (PageColumn column : columns) {
      // What stands under no heading is a remark in the margin.
      boolean isStray = hasHeader && column.heading().isEmpty();
      String use = names.contains(column) ? "name" : isStray ? "ignore" : guess(column);
      int limit =
          switch (use) {
            case "mirror", "balance", "tags" -> MAX_OF_A_KIND;
            case "section", "absent" -> 1;
            default -> Integer.MAX_VALUE;
          };
      if (use.equals("previous")) {
        uses.replaceAll(
            (earlier, its) -> its.equals(use) ? "ignore" : its); // the last are the present ones
      }
      uses.put(column, Collections.frequency(uses.values(), use) < limit ? use : "ignore");
    }
  }

  String useOf(PageColumn column) {
    return uses.get(column);
  }

  /** One column of whole names, or a first and a last name; failing those, an id. */
  private static List<PageColumn> namesAmong(List<PageColumn> columns) {
    List<PageColumn> varied =
        columns.stream()
            .filter(column -> 2 * column.filled().size() > column.cells().size())
            .toList();
    List<PageColumn> named =
        varied.stream()
            .filter(column -> column.headingHas(NAME) && !column.headingHas(NOT_A_NAME))
            .toList();
    if (!named.isEmpty()) {
      boolean inParts =
          named
              .get(0)
              .headingHas(Pattern.compile("(first|last|given|family|fore|sur|vor|nach).*|pr.nom"));
      return named.subList(0, Math.min(named.size(), inParts || !named.get(0).isUnique() ? 2 : 1));
    }
    List<Predicate<PageColumn>> signs =
        List.of(
            column -> column.headingHas(PERSON) && isMostlyDifferent(column) && !isNumeric(column),
            column ->
                isMostlyDifferent(column)
                    && !isNumeric(column)
                    && !mostly(column.filled(), cell -> Moment.of(cell) != null),
            column -> column.isUnique() && column.headingHas(ID),
            column -> columns.size() == 1);
    return signs.stream().flatMap(sign -> varied.stream().filter(sign)).limit(1).toList();
  }

  private String guess(PageColumn column) {
    String heading = Labels.key(column.heading());
    if (column.filled().isEmpty()) {
      return "ignore";
    } else if (GROUP.matcher(heading).matches()) {
      return "previous";
    } else if (ROUND.matcher(heading).matches()) {
      return "avoid";
    } else if (namesOthers(column)) {
      return column.headingHas(REFUSAL)
          ? "neverWith"
          : column.headingHas(FRIEND) ? "friends" : "ignore";
    } else if (isTimes(column)) {
      return "times";
    } else if (column.headingHas(ABSENCE)) {
      return mostly(column.tags(), tag -> tag.matches("\\d+")) ? "absent" : "ignore";
    } else if (column.keys().size() < 2 && column.filled().size() == column.cells().size()) {
      return "ignore";
    } else if (column.headingHas(CHOICE) && column.keys().size() <= column.cells().size() / 2) {
      return "choice";
    } else if (column.headingHas(SECTION)
        && column.filled().size() == column.cells().size()
        && isCategories(column)) {
      return "section";
    } else if (isNumeric(column) && column.keys().size() > MAX_NUMBERED_CATEGORIES) {
      return column.headingHas(ID) || isSerial(column) ? "ignore" : "balance";
    } else if (column.tags().size() < column.keys().size() && column.tags().size() <= MAX_TAGS) {
      return "tags";
    }
    return isCategories(column) ? "mirror" : "ignore";
  }

  private boolean namesOthers(PageColumn column) {
    return names.size() == 1
        && names.get(0).isUnique()
        && (!isNumeric(column) || column.headingHas(FRIEND) || column.headingHas(REFUSAL))
        && (mostly(column.tags(), this::isAName) || mostly(column.filled(), this::isAName));
  }

  private boolean isAName(String text) {
    return names.get(0).keys().contains(Labels.key(text));
  }

  /** A survey's grid has the day in its heading, as in "When are you free? [Monday]". */
  private static boolean isTimes(PageColumn column) {
    return column.heading().endsWith("]") && column.headingHas(DAY)
        || (column.headingHas(TIMES) || column.tags().size() < column.keys().size())
            && mostly(
                column.tags(),
                tag -> Labels.words(tag).stream().anyMatch(word -> DAY.matcher(word).matches()));
  }

  private static boolean isCategories(PageColumn column) {
    return column.keys().size() <= Math.min(MAX_CATEGORIES, Math.max(2, column.cells().size() / 2));
  }

  private static boolean isMostlyDifferent(PageColumn column) {
    return 5 * column.keys().size() >= 4 * column.cells().size();
  }

  private static boolean isNumeric(PageColumn column) {
    return column.filled().stream().allMatch(cell -> Labels.isNoValue(cell) || isANumber(cell))
        && !column.filled().stream().allMatch(Labels::isNoValue);
  }

  private static boolean isANumber(String cell) {
    return Numeral.ofQuantity(cell) != null;
  }

  /** The first cell that keeps a column of numbers from being balanced, or −1. */
  int strayCell(PageColumn column) {
    List<String> cells = column.cells();
    return !useOf(column).equals("ignore")
            || column.headingHas(ID)
            || !mostly(column.filled(), Suggestions::isANumber)
        ? -1
        : IntStream.range(0, cells.size())
            .filter(row -> !Labels.isNoValue(cells.get(row)) && !isANumber(cells.get(row)))
            .findFirst()
            .orElse(-1);
  }

  /** Whole numbers that only tell the rows apart: long ones, or 1, 2, 3 and so on. */
  private static boolean isSerial(PageColumn column) {
    List<String> cells = column.cells();
    return column.isUnique()
        && (cells.stream().allMatch(cell -> cell.matches("0\\d+|\\d{7,}"))
            || IntStream.range(0, cells.size())
                .allMatch(row -> cells.get(row).equals(Integer.toString(row + 1))));
  }

  private static boolean mostly(List<String> texts, Predicate<String> test) {
    return 2 * texts.stream().limit(SAMPLE).filter(test).count() > Math.min(SAMPLE, texts.size());
  }
}
