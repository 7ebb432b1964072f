package org.divpart.request;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.divpart.support.Labels;
import org.divpart.support.Refusal;

/**
 * One use of an option.
 *
 * @param values as its {@link Kind} has them
 * @param at the place of the column that it begins with, or −1 while that is only named
 * @param origin what to call it in a message: its flag, or its row of a rules file
 */
public record Entry(Option option, List<String> values, int at, String origin) {
  public Entry(Option option, List<String> values, int at) {
    this(option, values, at, option.flag);
  }

  public String first() {
    return values.get(0);
  }

  Entry at(int column) {
    return new Entry(option, values, column, origin);
  }

  /** A whole number, also as 12.0 or 1e15. */
  public long whole(int index) {
    try {
      return new BigDecimal(values.get(index).strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw refusal(index, "a whole number that fits 64 bits");
    }
  }

  public int count(int index) {
    long count = whole(index);
    if (count != (int) count) {
      throw refusal(index, "a whole number that fits 32 bits");
    }
    return (int) count;
  }

  /** A number, or infinity. */
  public double real(int index) {
    String text = values.get(index).strip();
    try {
      return Double.parseDouble(new BigDecimal(text).toString());
    } catch (NumberFormatException notFinite) {
      if (text.matches("(?i)\\+?inf(inity)?|\u221e")) {
        return Double.POSITIVE_INFINITY;
      }
      throw refusal(index, "a number or inf");
    }
  }

  /** The constant that the value names, in any letter case. */
  <T> T among(T[] choices) {
    List<String> names = Stream.of(choices).map(choice -> Labels.key(choice.toString())).toList();
    if (!names.contains(Labels.key(first()))) {
      throw refusal(0, String.join(" or ", names));
    }
    return choices[names.indexOf(Labels.key(first()))];
  }

  public IllegalArgumentException refusal(int index, String allowed) {
    return Refusal.of("%s has %q, which is not %s", origin, values.get(index), allowed);
  }
}
