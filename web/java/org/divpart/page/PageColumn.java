package org.divpart.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.table.Moment;
import org.divpart.table.Row;

/** One column's cells, and what can be told from them alone. */
final class PageColumn {
  /** So many cells tell what a column holds. */
  static final int SAMPLE = 200;

  /** A longer text is a sentence, and no name, label or time. */
  private static final int MAX_WORDS = 5;

  private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+");

  /** Shorter numbers are more often marks or years. */
  private static final Pattern ID = Pattern.compile("\\d{5,}|[A-Za-z]+[-_]?\\d{3,}[A-Za-z]*");

  private final int index;
  private final String heading;
  private final List<String> cells;
  private final List<String> filled;
  private final Set<String> keys;
  private final List<String> tags;

  PageColumn(int index, String heading, List<String> cells) {
    this.index = index;
    this.heading = heading;
    this.cells = cells;
    filled = cells.stream().filter(cell -> !Labels.isNoValue(cell)).toList();
    keys = filled.stream().distinct().map(Labels::key).collect(Collectors.toSet());
    Map<String, String> byKey = new LinkedHashMap<>();
    if (!filled.isEmpty()) {
      Tags.split(Attribute.of(heading, filled))
          .labels()
          .forEach(tag -> byKey.putIfAbsent(Labels.key(tag), tag));
    }
    tags = List.copyOf(byKey.values());
  }

  int index() {
    return index;
  }

  /** Empty if it has none. */
  String heading() {
    return heading;
  }

  List<String> cells() {
    return cells;
  }

  List<String> filled() {
    return filled;
  }

  /** Its different values, as labels are merged. */
  Set<String> keys() {
    return keys;
  }

  /** Its different values, once those that list several are cut up. */
  List<String> tags() {
    return tags;
  }

  PageColumn joinedWith(PageColumn next) {
    return new PageColumn(
        index,
        heading,
        IntStream.range(0, cells.size())
            .mapToObj(row -> cells.get(row) + " " + next.cells.get(row))
            .toList());
  }

  String letter() {
    return Row.letters(index);
  }

  /** Nearly every member has a value of their own. */
  boolean isMostlyDifferent() {
    return 5 * keys.size() >= 4 * cells.size();
  }

  /** Whether more than half of the cells that hold a value pass. */
  boolean mostly(Predicate<String> test) {
    return mostly(filled, test);
  }

  static boolean mostly(List<String> texts, Predicate<String> test) {
    return 2 * texts.stream().limit(SAMPLE).filter(test).count() > Math.min(SAMPLE, texts.size());
  }

  /** Whether more than half of the members pass, by their places. */
  boolean mostRows(IntPredicate test) {
    int rows = Math.min(SAMPLE, cells.size());
    return 2 * IntStream.range(0, rows).filter(test).count() > rows;
  }

  static boolean isShort(String text) {
    return Labels.words(text).size() <= MAX_WORDS;
  }

  boolean holdsNumbers() {
    return mostly(cell -> Numeral.ofQuantity(cell) != null);
  }

  boolean holdsDates() {
    return mostly(cell -> Moment.of(cell) != null);
  }

  boolean holdsAddresses() {
    return isMostlyDifferent() && mostly(cell -> ADDRESS.matcher(cell).matches());
  }

  /** Codes of one length that tell the members apart. */
  boolean holdsIds() {
    int length = filled.isEmpty() ? 0 : filled.get(0).length();
    return isMostlyDifferent()
        && mostly(cell -> cell.length() == length && ID.matcher(cell).matches());
  }

  /** 1, 2, 3 and so on, which another copy of the list may give to other members. */
  boolean countsTheRows() {
    return mostRows(row -> cells.get(row).equals(Integer.toString(row + 1)));
  }
}
