package org.divpart.support;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it. Some have two readings: 1,234 is over a thousand or just over one.
 *
 * @param withPoint its value if the decimal mark is a point, or null if it then makes no sense
 * @param withComma its value if the decimal mark is a comma, or null
 */
public record Numeral(@Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
  private static final int MAX_LENGTH = 60;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

  private static final Pattern UNIT = Pattern.compile("\\h?[%\\p{Sc}]$|(?<=^[-+]?)\\p{Sc}\\h?");

  /** Thousands in threes, or in twos above the first three as in India. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?([1-9]\\d{0,2}([, '\u2019_])\\d{3}(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?");

  /** The cell as a number, or null if it is none. */
  public static @Nullable Numeral of(String cell) {
    String trimmed = Labels.trim(cell);
    if (trimmed.length() > MAX_LENGTH || Labels.isPlainWords(trimmed)) {
      return null;
    }
    if (trimmed.chars().allMatch(letter -> letter >= '0' && letter <= '9')) {
      BigDecimal digits = new BigDecimal(trimmed);
      return new Numeral(digits, digits);
    }
    String text = Labels.normalised(trimmed, Normalizer.Form.NFKC).replace('\u2212', '-');
    BigDecimal withPoint = read(text);
    BigDecimal withComma = read(text.replace(',', '\0').replace('.', ',').replace('\0', '.'));
    return withPoint == null && withComma == null ? null : new Numeral(withPoint, withComma);
  }

  /** The same for a measurement, which may have a sign for percent or a currency. */
  public static @Nullable Numeral ofQuantity(String cell) {
    Numeral plain = of(cell);
    return plain != null || cell.length() > MAX_LENGTH || Labels.isPlainWords(cell)
        ? plain
        : of(UNIT.matcher(Labels.trim(cell)).replaceFirst(""));
  }

  private static @Nullable BigDecimal read(String text) {
    if (PLAIN.matcher(text).matches()) {
      return new BigDecimal(text);
    }
    return GROUPED.matcher(text).matches()
        ? new BigDecimal(text.replaceAll("[^\\d.+-]", ""))
        : null;
  }

  public boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  /** For a number with two readings, the mark that it holds. */
  public char ambiguousMark() {
    return value('.').abs().compareTo(value(',').abs()) < 0 ? '.' : ',';
  }

  /** The decimal mark that the number shows its writer to use, or 0. */
  public char evidence() {
    return withComma == null ? '.' : withPoint == null ? ',' : 0;
  }

  /** The reading with this decimal mark or, if there is none, the only reading. */
  public BigDecimal value(char decimalMark) {
    BigDecimal preferred = decimalMark == '.' ? withPoint : withComma;
    BigDecimal value = preferred != null ? preferred : decimalMark == '.' ? withComma : withPoint;
    return Objects.requireNonNull(value);
  }
}
