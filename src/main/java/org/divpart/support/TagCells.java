package org.divpart.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Cuts cells such as "sql; r" or "Design (posters, slides), Writing" into tags. */
public final class TagCells {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private TagCells() {}

  /**
   * Commas win only if more cells have them and they leave fewer tags, since a tag may hold either.
   */
  public static String separatorOf(List<String> cells) {
    long withSemicolons = cut(cells, ";").filter(tags -> tags.size() > 1).count();
    if (withSemicolons == 0) {
      return ",";
    }
    long withCommas = cut(cells, ",").filter(tags -> tags.size() > 1).count();
    return withCommas > withSemicolons && distinctTags(cells, ",") < distinctTags(cells, ";")
        ? ","
        : ";";
  }

  private static Stream<List<String>> cut(List<String> cells, String separator) {
    return cells.stream().map(cell -> pieces(cell, separator));
  }

  private static long distinctTags(List<String> cells, String separator) {
    return cells.stream().flatMap(cell -> tagsIn(cell, separator).stream()).distinct().count();
  }

  public static List<String> tagsIn(String cell, String separator) {
    return pieces(cell, separator).stream()
        .map(String::strip)
        .filter(tag -> !tag.isEmpty())
        .toList();
  }

  private static List<String> pieces(String cell, String separator) {
    BitSet bracketed = bracketed(cell);
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = cell.indexOf(separator);
        at >= 0;
        at = cell.indexOf(separator, at + separator.length())) {
      if (!bracketed.get(at)) {
        pieces.add(cell.substring(start, at));
        start = at + separator.length();
      }
    }
    pieces.add(cell.substring(start));
    return pieces;
  }

  /** A bracket that is never closed protects nothing. */
  private static BitSet bracketed(String cell) {
    BitSet inside = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < cell.length(); at++) {
      int closes = CLOSING.indexOf(cell.charAt(at));
      if (OPENING.indexOf(cell.charAt(at)) >= 0) {
        open.push(at);
      } else if (closes >= 0
          && !open.isEmpty()
          && cell.charAt(open.element()) == OPENING.charAt(closes)) {
        inside.set(open.pop(), at);
      }
    }
    return inside;
  }
}
