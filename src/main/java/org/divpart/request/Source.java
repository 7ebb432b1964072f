package org.divpart.request;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Numbers;
import org.divpart.Tags;
import org.divpart.support.Labels;

/**
 * A roster's columns: in a file, or in a library caller's memory. A {@link Reading} finds the
 * columns that its entries name, says which it wants, loads them, and then reads each entry's.
 */
public interface Source {
  /** By column. */
  List<String> headings();

  /** Whether a column has just this name. */
  boolean has(String name);

  /** The columns that a text means, which only for a list may be several. */
  List<Integer> find(String text, String origin, boolean isList);

  /** What to call a column in an answer. */
  String title(int column);

  default void want(Entry entry) {}

  void load();

  int members();

  /** Makes a column the one that names the members. */
  void nameBy(int column);

  Attribute labels(Entry entry);

  Attribute binned(Entry entry, int bins);

  Tags tags(Entry entry);

  /** Whether a column has lists, and so no labels. */
  default boolean holdsTags(Entry entry) {
    return false;
  }

  /** Whether most of the cells that have a value are numbers or dates. */
  boolean holdsNumbers(Entry entry);

  /** Whether most of the members who have a value have such a one. */
  static boolean areMostly(Attribute column, Predicate<String> such) {
    long[] counts = column.counts();
    long lead = 0;
    for (int each = 0; each < counts.length; each++) {
      String label = column.categories().get(each);
      boolean isValue = !label.equals(Attribute.MISSING) && !Labels.isNoValue(label);
      lead += isValue ? (such.test(label) ? counts[each] : -counts[each]) : 0;
    }
    return lead > 0;
  }

  Numbers numbers(Entry entry);

  /** The members that each row of a plan stands for. */
  default long[] counts(Entry entry) {
    Attribute labels = labels(entry);
    Entry cells = new Entry(entry.option(), labels.categories(), -1);
    return IntStream.range(0, members())
        .mapToLong(row -> cells.whole(labels.categoryOf(row)))
        .toArray();
  }

  /** Shows each member's cell as it was written. */
  void readCells(int column, ObjIntConsumer<String> visitor);

  /** Equal for two labels that this source merges. */
  String key(String label);

  /** The member's id or, if there is none, {@link #rowName}. */
  String nameOf(int member);

  /** Hears whose names will be needed. */
  default void recall(BitSet members) {}

  String rowName(int member);

  /** A cell's place, for a message. */
  String place(int member, int column);
}
