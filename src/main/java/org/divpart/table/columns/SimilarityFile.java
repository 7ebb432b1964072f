package org.divpart.table.columns;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divpart.Similarity;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Reads a square table of similarities. Its header names the types, and so may its first column. A
 * table of numbers alone has a row for each type, in order. An empty cell takes its mirror's value.
 */
public final class SimilarityFile {
  private static final int MAX_TYPES = 5_000;

  private SimilarityFile() {}

  /** The similarity, with names spelt as in the list wherever only case or spaces differ. */
  public static Similarity read(Path path, List<String> types) {
    try (Input input = Input.of(path, InputStream.nullInputStream())) {
      Consumer<String> unsaid = note -> {};
      Table table =
          Table.of(input.sheet(ReadOptions.GUESS, types, unsaid), ReadOptions.GUESS, types, unsaid);
      List<Row> rows = new ArrayList<>();
      table.sift(false, row -> rows.add(row) && rows.size() <= MAX_TYPES);
      if (rows.size() > MAX_TYPES) {
        throw new TableException(
            "there are over %s rows; for so many types, use --taxonomy", MAX_TYPES);
      }
      boolean bare =
          rows.size() + 1 == table.width()
              && Numeral.of(table.header().cell(0)) != null
              && Numeral.of(rows.isEmpty() ? "1" : rows.get(0).cell(0)) != null;
      if (bare) {
        rows.add(0, table.header());
        return Similarity.of(entries(table, rows, IntStream.range(0, rows.size()).toArray()));
      }
      return named(table, rows, types);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    } catch (IllegalArgumentException refused) {
      throw new TableException("in %s, %s", path, refused.getMessage());
    }
  }

  private static Similarity named(Table table, List<Row> rows, List<String> types) {
    int first = table.width() - rows.size();
    if (rows.isEmpty() || first < 0 || first > 1) {
      throw new TableException(
          "there are %s rows and %s columns; a similarity must be square, beside its names",
          rows.size(), table.width());
    }
    List<String> header = IntStream.range(first, table.width()).mapToObj(table::name).toList();
    List<String> names =
        first == 0 ? header : rows.stream().map(row -> Labels.trim(row.cell(0))).toList();
    Map<String, Integer> columnOf = byName(header);
    int[] columns = new int[names.size()];
    for (int row = 0; row < columns.length; row++) {
      Integer column =
          columnOf.getOrDefault(names.get(row), columnOf.get(Labels.key(names.get(row))));
      if (column == null) {
        throw new TableException(
            "%s, but no column has that name", table.describe(rows.get(row), 0));
      }
      columns[row] = first + column;
    }
    Map<String, Integer> typeOf = byName(types);
    List<String> spelt =
        names.stream()
            .map(
                name ->
                    Optional.ofNullable(typeOf.getOrDefault(name, typeOf.get(Labels.key(name))))
                        .map(types::get)
                        .orElse(name))
            .toList();
    return Similarity.of(spelt, entries(table, rows, columns));
  }

  /** Each name's place, by its own spelling and, failing that, by its key. */
  private static Map<String, Integer> byName(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, names.size())
        .forEach(place -> places.put(Labels.key(names.get(place)), place));
    IntStream.range(0, names.size()).forEach(place -> places.put(names.get(place), place));
    return places;
  }

  private static double[][] entries(Table table, List<Row> rows, int[] columns) {
    double[][] entries = new double[rows.size()][rows.size()];
    for (int type = 0; type < columns.length; type++) {
      for (int other = 0; other < columns.length; other++) {
        boolean mirrored = Labels.isBlank(table.value(rows.get(type), columns[other]));
        entries[type][other] =
            mirrored
                ? entry(table, rows.get(other), columns[type])
                : entry(table, rows.get(type), columns[other]);
      }
    }
    return entries;
  }

  /** No similarity is in the thousands, so a mark is always a decimal one. */
  private static double entry(Table table, Row row, int column) {
    String cell = Labels.trim(table.value(row, column));
    Numeral numeral = Numeral.ofQuantity(cell);
    if (numeral == null) {
      throw new TableException(
          "%s, but a similarity must be a number from 0 to 1", table.describe(row, column));
    }
    return numeral
        .value(numeral.isAmbiguous() ? numeral.ambiguousMark() : '.')
        .movePointLeft(cell.endsWith("%") ? 2 : 0)
        .doubleValue();
  }
}
