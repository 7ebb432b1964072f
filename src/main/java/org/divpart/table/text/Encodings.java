package org.divpart.table.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.divpart.table.Dialect;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Works out a text file's encoding from its bytes, and refuses where that would be a blind guess.
 */
final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Western text never has this many accented letters in a row; other scripts do at once. */
  private static final int RUN_OF_ANOTHER_SCRIPT = 4;

  private long line = 1;
  private long firstInvalidLine;
  private boolean looksForeign;
  private long validLetters;
  private int owed;
  private int run;

  private Encodings() {}

  /** A dialect with the file's encoding and mark; the user's choice, if there is one, wins. */
  static Dialect detect(Path file, @Nullable Charset chosen, Consumer<String> notes)
      throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(4096);
    }
    for (Charset charset : MARKED) {
      boolean allowed = chosen == null || charset.name().startsWith(chosen.name());
      if (allowed && startsWithMark(head, charset)) {
        return Dialect.PLAIN.withEncoding(charset, true);
      }
    }
    Charset wide = wideEncoding(head);
    if (chosen != null) {
      boolean orderUnsaid = chosen.equals(StandardCharsets.UTF_16);
      return Dialect.PLAIN.withEncoding(
          !orderUnsaid ? chosen : wide == null ? StandardCharsets.UTF_16LE : wide, false);
    }
    return Dialect.PLAIN.withEncoding(
        wide != null ? wide : new Encodings().scan(file, notes), false);
  }

  private static boolean startsWithMark(byte[] head, Charset charset) {
    byte[] mark = "\ufeff".getBytes(charset);
    return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
  }

  /**
   * UTF-16 without a mark has a zero in every other byte of its delimiters, digits and Latin
   * letters.
   */
  private static @Nullable Charset wideEncoding(byte[] head) {
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
      controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
    }
    int more = zeros[1] > zeros[0] ? 1 : 0;
    if (zeros[more] > head.length / 16 && zeros[more] >= 2 && zeros[more] > 8 * zeros[1 - more]) {
      return more == 1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    if (controls > 4 + head.length / 50) {
      throw new TableException("this is not a table: it is neither text nor an xlsx workbook");
    }
    return null;
  }

  private Charset scan(Path file, Consumer<String> notes) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int previous = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          int next = buffer[i] & 0xff;
          if (next >= 0x80 || run > 0) {
            take(next);
          }
          line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
          previous = next;
        }
      }
    }
    take(' ');
    if (firstInvalidLine == 0) {
      return StandardCharsets.UTF_8;
    }
    if (looksForeign || validLetters > 0) {
      throw new TableException(
          "the encoding is ambiguous: row %s is not UTF-8, but %s. Save the file as UTF-8, or choose its --encoding, such as windows-1251",
          firstInvalidLine,
          looksForeign
              ? "the text does not look like Windows-1252 either"
              : "other text in the file is");
    }
    notes.accept(
        "The file is not UTF-8, so it was read as Windows-1252; --encoding overrides that.");
    return WINDOWS_1252;
  }

  private void take(int next) {
    run = next >= 0x80 ? run + 1 : 0;
    looksForeign |= run == RUN_OF_ANOTHER_SCRIPT;
    boolean continues = (next & 0xc0) == 0x80;
    if (owed > 0 && continues) {
      validLetters += --owed == 0 ? 1 : 0;
      return;
    }
    if ((owed > 0 || continues || next > 0xf4 || next == 0xc0 || next == 0xc1)
        && firstInvalidLine == 0) {
      firstInvalidLine = line;
    }
    owed = next > 0xf4 || next < 0xc2 ? 0 : next >= 0xf0 ? 3 : next >= 0xe0 ? 2 : 1;
  }
}
