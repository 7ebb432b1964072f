package org.divpart.table.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divpart.support.Labels;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/** A survey's column in which members name others, by their ids. */
public final class WishColumn {
  private static final int MAX_NOTES = 10;

  private WishColumn() {}

  /**
   * Gives each member and each other whom they name. A name that matches no one is free text from a
   * survey, so it is reported with its row and does not stop the rest.
   */
  public static void read(
      RosterFile roster,
      int column,
      String option,
      BiConsumer<Integer, Integer> wish,
      Consumer<String> notes)
      throws IOException {
    if (!roster.ids().hasColumn()) {
      throw new TableException(
          option + " names members, so --id must say which column holds their ids");
    }
    Table table = roster.table();
    List<String> cells = new ArrayList<>();
    List<Long> rowNumbers = new ArrayList<>();
    table.readData(
        row -> {
          rowNumbers.add(row.number());
          return cells.add(Labels.trim(table.value(row, column)));
        });
    Set<String> texts = new HashSet<>();
    for (String cell : cells) {
      texts.add(cell);
      pieces(cell, "[;\n]").forEach(texts::add);
      pieces(cell, "[;\n,]").forEach(texts::add);
    }
    Map<String, List<Integer>> found = roster.ids().find(texts);
    Function<String, List<Integer>> matches = name -> found.getOrDefault(name, List.of());
    int unmatched = 0;
    for (int member = 0; member < cells.size(); member++) {
      for (String name : names(cells.get(member), matches)) {
        List<Integer> others = matches.apply(name);
        if (others.size() == 1 && others.get(0) != member) {
          wish.accept(member, others.get(0));
        } else if (unmatched++ < MAX_NOTES) {
          notes.accept(
              "In "
                  + Row.place(rowNumbers.get(member), column)
                  + ", "
                  + Labels.quoted(name)
                  + " matches no one else, and was passed over."
                  + (others.isEmpty() ? roster.ids().suggestion(name) : ""));
        }
      }
    }
    if (unmatched > MAX_NOTES) {
      notes.accept(
          unmatched
              - MAX_NOTES
              + " more names in "
              + Labels.quoted(table.name(column))
              + " match no one else.");
    }
  }

  /** Commas part names too, unless they are inside one, as in "Alder, Ann". */
  private static List<String> names(String cell, Function<String, List<Integer>> matches) {
    return (matches.apply(cell).isEmpty() ? pieces(cell, "[;\n]") : Stream.of(cell))
        .flatMap(piece -> matches.apply(piece).isEmpty() ? pieces(piece, ",") : Stream.of(piece))
        .distinct()
        .toList();
  }

  private static Stream<String> pieces(String text, String separators) {
    return Arrays.stream(text.split(separators))
        .map(Labels::trim)
        .filter(piece -> !piece.isEmpty());
  }
}
