package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The part of a grouping that is measured as one roster: a section, or everyone.
 *
 * @param asked the case
 * @param groups the numbers of its groups, rising
 * @param seats who is in which of them
 */
record Section(Case asked, int[] groups, List<Seat> seats) {
  /** So many members of a row are in the group at this place in {@code groups}. */
  record Seat(int row, int place, long members) {}

  /** A grouping's sections, by their labels; one for everyone if they are null. */
  static List<Section> of(Case asked, int[] groupOf, int[] labels) {
    int[] sectionOf = labels == null ? new int[asked.rows] : labels;
    List<Section> sections = new ArrayList<>();
    for (int label : Arrays.stream(sectionOf).distinct().toArray()) {
      int[] rows = IntStream.range(0, asked.rows).filter(row -> sectionOf[row] == label).toArray();
      int[] groups = Arrays.stream(rows).map(row -> groupOf[row]).distinct().sorted().toArray();
      List<Seat> seats = new ArrayList<>();
      for (int row : rows) {
        seats.add(new Seat(row, Arrays.binarySearch(groups, groupOf[row]), 1));
      }
      sections.add(new Section(asked, groups, seats));
    }
    return sections;
  }

  /** A plan, from each row's members in each group. */
  static Section ofPlan(Case asked, long[][] counts) {
    List<Seat> seats = new ArrayList<>();
    for (int row = 0; row < asked.rows; row++) {
      for (int group = 0; group < asked.groups; group++) {
        seats.add(new Seat(row, group, counts[row][group]));
      }
    }
    return new Section(asked, IntStream.range(0, asked.groups).toArray(), seats);
  }

  /** How many members of such rows each group has. */
  long[] count(IntPredicate rows) {
    return sum(row -> rows.test(row) ? 1 : 0);
  }

  long[] sum(IntUnaryOperator ofRow) {
    long[] counts = new long[groups.length];
    for (Seat seat : seats) {
      counts[seat.place] += ofRow.applyAsInt(seat.row) * seat.members;
    }
    return counts;
  }

  long[] sizes() {
    return count(row -> true);
  }

  long members() {
    return Arrays.stream(sizes()).sum();
  }

  boolean hasAny(IntPredicate rows) {
    return seats.stream().anyMatch(seat -> rows.test(seat.row));
  }

  boolean hasTags() {
    return asked.tags.stream().anyMatch(bits -> hasAny(row -> bits[row] != 0));
  }

  boolean hasBlocks() {
    return asked.together.stream().anyMatch(rows -> hasAny(row -> row == rows[0]));
  }

  /** Whether its first goal is a share gap: that of proportions, or of tags without attributes. */
  boolean sharesComeFirst() {
    return asked.attributes.isEmpty() ? hasTags() : asked.proportions;
  }
}
