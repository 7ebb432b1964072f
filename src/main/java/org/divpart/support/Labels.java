package org.divpart.support;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** When two pieces of a user's text are the same, and how to show one. */
public final class Labels {
  public static final int MAX_LISTED = 60;
  private static final int FEW = 20;
  private static final int MAX_SHOWN = 80;
  private static final int MAX_COMPARED = 300;
  private static final int LETTERS_PER_SLIP = 4;
  private static final Pattern ERROR =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|ERROR)!)");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(?>0*(?=\\d))(\\d++)(?:\\.0++)?");
  private static final Pattern ITEM_OF_A_GRID = Pattern.compile("(?s).*\\[(.+)\\]\\s*");
  private static final Set<String> NO_VALUE =
      Set.of(
          "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nil", "missing", "unknown", "?", "-",
          "--", "\u2013", "\u2014", ".");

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
    if (isAscii(text)) {
      return trim(text).toLowerCase(Locale.ROOT);
    }
    String normal = Normalizer.normalize(trim(text), Normalizer.Form.NFKC);
    return Normalizer.normalize(
        normal.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  /** Also equal for texts that differ in their inner spaces, and for 7, 07 and 7.0. */
  public static String looseKey(String text) {
    String key = key(text);
    Matcher whole = key.isEmpty() || key.charAt(0) > '9' ? null : WHOLE_NUMBER.matcher(key);
    if (whole != null && whole.matches()) {
      return whole.group(1);
    }
    return key.contains("  ") || key.contains("\t") ? key.replaceAll("[ \t]+", " ") : key;
  }

  /** Equal for two ids that no reader could tell apart. */
  public static String asId(String text) {
    return normalised(trim(text), Normalizer.Form.NFC);
  }

  /** The text in a normal form of Unicode. ASCII is in every form, and needs no slow tables. */
  public static String normalised(String text, Normalizer.Form form) {
    return isAscii(text) ? text : Normalizer.normalize(text, form);
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }

  /** ASCII without a digit, as most cells are. No pattern need be tried on it. */
  public static boolean isPlainWords(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) > '~' || Character.isDigit(cell.charAt(at))) {
        return false;
      }
    }
    return true;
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
  public static String listed(List<String> texts) {
    return listed(texts, MAX_LISTED);
  }

  public static String listed(List<String> texts, int most) {
    String shown = String.join(", ", texts.stream().limit(most).map(Labels::quoted).toList());
    return texts.size() > most ? shown + " and " + (texts.size() - most) + " more" : shown;
  }

  /** The first of some names without quotes, as a list that ends a message. */
  public static String firstFew(List<String> names) {
    String shown = String.join(", ", names.subList(0, Math.min(FEW, names.size())));
    return names.size() > FEW ? shown + ", ..." : shown;
  }

  /** The words of a text, as {@link #key}s. */
  public static List<String> words(String text) {
    return Arrays.stream(key(text).split("[^\\p{L}\\p{M}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** What a column of a survey's grid is for: "Monday" in "When? [Monday]", or else its heading. */
  public static String itemOfAGrid(String heading) {
    Matcher bracketed = ITEM_OF_A_GRID.matcher(heading);
    return bracketed.matches() ? trim(bracketed.group(1)) : heading;
  }

  /** Whether a cell holds one of a spreadsheet's errors. */
  public static boolean isError(String cell) {
    return cell.indexOf('#') >= 0 && ERROR.matcher(trim(cell)).matches();
  }

  /** Whether a cell is empty, is an error, or has a word such as NA where a number would be. */
  public static boolean isNoValue(String cell) {
    return isBlank(cell) || isError(cell) || NO_VALUE.contains(key(cell));
  }

  /** " Did you mean …?" if a known text, or a word of one, is a slip away; otherwise nothing. */
  public static String suggestion(String wanted, List<String> known) {
    String target = key(wanted);
    ToIntFunction<String> distance =
        text ->
            Stream.concat(Stream.of(key(text)), words(text).stream())
                .mapToInt(piece -> edits(target, piece))
                .min()
                .orElseThrow();
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(text -> distance.applyAsInt(text) <= (target.length() + 1) / LETTERS_PER_SLIP)
        .map(text -> " Did you mean " + quoted(text) + "?")
        .orElse("");
  }

  /** The Damerau–Levenshtein distance, in which two swapped neighbours are one slip. */
  private static int edits(String from, String to) {
    if (Math.max(from.length(), to.length()) > MAX_COMPARED) {
      return from.equals(to) ? 0 : Integer.MAX_VALUE;
    }
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
