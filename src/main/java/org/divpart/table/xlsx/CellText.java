package org.divpart.table.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Between a workbook's cells and text. */
public final class CellText {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x[0-9A-Fa-f]{4}_)");
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE_LETTERS = Pattern.compile("[dmyhsDMYHS]");
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int LAST_DAY = 2_958_465;
  private static final int MAX_PLAIN_SCALE = 40;

  private CellText() {}

  /**
   * The cell's value: a date in ISO form, a number in full with any leading zeros of its format.
   */
  static String of(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return ofNumber(cell, number);
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text =
        Objects.toString(cell.getValue() != null ? cell.getValue() : cell.getRawValue(), "");
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** The text as a workbook must hold it. */
  public static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  private static String ofNumber(Cell cell, BigDecimal number) {
    if (Math.abs((long) number.scale()) > MAX_PLAIN_SCALE) {
      return number.toString();
    }
    String format = Objects.toString(cell.getDataFormatString(), "");
    if (isDate(cell, format) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
      LocalDateTime moment = cell.asDate();
      String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
      if (number.doubleValue() < 1) {
        return time;
      }
      return moment.toLocalDate()
          + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
    }
    BigDecimal stripped = number.stripTrailingZeros();
    if (stripped.scale() > 0) {
      // A spreadsheet shows 15 digits of the 17 that it stores.
      return stripped.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }
    String digits = stripped.toPlainString();
    return format.matches("0{2,40}") && number.signum() >= 0
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  private static boolean isDate(Cell cell, String format) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    boolean builtIn = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return builtIn
        || (id != 0
            && !format.contains("[h")
            && DATE_LETTERS.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find());
  }
}
