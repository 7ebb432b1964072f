package org.divpart.table.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/** Between a workbook's cells and text. */
public final class CellText {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x[0-9A-Fa-f]{4}_)");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern ISO_DURATION =
      Pattern.compile("PT(\\d{1,9})H(\\d\\d)M(\\d\\d)(?:\\.0*)?S");
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int MAX_PLAIN_SCALE = 40;

  /** The number of 31 December 9999. */
  private static final int LAST_DAY = 2_958_465;

  /** Spreadsheets count a 29 February 1900, so the days before this one are off by one. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  private static final long MILLISECONDS_PER_DAY = 86_400_000;

  /**
   * What a number format means for a cell's text.
   *
   * @param isDate whether it shows a date or a time
   * @param isDuration whether its hours, minutes or seconds run on past a day
   * @param digits how many digits it pads a whole number to
   */
  record Format(boolean isDate, boolean isDuration, int digits) {
    static final Format GENERAL = new Format(false, false, 0);

    /**
     * The built-in dates and times of ECMA-376, 18.8.30, those of East Asia and Thailand included.
     */
    private static final Pattern DATE_IDS =
        Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private static final Set<Integer> DURATION_IDS = Set.of(46, 79);
    private static final Pattern LITERALS =
        Pattern.compile("(?i)\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General|Standard");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");

    /** The code is null for a built-in format. */
    static Format of(int id, @Nullable String code) {
      if (code == null) {
        return new Format(
            DATE_IDS.matcher(Integer.toString(id)).matches(), DURATION_IDS.contains(id), 0);
      }
      return new Format(
          DATE_LETTERS.matcher(LITERALS.matcher(code).replaceAll("")).find(),
          ELAPSED.matcher(code).find(),
          code.matches("0{2,40}") ? code.length() : 0);
    }
  }

  private CellText() {}

  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** The text as a workbook must hold it. */
  public static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  /**
   * A date in ISO form, a duration in hours, or a number in full with its format's leading zeros.
   */
  static String ofNumber(String stored, Format format, boolean from1904) {
    if (!NUMBER.matcher(stored).matches()) {
      return stored;
    }
    BigDecimal number = new BigDecimal(stored);
    if (Math.abs(number.scale()) > MAX_PLAIN_SCALE) {
      return number.toString();
    }
    double days = number.doubleValue();
    if (format.isDuration && Math.abs(days) <= LAST_DAY) {
      return duration(Math.round(days * MILLISECONDS_PER_DAY));
    }
    if (format.isDate && days >= 0 && days <= LAST_DAY) {
      return date(days, from1904);
    }
    BigDecimal stripped = number.stripTrailingZeros();
    if (stripped.scale() > 0) {
      // A spreadsheet shows 15 digits of the 17 that it stores.
      return stripped.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }
    String digits = stripped.toPlainString();
    return days >= 0 ? "0".repeat(Math.max(0, format.digits - digits.length())) + digits : digits;
  }

  private static String date(double days, boolean from1904) {
    LocalDate dayZero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FIRST_OF_MARCH_1900 ? 31 : 30);
    LocalDateTime moment =
        dayZero.atStartOfDay().plus(Math.round(days * MILLISECONDS_PER_DAY), ChronoUnit.MILLIS);
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (days < 1) {
      return time;
    }
    return moment.toLocalDate()
        + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }

  private static String duration(long milliseconds) {
    LocalTime withinTheDay = LocalTime.MIDNIGHT.plus(Math.abs(milliseconds), ChronoUnit.MILLIS);
    long hours = Math.abs(milliseconds) / (MILLISECONDS_PER_DAY / 24);
    return (milliseconds < 0 ? "-" : "")
        + hours
        + DateTimeFormatter.ISO_LOCAL_TIME.format(withinTheDay).substring(2);
  }

  /**
   * A cell that stores its date or duration as ISO text, in the form of those that store a number.
   */
  static String ofIsoDate(String stored) {
    Matcher duration = ISO_DURATION.matcher(stored);
    if (duration.matches()) {
      return Prose.fill(
          "%s:%s:%s", Integer.parseInt(duration.group(1)), duration.group(2), duration.group(3));
    }
    return stored
        .replaceFirst("(\\.0+)?Z?$", "")
        .replaceFirst("^(1899-12-3[01])?T", "")
        .replaceFirst("T00:00(:00)?$", "")
        .replaceFirst("(?<=\\d)T(?=\\d)", " ");
  }
}
