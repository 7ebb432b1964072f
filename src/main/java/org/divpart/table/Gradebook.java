package org.divpart.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.divpart.support.Labels;

/** What is known of a gradebook that Canvas exported, with names in one column or in two. */
public final class Gradebook {
  private static final Set<String> TEST_STUDENT = Set.of("student, test", "test student");

  /** The test student's name is translated, but its login is always an SHA-1 hash. */
  private static final Pattern HASH = Pattern.compile("[0-9a-f]{40}");

  /** Columns, or −1 for one that it lacks. */
  private final int student;

  private final int firstName;
  private final int lastName;
  private final int login;

  public Gradebook(Row header) {
    List<String> keys = header.cells().stream().map(Labels::key).toList();
    login = keys.indexOf("sis login id");
    student = keys.contains("id") ? keys.indexOf("student") : -1;
    lastName = login < 0 ? -1 : keys.indexOf("lastname");
    firstName = lastName < 0 ? -1 : keys.indexOf("firstname");
  }

  /** The column to call a member by, if this is a gradebook. */
  public OptionalInt names() {
    int column = Math.max(student, firstName);
    return login < 0 || column < 0 ? OptionalInt.empty() : OptionalInt.of(column);
  }

  /** As in "moss, elin"; nothing if this is no gradebook. */
  private String nameIn(Row row) {
    if (firstName >= 0) {
      return Labels.key(row.cell(lastName)) + ", " + Labels.key(row.cell(firstName));
    }
    return student < 0 ? "" : Labels.key(row.cell(student));
  }

  boolean isPointsPossible(Row row) {
    return nameIn(row).startsWith("points possible");
  }

  boolean isTestStudent(Row row) {
    return TEST_STUDENT.contains(nameIn(row));
  }

  boolean hasAHashAsLogin(Row row) {
    return login >= 0 && HASH.matcher(row.cell(login)).matches();
  }
}
