package org.divpart.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.request.RankCells;
import org.divpart.support.Labels;

/**
 * Tells what shape each column's answers have, so that the page knows what to ask. What they mean
 * is for the user to say: no word of a question is read.
 */
final class Shapes {
  /** web/src/core/protocol.ts has the same, in small letters. */
  enum Shape {
    ADDRESSES,
    IDS,
    CLASSMATES,
    TIMES,
    /** A column for each of some things, with a member's rank of it. */
    RANKS,
    /** Columns in which a member names a different one of a few things each time. */
    CHOICES,
    GROUPS,
    ROUNDS,
    LISTS,
    CATEGORIES,
    NUMBERS,
    OTHER
  }

  /** The columns that answer one question. */
  record Field(Shape shape, List<PageColumn> columns) {}

  /** The headings that divpart itself writes. */
  private static final Pattern OWN_GROUPS = Pattern.compile("group(_\\d+|_name)?");

  private static final Pattern OWN_ROUNDS = Pattern.compile("round_\\d+");

  /** Groups can hardly have their share of more categories than this. */
  private static final int MAX_CATEGORIES = 12;

  /** Nor does a form offer more boxes to tick. */
  private static final int MAX_TAGS = 60;

  /** Numbers with so few values, such as school years, are categories. */
  private static final int MAX_NUMBERED_CATEGORIES = 4;

  private final List<PageColumn> columns;
  private final NameColumns names;

  Shapes(List<PageColumn> columns, NameColumns names) {
    this.columns = columns;
    this.names = names;
  }

