package org.divpart.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divpart.support.Labels;

/** Finds the columns that may name the members, by their cells alone. */
final class NameColumns {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M} .,'\u2019()-]{2,}");

  /** A column of so many different words is no category, however long the list is. */
  private static final int MANY = 50;

  private static final int MAX_OFFERED = 5;

  private final List<PageColumn> columns;

  /** Those by whose cells an answer could name a member. */
  private final List<PageColumn> identifying;

  private final List<List<PageColumn>> ways;
  private final List<List<PageColumn>> likely = new ArrayList<>();
  private final Map<List<PageColumn>, PageColumn> wholeNames = new LinkedHashMap<>();

  NameColumns(List<PageColumn> columns) {
    this.columns = columns;
    identifying =
        columns.stream()
            .filter(PageColumn::isMostlyDifferent)
            .filter(column -> !column.holdsNumbers() && !column.holdsDates() || column.holdsIds())
            .toList();
    List<PageColumn> filled =
        columns.stream()
            .filter(column -> 10 * column.filled().size() >= 9 * column.cells().size())
            .toList();
    for (int place = 0; place < filled.size(); place++) {
      PageColumn column = filled.get(place);
      // A column of middle names has many blanks, and so does not part the other two.
      if (isAPart(column) && place + 1 < filled.size() && isAPart(filled.get(place + 1))) {
        PageColumn next = filled.get(++place);
        likely.add(List.of(column, next));
        wholeNames.put(List.of(column, next), column.joinedWith(next));
        wholeNames.put(List.of(next, column), next.joinedWith(column));
      } else if (isAPart(column) || holdsWords(column) && column.isMostlyDifferent()) {
        likely.add(List.of(column));
      }
    }
    likely.removeIf(
        parts ->
            parts.size() == 1 && !isInTheAddress(parts.get(0)) && !namedIn(parts.get(0)).isEmpty());
    likely.sort(Comparator.comparing(parts -> !parts.stream().allMatch(this::isInTheAddress)));
    ways = findWays();
  }

  /** Each way to name the members, from the likeliest. A way may join two columns. */
  List<List<PageColumn>> ways() {
    return ways;
  }

  private List<List<PageColumn>> findWays() {
    Stream<PageColumn> others =
        columns.stream()
            .filter(
                column ->
                    columns.size() == 1
                        || column.isMostlyDifferent()
                            && !column.holdsDates()
                            && column.mostly(PageColumn::isShort)
                            && (!column.holdsNumbers()
                                || column.holdsIds()
                                || column.countsTheRows())
                            && namedIn(column).isEmpty())
            .sorted(Comparator.comparing(PageColumn::holdsNumbers));
    return Stream.concat(
            likely.stream(),
            Stream.concat(likely.stream().flatMap(List::stream), others).map(List::of))
        .distinct()
        .limit(MAX_OFFERED)
        .toList();
  }

  boolean isSure() {
    return ways.size() == 1
        || likely.size() == 1 && likely.get(0).size() == 1
        || !likely.isEmpty() && likely.get(0).stream().allMatch(this::isInTheAddress);
  }

  private static boolean holdsWords(PageColumn column) {
    return column.mostly(cell -> NAME.matcher(cell).matches() && PageColumn.isShort(cell));
  }

  /** A first or a last name, which several members may share. */
  private boolean isAPart(PageColumn column) {
    int different = column.keys().size();
    return holdsWords(column)
        && column.mostly(cell -> !cell.contains(" "))
        && (isInTheAddress(column)
            || (2 * different > column.cells().size() || different > MANY)
                && namedBy(column).isEmpty());
  }

  /** Schools make addresses of names, which tells in any language which column holds those. */
  private boolean isInTheAddress(PageColumn column) {
    return column.keys().size() > 2
        && columns.stream()
            .filter(PageColumn::holdsAddresses)
            .anyMatch(
                addresses ->
                    column.mostRows(
                        row -> {
                          String user = Labels.key(addresses.cells().get(row)).split("@", 2)[0];
                          return Labels.words(column.cells().get(row)).stream()
                              .anyMatch(word -> word.length() > 2 && user.contains(word));
                        }));
  }

  /** The column in which a column's answers name other members, if they do. */
  private Optional<PageColumn> namedBy(PageColumn answers) {
    return identifying.stream()
        .filter(column -> column != answers)
        .filter(column -> column.index() < answers.index() || !answers.isMostlyDifferent())
        .filter(column -> namesOthers(answers, column))
        .findFirst();
  }

  /**
   * Like {@link #namedBy}; or else the two columns whose cells the answers join, in their order.
   */
  List<PageColumn> namedIn(PageColumn answers) {
    return namedBy(answers)
        .map(List::of)
        .or(
            () ->
                wholeNames.entrySet().stream()
                    .filter(joined -> namesOthers(answers, joined.getValue()))
                    .map(Map.Entry::getKey)
                    .findFirst())
        .orElse(List.of());
  }

  /** People also answer "nobody" and misspell, so a third of the different answers is enough. */
  private static boolean namesOthers(PageColumn answers, PageColumn names) {
    return !answers.mostRows(
            row -> answers.cells().get(row).equalsIgnoreCase(names.cells().get(row)))
        && Stream.of(answers.tags(), answers.filled())
            .map(
                texts ->
                    texts.stream().limit(PageColumn.SAMPLE).map(Labels::key).distinct().toList())
            .anyMatch(
                keys -> 3 * keys.stream().filter(names.keys()::contains).count() > keys.size());
  }
}
