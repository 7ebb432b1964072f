package org.divpart.table.text;

import com.ibm.icu.charset.CharsetICU;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.divpart.support.Labels;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A text file's encoding: the one that the user names, or else the one that a library detects. */
final class Encodings {
  private static final int HEAD_BYTES = 4096;

  /**
   * Python's and the detector's names, and those that both Java and a browser know. Excel writes
   * the Windows forms of the Asian encodings, which have more letters.
   */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("utf-8-sig", "UTF-8"),
          Map.entry("utf-16-le", "UTF-16LE"),
          Map.entry("utf-16-be", "UTF-16BE"),
          Map.entry("latin-1", "ISO-8859-1"),
          Map.entry("cp932", "windows-31j"),
          Map.entry("shift_jis", "windows-31j"),
          Map.entry("cp949", "windows-949"),
          Map.entry("euc-kr", "windows-949"),
          Map.entry("tis620", "windows-874"),
          Map.entry("maccyrillic", "x-mac-cyrillic"));

  private Encodings() {}

  static Charset of(Path file, @Nullable String chosen, Consumer<String> notes) throws IOException {
    if (chosen == null) {
      return charsetFor(file, detected(file, notes));
    }
    if (!chosen.matches("(?i)utf[-_]?(16|32)|unicode")) {
      return charsetFor(file, usualName(chosen));
    }
    // These names leave open the order of the bytes.
    String told = toldByFirstBytes(file);
    return charsetFor(file, told == null ? "UTF-16LE" : told);
  }

  private static String usualName(String name) {
    return NAMES.getOrDefault(Labels.key(name), name);
  }

  private static String detected(Path file, Consumer<String> notes) throws IOException {
    String told = toldByFirstBytes(file);
    String name = told != null ? told : UniversalDetector.detectCharset(file);
    if (name == null || name.equals("US-ASCII")) {
      return "UTF-8";
    }
    if (!name.startsWith("UTF-")) {
      notes.accept(
          "The encoding was guessed to be "
              + Labels.key(usualName(name))
              + "; if any letters look wrong, --encoding names another.");
    }
    return usualName(name);
  }

  /**
   * What a byte-order mark says. The detector misses UTF-16 without one, which has a zero in every
   * other byte of its delimiters, digits and Latin letters.
   */
  private static @Nullable String toldByFirstBytes(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String marked = UniversalDetector.detectCharsetFromBOM(head);
    if (marked != null) {
      return marked;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int more = zeros[1] > zeros[0] ? 1 : 0;
    boolean isWide = zeros[more] > Math.max(1, Math.max(head.length / 16, 8 * zeros[1 - more]));
    return !isWide ? null : more == 1 ? "UTF-16LE" : "UTF-16BE";
  }

  /**
   * ICU has the encodings that a small runtime, such as the one that pip brings, lacks. The page
   * replaces this method, and has the browser rewrite the file as UTF-8.
   */
  private static Charset charsetFor(Path file, String name) {
    try {
      Charset known =
          Charset.isSupported(name) ? Charset.forName(name) : CharsetICU.forNameICU(name);
      known.newEncoder(); // the table is written back in it
      return known;
    } catch (IllegalArgumentException | UnsupportedOperationException unknown) {
      throw new TableException(
          "%q is not a known encoding; --encoding takes one such as utf-8, utf-16 or windows-1252",
          name);
    }
  }
}
