package org.divpart.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Sentences, and numbers as they and tables show them. It needs no locale, which the native image
 * lacks.
 */
public final class Prose {
  private static final int MAX_DECIMALS = 8;
  private static final int DIGITS_IN_A_GROUP = 3;

  private static final int SIGNIFICANT_DIGITS_OF_AN_SD = 3;
  private static final int DIGITS_OF_A_TOTAL = 6;

  private Prose() {}

  /**
   * A message from its template, in which each %s is the next value, and %q is that in quotes, as a
   * user's own text. So a sentence stands in one piece, and can be searched for.
   */
  public static String fill(String template, Object... values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf('%', from);
      while ("sq".indexOf(template.charAt(hole + 1)) < 0) {
        hole = template.indexOf('%', hole + 1);
      }
      text.append(template, from, hole)
          .append(template.charAt(hole + 1) == 'q' ? Labels.quoted(value.toString()) : value);
      from = hole + 2;
    }
    return text.append(template, from, template.length()).toString();
  }

  /** A share as a percentage, which reads 100% only if nothing is lost. */
  public static String percent(double share) {
    if (share >= 1) {
      return BigDecimal.valueOf(100 * share)
              .setScale(1, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString()
          + "%";
    }
    int decimals = 1;
    while (decimals < MAX_DECIMALS && 100 * (1 - share) < StrictMath.pow(10, -decimals)) {
      decimals++;
    }
    RoundingMode rounding = decimals == MAX_DECIMALS ? RoundingMode.DOWN : RoundingMode.HALF_UP;
    return BigDecimal.valueOf(share).movePointRight(2).setScale(decimals, rounding).toPlainString()
        + "%";
  }

  /** A small share as a percentage with two significant digits. */
  public static String smallPercent(double share) {
    return smallPercent(share, RoundingMode.HALF_UP);
  }

  /** The same for a lower bound, which rounding must not raise. */
  public static String smallPercentDown(double share) {
    return smallPercent(share, RoundingMode.FLOOR);
  }

  /** The same for "within", which rounding must not lower. */
  public static String smallPercentUp(double share) {
    return smallPercent(share * (1 - Tolerances.EQUAL_FRACTIONS), RoundingMode.CEILING);
  }

  private static String smallPercent(double share, RoundingMode rounding) {
    return BigDecimal.valueOf(100 * share)
            .setScale(2 - wholeDigits(100 * share), rounding)
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** A value of a column with this SD, to the decimals in which the column varies. */
  public static BigDecimal toScale(double value, double sd) {
    return rounded(value, Math.max(0, SIGNIFICANT_DIGITS_OF_AN_SD - wholeDigits(sd)));
  }

  /** The digits before the point; from 0 down, minus the zeros after it. */
  private static int wholeDigits(double value) {
    return value > 0 ? (int) Math.floor(Math.log10(value)) + 1 : 1;
  }

  /** A sum, to six digits or else to the unit. */
  public static String total(double value) {
    return grouped(
        rounded(value, Math.max(0, DIGITS_OF_A_TOTAL - wholeDigits(value))).stripTrailingZeros());
  }

  /** A figure to three significant digits. */
  public static String significant(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : (value < 0 ? "-" : "") + "infinity";
  }

  /** A figure to two decimals, which reads as a whole number only if it is at least that. */
  public static String decimal(double value) {
    String nearest = grouped(rounded(value, 2));
    return nearest.endsWith(".00") ? decimalDown(value) : nearest;
  }

  /** A lower bound to two decimals, which rounding must not raise. */
  public static String decimalDown(double value) {
    return grouped(BigDecimal.valueOf(value).setScale(2, RoundingMode.FLOOR));
  }

  /** A gap in standard deviations. */
  public static String gap(double value) {
    return fixed(value, 3);
  }

  /** A figure to so many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? rounded(value, decimals).toPlainString() : plain(value);
  }

  public static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** A number as the user would have typed it. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static String number(long value) {
    return value >= 0 && value < 1_000 ? Long.toString(value) : grouped(BigDecimal.valueOf(value));
  }

  /** A group's name where it stands alone: a number gets the word. */
  public static String groupTitle(String name) {
    return name.chars().allMatch(Character::isDigit) ? "Group " + name : name;
  }

  /** As in "2nd". */
  public static String ordinal(int value) {
    int last = value % 100 / 10 == 1 ? 0 : value % 10;
    return value + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** A clause as a sentence. A user's own name at its start keeps its case. */
  public static String sentence(String clause) {
    return clause.startsWith("group ") || clause.startsWith("member ") || clause.startsWith("row ")
        ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + "."
        : clause + ".";
  }

  /** A number with its noun, as in "1 group" and "3 groups". */
  public static String counted(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** With a comma between the thousands. */
  public static String grouped(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
    for (int at = point - DIGITS_IN_A_GROUP; at > 0; at -= DIGITS_IN_A_GROUP) {
      text.insert(at, ',');
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }
}
