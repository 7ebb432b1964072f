package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.SimilarityMatrix;
import org.divpart.support.Buckets;

/**
 * An attribute with the user's words for it.
 *
 * @param name its name
 * @param categories the name of each category
 * @param missingCategory the category of the members with no value, or −1
 * @param column each member's category
 */
public record LabelledColumn(
    String name, List<String> categories, int missingCategory, Column column) {
  public int members() {
    return column.labels().length;
  }

  /** How many members have no value. */
  public int missing() {
    return missingCategory < 0 ? 0 : (int) column.counts()[missingCategory];
  }

  /** The members of each category that has two or more; those with no value agree with no one. */
  public List<int[]> membersWhoAgree() {
    Buckets rows = Buckets.of(members(), categories.size(), row -> column.labels()[row]);
    return IntStream.range(0, categories.size())
        .filter(category -> rows.size(category) > 1 && category != missingCategory)
        .mapToObj(rows::all)
        .toList();
  }

  /** The attribute of these rows alone, with only the categories that they have. */
  public LabelledColumn among(int[] rows) {
    int[] numbers = new int[categories.size()];
    int[] kept = new int[Math.min(rows.length, numbers.length)];
    long[] counts = new long[kept.length];
    int[] labels = new int[rows.length];
    int found = 0;
    for (int member = 0; member < rows.length; member++) {
      int label = column.labels()[rows[member]];
      if (numbers[label] == 0) {
        kept[found] = label;
        numbers[label] = ++found;
      }
      labels[member] = numbers[label] - 1;
      counts[labels[member]]++;
    }
    kept = Arrays.copyOf(kept, found);
    SimilarityMatrix whole = column.similarity();
    SimilarityMatrix part = whole == null ? null : whole.among(kept);
    return new LabelledColumn(
        name,
        Arrays.stream(kept).mapToObj(categories::get).toList(),
        missingCategory < 0 ? -1 : numbers[missingCategory] - 1,
        new Column(
            labels, Arrays.copyOf(counts, found), part == null || part.isIdentity() ? null : part));
  }
}
