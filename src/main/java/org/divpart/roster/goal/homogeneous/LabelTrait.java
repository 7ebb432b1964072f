package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Prose;

/**
 * A category, as a 0/1 column for each label.
 *
 * @param column the column
 */
public record LabelTrait(LabelledColumn column) implements Trait {
  private static final int MOST_LABELS_TOLD = 4;

  @Override
  public String source() {
    return column.name();
  }

  @Override
  public String name() {
    return column.name();
  }

  @Override
  public int members() {
    return column.members();
  }

  @Override
  public Trait among(int[] rows) {
    return new LabelTrait(column.among(rows));
  }

  @Override
  public int axes() {
    return column.column().categories();
  }

  @Override
  public int axis(int row) {
    int label = column.column().labels()[row];
    return label == column.missingCategory() ? MISSING : label;
  }

  @Override
  public double place(int row) {
    return 1;
  }

  private LongStream counts() {
    return IntStream.range(0, axes())
        .filter(label -> label != column.missingCategory())
        .mapToLong(label -> column.column().counts()[label]);
  }

  @Override
  public double variation() {
    long present = members() - column.missing();
    return counts().mapToDouble(count -> (double) count * (present - count) / present).sum();
  }

  /**
   * Those of a label who cannot fill groups of their own have company. They lose least if they all
   * share one group, and that is a smallest.
   */
  @Override
  public double leastLeft(SizeLimits limits, long work) {
    long least = Math.max(1, limits.smallest() - column.missing());
    long most = limits.largest();
    return counts()
        .mapToDouble(
            count ->
                LongStream.range(0, Math.min(least, count + 1))
                    .filter(over -> (count - over) / least * most >= count - over)
                    .mapToDouble(over -> (double) over * (least - over) / least)
                    .min()
                    .orElse(0))
        .sum();
  }

  /** The labels among some rows with their counts, from the commonest. */
  private List<Map.Entry<Integer, Long>> tally(int[] rows) {
    Map<Integer, Long> counts = new TreeMap<>();
    Arrays.stream(rows).forEach(row -> counts.merge(axis(row), 1L, Long::sum));
    counts.remove(MISSING);
    return counts.entrySet().stream()
        .sorted(Comparator.comparingLong(each -> -each.getValue()))
        .toList();
  }

  @Override
  public String valuesOf(int[] rows) {
    List<Map.Entry<Integer, Long>> tally = tally(rows);
    return tally.stream()
            .limit(MOST_LABELS_TOLD)
            .map(each -> column.categories().get(each.getKey()) + " (" + each.getValue() + ")")
            .collect(Collectors.joining(", "))
        + (tally.size() > MOST_LABELS_TOLD ? ", and more" : "");
  }

  @Override
  public String describe(List<int[]> groups) {
    long mixed = groups.stream().filter(rows -> tally(rows).size() > 1).count();
    return mixed == 0
        ? "each group's members have the same value"
        : Prose.fill(
            "%s of the %s %s mixed",
            Prose.number(mixed), Prose.counted(groups.size(), "group"), mixed == 1 ? "is" : "are");
  }
}
