package org.divpart.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Prose;

/** Finds the column that a user means: by its name, its letter, or words that only it has. */
public final class ColumnNames {
  /** In the note on a column that was not named by its very heading. */
  public static final String TAKEN_TO_MEAN = " was taken to mean column ";

  private final Row header;
  private final int first;
  private final int width;
  private final Consumer<String> notes;
  private final Map<String, List<Integer>> columnsByKey = new HashMap<>();

  /**
   * The names are those of the header's cells from the first column on. Further columns have only
   * their letters.
   */
  ColumnNames(Row header, int first, int width, Consumer<String> notes) {
    this.width = width;
    this.header = header;
    this.first = first;
    this.notes = notes;
    columns()
        .forEach(
            column ->
                columnsByKey
                    .computeIfAbsent(Labels.key(name(column)), key -> new ArrayList<>())
                    .add(column));
  }

  private IntStream columns() {
    return IntStream.range(first, header.width()).filter(column -> !name(column).isEmpty());
  }

  String name(int column) {
    return Labels.trim(header.cell(column));
  }

  String listed() {
    return Labels.listed(columns().mapToObj(this::name).toList());
  }

  boolean isRepeated(int column) {
    return columnsByKey.getOrDefault(Labels.key(name(column)), List.of()).size() > 1;
  }

  boolean has(String name) {
    return columnsByKey.containsKey(Labels.key(name));
  }

  /** The columns in a list with commas, which the names themselves may hold too. */
  List<Integer> findAll(String list, String option) {
    List<String> pieces = Arrays.asList(list.split(",", -1));
    List<Integer> found = new ArrayList<>();
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = pieces.size();
      while (to > from + 1 && !namesOne(pieces.subList(from, to))) {
        to--;
      }
      found.add(find(String.join(",", pieces.subList(from, to)), option));
    }
    return found;
  }

  /** Whether pieces between commas are one name, or a stretch of one that has those commas. */
  private boolean namesOne(List<String> pieces) {
    String key = Labels.key(String.join(",", pieces));
    return has(key)
        || (pieces.stream().noneMatch(this::has)
            && columnsByKey.keySet().stream().anyMatch(known -> known.contains(key)));
  }

  int find(String text, String option) {
    List<Integer> named = columnsByKey.get(Labels.key(text));
    if (named != null && named.size() > 1) {
      throw new TableException(
          "%s repeats the name %q of column %s; give %s the letter of the one that you mean",
          Row.place(header.number(), named.get(1)),
          name(named.get(1)),
          Row.letters(named.get(0)),
          option);
    }
    return named != null ? named.get(0) : guess(Labels.trim(text), option);
  }

  private int guess(String text, String option) {
    int lettered = text.matches("[A-Z]{1,3}") ? Row.columnOf(text) : -1;
    List<String> words = Labels.words(text);
    List<Integer> found =
        lettered >= 0 && lettered < width
            ? List.of(lettered)
            : columns()
                .filter(column -> !words.isEmpty() && Labels.words(name(column)).containsAll(words))
                .boxed()
                .toList();
    String start = option + " names " + Labels.quoted(text);
    if (found.size() > 1) {
      List<String> choices =
          found.stream().map(column -> Row.letters(column) + ": " + name(column)).toList();
      throw new TableException(
          "%s, which fits %s; give a letter, or more words", start, Labels.listed(choices));
    }
    if (found.isEmpty()) {
      throw new TableException(
          "%s, but there is no such column.%s The columns are %s",
          start, Labels.suggestion(text, columns().mapToObj(this::name).toList()), listed());
    }
    notes.accept(
        Prose.fill(
            "%q%s%s, %q.", text, TAKEN_TO_MEAN, Row.letters(found.get(0)), name(found.get(0))));
    return found.get(0);
  }
}
