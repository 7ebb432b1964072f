package org.divpart.schema;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One named result. The C front, JSON, the terminal and the report loop over these.
 *
 * @param name its name in JSON and in the C front
 * @param type what its value is
 * @param value the value, of the class that the type names
 * @param heading what a table for people calls it; empty if none shows it
 * @param printed false if it is too long for JSON, or is there in another form
 */
public record Figure(
    String name, Type type, @Nullable Object value, String heading, boolean printed) {
  /** What a figure's value is. */
  public enum Type {
    /** A Double. */
    REAL('r'),
    /** A Double whose third decimal matters. */
    FINE('r'),
    /** A Double that people read as a percentage. */
    SHARE('r'),
    /** A Long. */
    WHOLE('w'),
    /** A Long that numbers a group: from 0 in the libraries, and from 1 for people. */
    GROUP('w'),
    /** A Boolean. */
    FLAG('w'),
    /** A String, or null. */
    TEXT('t'),
    /** An int[]. */
    WHOLES('I'),
    /** An int[] that numbers groups. */
    GROUPS('I'),
    /** An int[] that lists members, by their rows. */
    MEMBERS('I'),
    /** An int[] with a number for each member, or none at all. */
    BY_MEMBER('I'),
    /** A long[]. */
    LONGS('L'),
    /** A double[]. */
    REALS('R'),
    /** A String[]. */
    TEXTS('F'),
    /** A {@link Figures}. */
    ROW('F'),
    /** A {@link Figures}[]. */
    ROWS('F');

    /** How C and Python hold it; bridge.h lists the codes. */
    public final char code;

    Type(char code) {
      this.code = code;
    }
  }

  public static Figure real(String name, double value) {
    return of(name, Type.REAL, value);
  }

  public static Figure fine(String name, double value) {
    return of(name, Type.FINE, value);
  }

  public static Figure share(String name, double value) {
    return of(name, Type.SHARE, value);
  }

  public static Figure whole(String name, long value) {
    return of(name, Type.WHOLE, value);
  }

  public static Figure group(String name, long value) {
    return of(name, Type.GROUP, value);
  }

  public static Figure flag(String name, boolean value) {
    return of(name, Type.FLAG, value);
  }

  public static Figure text(String name, @Nullable String value) {
    return of(name, Type.TEXT, value);
  }

  /** The array is shared, since there may be a number for each of millions of members. */
  public static Figure wholes(String name, int[] values) {
    return of(name, Type.WHOLES, values);
  }

  public static Figure groups(String name, int[] groupOfRow) {
    return of(name, Type.GROUPS, groupOfRow);
  }

  public static Figure members(String name, int[] rows) {
    return of(name, Type.MEMBERS, rows);
  }

  public static Figure byMember(String name, int[] values) {
    return of(name, Type.BY_MEMBER, values);
  }

  public static Figure longs(String name, long[] values) {
    return of(name, Type.LONGS, values);
  }

  public static Figure reals(String name, double[] values) {
    return of(name, Type.REALS, values);
  }

  public static Figure texts(String name, List<String> values) {
    return of(name, Type.TEXTS, values.toArray(String[]::new));
  }

  /** The same figures for each of several things, of which the first is the thing's name. */
  public static Figure rows(String name, List<Figures> rows) {
    return of(name, Type.ROWS, rows.toArray(Figures[]::new));
  }

  public static Figure row(String name, Figures row) {
    return of(name, Type.ROW, row);
  }

  /** The same with each of its texts, or each of its rows, changed. */
  public Figure mapped(UnaryOperator<String> ofText, UnaryOperator<Figures> ofRow) {
    Object changed = value;
    if (value instanceof String text) {
      changed = ofText.apply(text);
    } else if (value instanceof String[] texts && texts.length > 0) {
      changed = Stream.of(texts).map(ofText).toArray(String[]::new);
    } else if (value instanceof Figures row) {
      changed = ofRow.apply(row);
    } else if (value instanceof Figures[] rows && rows.length > 0) {
      changed = Stream.of(rows).map(ofRow).toArray(Figures[]::new);
    }
    return new Figure(name, type, changed, heading, printed);
  }

  private static Figure of(String name, Type type, @Nullable Object value) {
    return new Figure(name, type, value, "", true);
  }

  public Figure headed(String text) {
    return new Figure(name, type, value, text, printed);
  }

  public Figure unprinted() {
    return printedIf(false);
  }

  public Figure printedIf(boolean wanted) {
    return new Figure(name, type, value, heading, wanted);
  }

  /** The value, which must not be null. */
  public <T> T as(Class<T> kind) {
    return kind.cast(Objects.requireNonNull(value));
  }
}
