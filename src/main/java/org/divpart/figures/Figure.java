package org.divpart.figures;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.divpart.Fraction;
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
    REAL,
    /** A Double whose third decimal matters. */
    FINE,
    /** A Double that people read as a percentage. */
    SHARE,
    /** A Long. */
    WHOLE,
    /** A Long that numbers a group: from 0 in the libraries, and from 1 for people. */
    GROUP,
    /** A Boolean. */
    FLAG,
    /** A String, or null. */
    TEXT,
    /** {@link Ints}. */
    WHOLES,
    /** {@link Ints} that number groups. */
    GROUPS,
    /** A long[]. */
    LONGS,
    /** A double[]. */
    REALS,
    /** A String[]. */
    TEXTS,
    /** {@link Rows}. */
    ROWS
  }

  /**
   * Whole numbers that are read one by one, since there may be one for each of millions of members.
   *
   * @param length how many there are
   * @param at gives each
   */
  public record Ints(int length, IntUnaryOperator at) {}

  /**
   * A table.
   *
   * @param rows the same figures for each of several things, of which the first is the thing's name
   */
  public record Rows(List<List<Figure>> rows) {}

  public static Figure real(String name, double value) {
    return of(name, Type.REAL, value);
  }

  static Figure fine(String name, double value) {
    return of(name, Type.FINE, value);
  }

  static Figure share(String name, double value) {
    return of(name, Type.SHARE, value);
  }

  public static Figure whole(String name, long value) {
    return of(name, Type.WHOLE, value);
  }

  static Figure group(String name, long value) {
    return of(name, Type.GROUP, value);
  }

  static Figure flag(String name, boolean value) {
    return of(name, Type.FLAG, value);
  }

  static Figure text(String name, @Nullable String value) {
    return of(name, Type.TEXT, value);
  }

  static Figure fraction(String name, Optional<Fraction> value) {
    return of(name, Type.TEXT, value.map(Fraction::toString).orElse(null));
  }

  static Figure wholes(String name, int[] values) {
    return of(name, Type.WHOLES, new Ints(values.length, index -> values[index]));
  }

  static Figure groups(String name, int members, IntUnaryOperator groupOf) {
    return of(name, Type.GROUPS, new Ints(members, groupOf));
  }

  static Figure longs(String name, long[] values) {
    return of(name, Type.LONGS, values);
  }

  public static Figure reals(String name, double[] values) {
    return of(name, Type.REALS, values);
  }

  static Figure texts(String name, List<String> values) {
    return of(name, Type.TEXTS, values.toArray(String[]::new));
  }

  static <T> Figure rows(String name, List<T> things, Function<T, List<Figure>> figuresOf) {
    return of(name, Type.ROWS, new Rows(things.stream().map(figuresOf).toList()));
  }

  private static Figure of(String name, Type type, @Nullable Object value) {
    return new Figure(name, type, value, "", true);
  }

  Figure headed(String text) {
    return new Figure(name, type, value, text, printed);
  }

  Figure unprinted() {
    return printedIf(false);
  }

  Figure printedIf(boolean wanted) {
    return new Figure(name, type, value, heading, wanted);
  }

  /** The value, which must not be null. */
  public <T> T as(Class<T> kind) {
    return kind.cast(Objects.requireNonNull(value));
  }
}
