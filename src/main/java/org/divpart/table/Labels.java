package org.divpart.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** When two pieces of a user's text are the same, and how to show one. */
public final class Labels {
  private static final int MAX_SHOWN = 80;

  private Labels() {}

  /** The text without the spaces around it, no-break and zero-width ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isBlank(String text) {
    return trim(text).isEmpty();
  }

  private static boolean isSpace(char letter) {
    return letter <= ' '
        || (letter >= 0x85
            && (Character.isSpaceChar(letter) || letter == 0x200b || letter == 0xfeff));
  }

  /**
   * Equal for texts that differ only in letter case, surrounding spaces or Unicode normalisation.
   */
  public static String key(String text) {
    String normal = Normalizer.normalize(trim(text), Normalizer.Form.NFKC);
    return Normalizer.normalize(
        normal.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  /** The text for one line of a terminal: no control characters, which could rewrite the screen. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints().forEach(letter -> shown.appendCodePoint(isControl(letter) ? ' ' : letter));
    return shown.toString();
  }

  private static boolean isControl(int letter) {
    return Character.isISOControl(letter)
        || (letter >= 0x202a && letter <= 0x202e)
        || (letter >= 0x2066 && letter <= 0x2069);
  }

  /** The text in quotes for a message, cut short if it is long. */
  public static String quoted(String text) {
    boolean cut = text.codePointCount(0, text.length()) > MAX_SHOWN;
    return "'"
        + (cut ? text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) + "..." : text)
        + "'";
  }

  /** Some texts in quotes, as a list in a message. */
  public static String listed(List<String> texts, int most) {
    String shown = String.join(", ", texts.stream().limit(most).map(Labels::quoted).toList());
    return texts.size() > most ? shown + " and " + (texts.size() - most) + " more" : shown;
  }

  /** The known text that is the fewest edits from the wanted one. */
  public static Optional<String> nearest(String wanted, List<String> known) {
    String target = quoted(key(wanted));
    return known.stream().min(Comparator.comparingInt(text -> edits(target, quoted(key(text)))));
  }

  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