  /** Every column is in one. */
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (int place = 0; place < columns.size(); ) {
      Field field = fieldAt(place);
      fields.add(field);
      place += field.columns.size();
    }
    return fields;
  }

  private Field fieldAt(int place) {
    PageColumn first = columns.get(place);
    List<PageColumn> rounds = runAt(place, (one, next) -> isOwn(OWN_ROUNDS, next));
    if (!rounds.isEmpty()) {
      return new Field(Shape.ROUNDS, rounds);
    }
    Shape alone = shapeOf(first);
    if (alone == Shape.CLASSMATES) {
      return new Field(
          alone, runAt(place, (one, next) -> one == next || areNumberedAlike(one, next)));
    }
    if (List.of(Shape.GROUPS, Shape.ADDRESSES, Shape.IDS).contains(alone)) {
      return new Field(alone, List.of(first));
    }
    List<PageColumn> grid = runAt(place, (one, next) -> !question(one).isEmpty());
    List<PageColumn> days =
        grid.size() > 1 ? grid : runAt(place, (one, next) -> isHeadedByATime(next));
    boolean listTimes = days.stream().anyMatch(Shapes::holdsTimes);
    if (days.size() > 1
        && (listTimes || TimeWords.areTimes(days.stream().map(Shapes::item).toList()))) {
      return new Field(Shape.TIMES, days);
    }
    // Without a question, "Club 2" could be a rank as well as a choice, but "2nd choice" could not.
    List<PageColumn> ranks =
        grid.size() > 1
            ? grid
            : runAt(
                place,
                (one, next) ->
                    shareTheirLabels(one, next)
                        && holdsRanks(next, MAX_TAGS)
                        && !next.mostly(cell -> cell.matches("\\p{L}.*\\d")));
    // Ranks in words may tie. Plain numbers that do are more likely ratings.
    if (ranks.size() > 1
        && ranks.stream().allMatch(column -> holdsRanks(column, ranks.size()))
        && (differInEachRow(ranks) || grid.size() > 1 && !first.holdsNumbers())) {
      return new Field(Shape.RANKS, ranks);
    }
    List<PageColumn> choices = runAt(place, Shapes::shareTheirLabels);
    while (choices.size() > 1 && !differInEachRow(choices)) {
      choices = choices.subList(0, choices.size() - 1);
    }
    boolean areRatings = grid.size() > 1 && first.holdsNumbers();
    return choices.size() > 1 && alone != Shape.TIMES && !areRatings
        ? new Field(Shape.CHOICES, choices)
        : new Field(alone, List.of(first));
  }

  /** The columns from one on that have its question, if any, and pass a test beside it. */
  private List<PageColumn> runAt(int place, BiPredicate<PageColumn, PageColumn> areAlike) {
    int end = place;
    PageColumn first = columns.get(place);
    while (end < columns.size()
        && question(first).equals(question(columns.get(end)))
        && areAlike.test(first, columns.get(end))) {
      end++;
    }
    return columns.subList(place, end);
  }

  private Shape shapeOf(PageColumn column) {
    int different = column.keys().size();
    if (different == 0) {
      return Shape.OTHER;
    } else if (isOwn(OWN_GROUPS, column)) {
      return Shape.GROUPS;
    } else if (!names.namedIn(column).isEmpty()) {
      return Shape.CLASSMATES;
    } else if (column.holdsAddresses()) {
      return Shape.ADDRESSES;
    } else if (column.holdsIds()) {
      return Shape.IDS;
    } else if (holdsTimes(column)) {
      return Shape.TIMES;
    } else if (column.holdsNumbers() && different > MAX_NUMBERED_CATEGORIES) {
      return column.countsTheRows() ? Shape.OTHER : Shape.NUMBERS;
    } else if (column.tags().size() < different && column.tags().size() <= MAX_TAGS) {
      return Shape.LISTS;
    }
    return holdsCategories(column) ? Shape.CATEGORIES : Shape.OTHER;
  }

  /** As "Friend 1" and "Friend 2" are. */
  private static boolean areNumberedAlike(PageColumn one, PageColumn next) {
    return !one.heading().isEmpty()
        && one.heading().replaceAll("\\d", "").equals(next.heading().replaceAll("\\d", ""));
  }

  private static boolean isOwn(Pattern heading, PageColumn column) {
    return heading.matcher(Labels.key(column.heading())).matches();
  }

  /** What a grid's heading has before its item, as in "Free? [Monday]"; or nothing. */
  static String question(PageColumn column) {
    String heading = column.heading();
    int end = heading.endsWith("]") ? heading.lastIndexOf('[') : heading.lastIndexOf(" - ");
    return heading.substring(0, Math.max(0, end)).strip();
  }

  private static String item(PageColumn column) {
    return column.heading().substring(question(column).length());
  }

  private static boolean isHeadedByATime(PageColumn column) {
    return TimeWords.mayBeATime(column.heading()) && column.tags().size() <= MAX_CATEGORIES;
  }

  /** One date in each cell is a birthday, or the moment of answering. */
  private static boolean holdsTimes(PageColumn column) {
    return column.tags().size() <= MAX_TAGS
        && (column.tags().size() < column.keys().size() || !column.holdsDates())
        && !column.holdsNumbers()
        && TimeWords.areTimes(column.tags());
  }

  private static boolean holdsRanks(PageColumn column, int ranks) {
    return column.keys().stream()
        .mapToInt(RankCells::rankIn)
        .allMatch(rank -> rank >= 0 && rank < ranks);
  }

  private static boolean shareTheirLabels(PageColumn one, PageColumn next) {
    return !next.isMostlyDifferent()
        && next.keys().size() > 1
        && 2 * next.keys().stream().filter(one.keys()::contains).count() >= next.keys().size();
  }

  /** A few may have given one answer twice. */
  private static boolean differInEachRow(List<PageColumn> run) {
    int rows = Math.min(PageColumn.SAMPLE, run.get(0).cells().size());
    long repeating =
        IntStream.range(0, rows)
            .filter(
                row -> {
                  Set<String> seen = new HashSet<>();
                  return run.stream()
                      .map(column -> column.cells().get(row))
                      .anyMatch(cell -> !cell.isEmpty() && !seen.add(cell));
                })
            .count();
    return repeating <= rows / 10;
  }

  /** Remarks may be few too, but some are long, and some members have none. */
  private static boolean holdsCategories(PageColumn column) {
    int members = column.cells().size();
    int different = column.keys().size();
    boolean hasBlanks = column.filled().size() < members;
    boolean areRemarks = hasBlanks && !column.keys().stream().allMatch(PageColumn::isShort);
    return different <= Math.min(MAX_CATEGORIES, Math.max(2, members / 2))
        && (different > 1 || hasBlanks)
        && !areRemarks;
  }
}
