package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.divpart.support.Buckets;

/**
 * A feature whose categories are sets of members that may overlap, such as tags or lists to keep
 * apart.
 */
public final class MemberSets implements Feature {
  private final List<int[]> sets;
  private final long[] counts;

  /** The labels, sorted by row; empty if there is no set. */
  private final Buckets labelsByRow;

  /** A row counts as often as a set holds it. No set is ever changed. */
  public MemberSets(int members, List<int[]> sets) {
    this.sets = sets;
    counts = sets.stream().mapToLong(set -> set.length).toArray();
    int[] rows = new int[Math.toIntExact(Arrays.stream(counts).sum())];
    int[] labels = new int[rows.length];
    for (int label = 0, next = 0; label < sets.size(); next += sets.get(label++).length) {
      System.arraycopy(sets.get(label), 0, rows, next, sets.get(label).length);
      Arrays.fill(labels, next, next + sets.get(label).length, label);
    }
    labelsByRow = Buckets.of(rows.length, sets.isEmpty() ? 0 : members, place -> rows[place]);
    Arrays.setAll(labelsByRow.items(), place -> labels[labelsByRow.items()[place]]);
  }

  /** The sets of these rising rows alone, sorted by their members; empty ones are left out. */
  public MemberSets among(int[] rows) {
    Map<Integer, IntStream.Builder> holders = new TreeMap<>();
    for (int member = 0; member < rows.length; member++) {
      int own = member;
      forEachLabel(
          rows[member],
          label -> holders.computeIfAbsent(label, none -> IntStream.builder()).add(own));
    }
    return new MemberSets(
        rows.length,
        holders.values().stream()
            .map(set -> set.build().toArray())
            .sorted(Arrays::compare)
            .toList());
  }

  public boolean shareALabel(int row, int other) {
    return !sets.isEmpty()
        && Arrays.stream(labelsByRow.all(row))
            .anyMatch(label -> Arrays.binarySearch(labelsByRow.all(other), label) >= 0);
  }

  @Override
  public long[] counts() {
    return counts;
  }

  @Override
  public void forEachLabel(int row, IntConsumer action) {
    for (int i = 0; !sets.isEmpty() && i < labelsByRow.size(row); i++) {
      action.accept(labelsByRow.get(row, i));
    }
  }

  @Override
  public void refine(Profiles profiles) {
    sets.forEach(profiles::splitOff);
  }
}
