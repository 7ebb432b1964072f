package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.divpart.support.Buckets;

/** A feature whose categories are sets of members that may overlap, such as lists to keep apart. */
public final class MemberSets implements Feature {
  private final List<int[]> sets;

  /** The labels, sorted by row; empty if there is no set. */
  private final Buckets labelsByRow;

  /** Each set holds distinct rows, and is never changed. */
  public MemberSets(int members, List<int[]> sets) {
    this.sets = sets;
    int[] rows = new int[Math.toIntExact(sets.stream().mapToLong(set -> set.length).sum())];
    int[] labels = new int[rows.length];
    for (int label = 0, next = 0; label < sets.size(); next += sets.get(label++).length) {
      System.arraycopy(sets.get(label), 0, rows, next, sets.get(label).length);
      Arrays.fill(labels, next, next + sets.get(label).length, label);
    }
    labelsByRow = Buckets.of(rows.length, sets.isEmpty() ? 0 : members, place -> rows[place]);
    Arrays.setAll(labelsByRow.items(), place -> labels[labelsByRow.items()[place]]);
  }

  @Override
  public int categories() {
    return sets.size();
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
