package org.divpart.roster.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.divpart.index.Measure;
import org.divpart.index.SimilarityMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A feature of which every member has exactly one category, such as an attribute. The arrays are
 * shared and never changed.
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

  /** A label for each combination of some columns' labels that a member has. */
  public static Column combining(List<Column> columns) {
    int[] labels = new int[columns.get(0).labels.length];
    Profiles profiles = new Profiles(labels.length, columns);
    long[] counts = new long[profiles.limit()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = profiles.of(row);
      counts[labels[row]]++;
    }
    return new Column(labels, counts);
  }

  /** A label for each different value, such as a row of numbers, in order of first appearance. */
  public static Column ofDistinct(List<?> values) {
    Map<Object, Integer> seen = new HashMap<>();
    int[] labels =
        values.stream()
            .mapToInt(value -> seen.computeIfAbsent(value, fresh -> seen.size()))
            .toArray();
    long[] counts = new long[seen.size()];
    Arrays.stream(labels).forEach(label -> counts[label]++);
    return new Column(labels, counts);
  }

  /** By label, a row that has it. */
  public int[] examples() {
    int[] rows = new int[counts.length];
    IntStream.range(0, labels.length).forEach(row -> rows[labels[row]] = row);
    return rows;
  }

  /** The measure of its counts, at the roster's order. */
  public Measure measure(Measure ofRoster) {
    return ofRoster.with(similarity);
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
