package org.divpart.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A set of rows, kept as ranges: those that a user lists, or that a note names. */
public final class RowNumbers {
  private static final int MAX_RANGES_SHOWN = 8;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:\\s*(-)\\s*(\\d{1,18})?)?");

  /** The last row of each range, by its first. */
  private final TreeMap<Long, Long> ranges = new TreeMap<>();

  /** Reads numbers and ranges such as 2, 10-12 and 40-, which runs to the end. */
  public static RowNumbers of(List<String> items) {
    RowNumbers rows = new RowNumbers();
    for (String item : items) {
      Matcher range = RANGE.matcher(item.strip());
      long first = range.matches() ? Long.parseLong(range.group(1)) : 0;
      long last =
          first == 0 || range.group(2) == null
              ? first
              : range.group(3) == null ? Long.MAX_VALUE - 1 : Long.parseLong(range.group(3));
      if (first < 1 || last < first) {
        throw new TableException(
            "--skip-rows has %q; it must list rows from 1, as in 2,10-12,40-", item);
      }
      rows.add(first, last);
    }
    return rows;
  }

  public void add(long first, long last) {
    Map.Entry<Long, Long> before = ranges.floorEntry(first);
    long from = before != null && before.getValue() >= first - 1 ? before.getKey() : first;
    Map<Long, Long> joined = ranges.subMap(from, true, last + 1, true);
    long to = joined.values().stream().reduce(last, Math::max);
    joined.clear();
    ranges.put(from, to);
  }

  public boolean contains(long row) {
    Map.Entry<Long, Long> range = ranges.isEmpty() ? null : ranges.floorEntry(row);
    return range != null && row <= range.getValue();
  }

  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  /** A sentence about these rows, in the singular or the plural. */
  public String sentence(String ofOne, String ofSeveral) {
    List<String> shown =
        ranges.entrySet().stream()
            .limit(MAX_RANGES_SHOWN)
            .map(
                range ->
                    range.getKey()
                        + (range.getKey().equals(range.getValue())
                            ? ""
                            : (range.getValue() == range.getKey() + 1 ? ", " : " to ")
                                + range.getValue()))
            .toList();
    String listed = String.join(", ", shown) + (ranges.size() > shown.size() ? " and more" : "");
    return listed.matches("\\d+")
        ? "Row " + listed + " " + ofOne
        : "Rows " + listed + " " + ofSeveral;
  }
}
