package org.divpart.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or a duration as people write it, in days since 1970. Some have two readings:
 * 01/02/2024 is in January or in February.
 *
 * @param dayFirst its value if the day comes before the month, or NaN if it then makes no sense
 * @param monthFirst its value if the month comes first, or NaN
 * @param hasDate false for a time or a duration
 */
public record Moment(double dayFirst, double monthFirst, boolean hasDate) {
  private static final int MAX_LENGTH = 60;
  private static final double SECONDS_PER_DAY = 86_400;

  /** Two-digit years from here on are in the 1900s, as in spreadsheets. */
  private static final int FIRST_OLD_YEAR = 30;

  private static final String MONTHS =
      "january february march april may june july august september october november december";
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|[ t,]+)(-?\\d{1,6}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?(?:([ap])\\.?m\\.?)?(?: ?[a-z]{1,5})? ?(?:[+-]\\d\\d?(?::?\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|\\.)?[- ]?([a-z]{3,9})\\.?,?[- ]?(\\d{4}|\\d\\d)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("([a-z]{3,9})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");

  /** The cell as a moment, or null if it is none. A time zone is passed over. */
  public static @Nullable Moment of(String cell) {
    if (cell.length() > MAX_LENGTH || cell.chars().noneMatch(Character::isDigit)) {
      return null;
    }
    String text = Labels.key(cell).replaceFirst("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "");
    Matcher time = TIME.matcher(text);
    boolean timed = time.find();
    double fraction = timed ? days(time) : 0;
    String date = timed ? text.substring(0, time.start()) : text;
    Moment day = date.isEmpty() ? new Moment(0, 0, false) : ofDate(date);
    return Double.isNaN(day.dayFirst) && Double.isNaN(day.monthFirst)
        ? null
        : new Moment(day.dayFirst + fraction, day.monthFirst + fraction, day.hasDate);
  }

  private static double days(Matcher time) {
    int hours = Math.abs(Integer.parseInt(time.group(1)));
    if (time.group(4) != null) {
      hours = hours % 12 + (time.group(4).equals("p") ? 12 : 0);
    }
    double seconds =
        3600.0 * hours
            + 60 * Integer.parseInt(time.group(2))
            + (time.group(3) == null ? 0 : Double.parseDouble(time.group(3)));
    return (time.group(1).startsWith("-") ? -seconds : seconds) / SECONDS_PER_DAY;
  }

  private static Moment ofDate(String text) {
    Matcher found = YEAR_LAST.matcher(text);
    if (found.matches()) {
      double dayFirst = day(found.group(4), Integer.parseInt(found.group(3)), found.group(1));
      double monthFirst = day(found.group(4), Integer.parseInt(found.group(1)), found.group(3));
      return new Moment(dayFirst, monthFirst, true);
    }
    double day = Double.NaN;
    if (found.usePattern(YEAR_FIRST).matches()) {
      day = day(found.group(1), Integer.parseInt(found.group(3)), found.group(4));
    } else if (found.usePattern(DAY_AND_NAME).matches()) {
      day = day(found.group(3), month(found.group(2)), found.group(1));
    } else if (found.usePattern(NAME_AND_DAY).matches()) {
      day = day(found.group(3), month(found.group(1)), found.group(2));
    }
    return new Moment(day, day, true);
  }

  private static int month(String name) {
    List<String> months = List.of(MONTHS.split(" "));
    return 1
        + IntStream.range(0, months.size())
            .filter(month -> months.get(month).startsWith(name))
            .findFirst()
            .orElse(-1);
  }

  private static double day(String year, int month, String day) {
    int number = Integer.parseInt(year);
    int full = year.length() > 2 ? number : number + (number < FIRST_OLD_YEAR ? 2000 : 1900);
    try {
      return LocalDate.of(full, month, Integer.parseInt(day)).toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  /** A value in days as text again. */
  public static String text(double days, boolean hasDate) {
    long seconds = Math.round(days * SECONDS_PER_DAY);
    if (hasDate) {
      return LocalDate.ofEpochDay(0)
          .atStartOfDay()
          .plusSeconds(seconds)
          .toString()
          .replace("T00:00", "")
          .replace('T', ' ');
    }
    long size = Math.abs(seconds);
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d",
        seconds < 0 ? "-" : "",
        size / 3600,
        size / 60 % 60,
        size % 60);
  }
}
