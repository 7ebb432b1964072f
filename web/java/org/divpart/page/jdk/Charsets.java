package org.divpart.page.jdk;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.divpart.table.text.TableCharset;

/**
 * TeaVM knows only UTF-8, UTF-16 and Latin-1. The browser knows the older encodings of every
 * script.
 */
public final class Charsets {
  static final String UTF_8 = "java.nio.charset.impl.UTF8Charset";
  static final String UTF_16 = "java.nio.charset.impl.UTF16Charset";

  private static final int BYTES = 256;
  private static final Map<String, Charset> KNOWN = new HashMap<>();

  static {
    Stream.of(
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.ISO_8859_1,
            StandardCharsets.US_ASCII,
            new Utf32("UTF-32LE"),
            new Utf32("UTF-32BE"))
        .forEach(charset -> KNOWN.put(charset.name().toLowerCase(Locale.ROOT), charset));
  }

  private Charsets() {}

  @Replaces("java.nio.charset.Charset")
  static Charset forName(String name) {
    return KNOWN.computeIfAbsent(name.toLowerCase(Locale.ROOT), Charsets::fromTheBrowser);
  }

  static int unitBytes(Charset unicode) {
    return unicode.name().equals("UTF-8") ? 1 : unicode.name().startsWith("UTF-16") ? 2 : 4;
  }

  /** Asks for the letter of every byte and, after one that has none, of every pair. */
  private static Charset fromTheBrowser(String name) {
    List<String> table = new ArrayList<>();
    for (int first = 0; first < BYTES; first++) {
      if (!addLetter(name, first, table)) {
        for (int second = 0; second < BYTES && first > 0; second++) {
          addLetter(name, first * BYTES + second, table);
        }
      }
    }
    if (table.isEmpty()) {
      throw new UnsupportedCharsetException(name);
    }
    return new TableCharset(name, table);
  }

  private static boolean addLetter(String name, int code, List<String> table) {
    String letter = Browser.decoded(name, code);
    return letter.length() == 1
        && table.add(Integer.toHexString(code) + " " + Integer.toHexString(letter.charAt(0)));
  }
}
