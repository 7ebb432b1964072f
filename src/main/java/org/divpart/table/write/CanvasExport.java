package org.divpart.table.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.divpart.support.Labels;
import org.divpart.support.LazyList;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * The file that Canvas imports as a group set: one of its three kinds of user id, and a group's
 * name.
 */
public final class CanvasExport {
  private static final List<String> FIELDS = List.of("canvas_user_id", "user_id", "login_id");

  /** What Canvas's own gradebook calls those. */
  private static final List<String> IN_A_GRADEBOOK = List.of("ID", "SIS User ID", "SIS Login ID");

  private final String field;
  private final List<String> ids = new ArrayList<>();

  /**
   * The text is "canvas" or, where the table's own names do not tell, as in
   * "canvas:login_id=email".
   */
  public CanvasExport(String given, Table table) throws IOException {
    String[] parts = given.split("[:=]", 3);
    if (!parts[0].strip().equalsIgnoreCase("canvas")
        || parts.length > 1 && (parts.length < 3 || !FIELDS.contains(parts[1].strip()))) {
      throw Refusal.of(
          "--export is '%s'; it must be canvas, or say which column holds one of %s, as in canvas:login_id=email",
          given, String.join(", ", FIELDS));
    }
    Optional<String> known = idsIn(table);
    if (parts.length == 1 && known.isEmpty()) {
      throw Refusal.of(
          "Canvas needs each member's canvas_user_id, user_id (the SIS ID) or login_id, so choose the column that holds one; --export canvas:login_id=email is an example. The columns are %s",
          table.listedNames());
    }
    field = parts.length > 1 ? parts[1].strip() : fieldOf(known.orElseThrow());
    int column = table.column(parts.length > 1 ? parts[2] : known.orElseThrow(), "--export");
    Set<String> seen = new HashSet<>();
    table.readData(
        row -> {
          String id = Labels.trim(table.value(row, column));
          if (id.isEmpty() || !seen.add(id)) {
            throw new TableException(
                "%s, but Canvas needs a different %s for every member",
                table.describe(row, column), field);
          }
          return ids.add(id);
        });
  }

  /** The column whose heading says that it holds one of Canvas's ids, if any does. */
  public static Optional<String> idsIn(Table table) {
    boolean isGradebook = table.has(IN_A_GRADEBOOK.get(1)) || table.has(IN_A_GRADEBOOK.get(2));
    return (isGradebook ? IN_A_GRADEBOOK : FIELDS).stream().filter(table::has).findFirst();
  }

  private static String fieldOf(String heading) {
    return FIELDS.contains(heading) ? heading : FIELDS.get(IN_A_GRADEBOOK.indexOf(heading));
  }

  public NewTable table(IntFunction<String> groupOf) {
    return new NewTable(
        List.of(field, "group_name"),
        new LazyList<>(
            ids.size(), row -> List.of(ids.get(row), Prose.groupTitle(groupOf.apply(row)))),
        2);
  }
}
