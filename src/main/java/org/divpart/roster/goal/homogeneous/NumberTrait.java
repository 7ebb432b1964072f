package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Prose;

/**
 * A number, in standard deviations from the mean.
 *
 * @param column the column
 */
public record NumberTrait(NumberColumn column) implements Trait {
  @Override
  public String source() {
    return column.source();
  }

  @Override
  public String name() {
    return column.name();
  }

  @Override
  public int members() {
    return column.values().members();
  }

  @Override
  public Trait among(int[] rows) {
    return new NumberTrait(column.among(rows));
  }

  @Override
  public int axes() {
    return 1;
  }

  @Override
  public int axis(int row) {
    return column.values().isMissing(row) ? MISSING : 0;
  }

  @Override
  public double place(int row) {
    return column.values().score(row);
  }

  @Override
  public double variation() {
    return column.values().varies() ? column.values().present() : 0;
  }

  @Override
  public double leastLeft(SizeLimits limits, long work) {
    return runs(limits, work).map(Runs::variationLeft).orElse(0.0);
  }

  Optional<Runs> runs(SizeLimits limits, long work) {
    double[] scores =
        IntStream.range(0, members())
            .filter(row -> axis(row) == 0)
            .mapToDouble(this::place)
            .toArray();
    Arrays.sort(scores);
    return Runs.best(scores, limits, work);
  }

  private DoubleSummaryStatistics range(int[] rows) {
    return Arrays.stream(rows)
        .filter(row -> axis(row) == 0)
        .mapToDouble(column.values()::value)
        .summaryStatistics();
  }

  private String text(double value) {
    return Prose.grouped(Prose.toScale(value, column.values().sd()).stripTrailingZeros());
  }

  @Override
  public String valuesOf(int[] rows) {
    DoubleSummaryStatistics range = range(rows);
    return range.getCount() == 0
        ? ""
        : Stream.of(range.getMin(), range.getMax())
            .map(this::text)
            .distinct()
            .collect(Collectors.joining(" to "));
  }

  @Override
  public String describe(List<int[]> groups) {
    DoubleSummaryStatistics spans =
        groups.stream()
            .map(this::range)
            .filter(range -> range.getCount() > 0)
            .mapToDouble(range -> range.getMax() - range.getMin())
            .summaryStatistics();
    return spans.getMax() <= 0
        ? "each group's members have the same value"
        : Prose.fill(
            "a group's highest and lowest are %s apart on average, and at most %s",
            text(spans.getAverage()), text(spans.getMax()));
  }
}
