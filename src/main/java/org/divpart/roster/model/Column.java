package org.divpart.roster.model;

import java.util.function.IntConsumer;
import org.divpart.index.Measure;
import org.divpart.index.SimilarityMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of a roster: a feature of which every member has exactly one category. The arrays
 * are shared and never changed.
 *
 * @param labels each member's label, numbered from 0 in order of first appearance
 * @param counts the members with each label, all positive
 * @param similarity how alike the labels are, or null if none is like another
 */
public record Column(int[] labels, long[] counts, @Nullable SimilarityMatrix similarity)
    implements Feature {
  public Column(int[] labels, long[] counts) {
    this(labels, counts, null);
  }

  /** The measure of its counts, at the roster's order. */
  public Measure measure(Measure ofRoster) {
    return ofRoster.with(similarity);
  }

  /** An attribute in which all members agree. */
  public static Column constant(int members) {
    return new Column(new int[members], new long[] {members});
  }

  @Override
  public int[] tabulate(int[] groupOfRow, int groups) {
    int[] table = new int[groups * counts.length];
    for (int row = 0; row < labels.length; row++) {
      table[groupOfRow[row] * counts.length + labels[row]]++;
    }
    return table;
  }

  @Override
  public void forEachLabel(int row, IntConsumer action) {
    action.accept(labels[row]);
  }

  @Override
  public void refine(Profiles profiles) {
    profiles.splitBy(labels, categories());
  }
}
