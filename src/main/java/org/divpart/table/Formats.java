package org.divpart.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Names the kinds of file that people mistake for tables that can be read. */
public final class Formats {
  /** How many of a file's first bytes tell. */
  public static final int HEAD_BYTES = 64;

  /** Patterns for the first bytes, read as Latin-1. */
  private static final Map<String, String> BY_FIRST_BYTES =
      Map.ofEntries(
          Map.entry("\\xd0\\xcf\\x11\\xe0", "an old xls workbook, or one with a password"),
          Map.entry(
              "\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00", "an old xls workbook"),
          Map.entry("%PDF-", "a PDF"),
          Map.entry("\\x1f\\x8b", "a gzip archive"),
          Map.entry("PAR1[\\x00-\\x1f]", "a Parquet file"),
          Map.entry("ARROW1\\x00", "an Arrow file"),
          Map.entry("SQLite format 3\\x00", "an SQLite database"),
          Map.entry("\\$FL[23]@", "an SPSS file"),
          Map.entry("<stata_dta>", "a Stata file"),
          Map.entry("\\{\\\\rtf", "an RTF document"),
          Map.entry("(\\xef\\xbb\\xbf)?\\s*<\\?xml", "an XML file"),
          Map.entry("(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype html|html|table)", "a web page"));

  /** Patterns for the name of a part in a zip file. */
  private static final Map<String, String> BY_PART =
      Map.of(
          "content\\.xml", "an OpenDocument file, such as an ods spreadsheet",
          "xl/workbook\\.bin", "a binary xlsb workbook",
          "index/document\\.iwa|index\\.zip", "an Apple Numbers file",
          "word/document\\.xml", "a Word document",
          "ppt/presentation\\.xml", "a PowerPoint file");

  private Formats() {}

  public static boolean isZip(byte[] head) {
    return startsWith(head, "PK\\x03\\x04");
  }

  /** Refuses a file that its first bytes show to be of another kind. */
  public static void refuseByFirstBytes(byte[] head) {
    BY_FIRST_BYTES.forEach(
        (pattern, kind) -> {
          if (startsWith(head, pattern)) {
            throw unread(kind);
          }
        });
  }

  /** Refuses the start of a file that has more control characters than any text would. */
  public static void refuseBinary(String start) {
    if (start.chars().filter(letter -> letter < '\t').count() > 4 + start.length() / 50) {
      throw new TableException("this is not a table: it is neither text nor an xlsx workbook");
    }
  }

  /** Refuses a zip file that is no xlsx workbook; the names of its parts are in lower case. */
  public static void refuseByParts(List<String> names) {
    BY_PART.forEach(
        (pattern, kind) -> {
          if (names.stream().anyMatch(name -> name.matches(pattern))) {
            throw unread(kind);
          }
        });
    if (names.stream().noneMatch(name -> name.endsWith(".rels"))) {
      throw new TableException("this is a zip archive, and not a workbook; unpack it first");
    }
  }

  private static boolean startsWith(byte[] head, String pattern) {
    return Pattern.compile(pattern)
        .matcher(new String(head, StandardCharsets.ISO_8859_1))
        .lookingAt();
  }

  private static TableException unread(String kind) {
    return new TableException(
        "this is %s, which divpart does not read; save the table as xlsx or CSV", kind);
  }
}
