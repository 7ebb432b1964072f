package org.divpart.roster.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.roster.model.Column;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Argsort;

/** Distinct combinations of labels with their counts, and each group's share of them. */
public final class CountedTable {
  private final List<Column> columns;
  private final long[] counts;
  private final long[] listedSizes;
  private final int groups;
  private final long members;

  /** Every count is positive. With no sizes listed, they are even. */
  public CountedTable(List<Column> columns, long[] counts, long[] listedSizes, int groups) {
    this.columns = columns;
    this.counts = counts;
    this.listedSizes =
        Arrays.stream(listedSizes).distinct().count() > 1 ? listedSizes : new long[0];
    this.groups = groups;
    members = Counts.sum(counts);
  }

  public int attributes() {
    return columns.size();
  }

  Column column(int attribute) {
    return columns.get(attribute);
  }

  int rows() {
    return counts.length;
  }

  long count(int row) {
    return counts[row];
  }

  int groups() {
    return groups;
  }

  boolean isEven() {
    return listedSizes.length == 0;
  }

  SizeClasses sizeClasses() {
    return isEven() ? SizeClasses.even(members, groups) : SizeClasses.exactly(listedSizes);
  }

  /** The members of each of an attribute's categories. */
  public long[] totals(int attribute) {
    long[] totals = new long[column(attribute).categories()];
    for (int row = 0; row < counts.length; row++) {
      totals[column(attribute).labels()[row]] += counts[row];
    }
    return totals;
  }

  /** By group and label, an attribute's counts in a plan that is by row and group. */
  public long[][] parts(int attribute, long[][] planned) {
    long[][] parts = new long[groups][column(attribute).categories()];
    for (int row = 0; row < counts.length; row++) {
      for (int group = 0; group < groups; group++) {
        parts[group][column(attribute).labels()[row]] += planned[row][group];
      }
    }
    return parts;
  }

  /** A share is its {@link #floor}, plus its {@link #remainder} over this. */
  long denominator() {
    return isEven() ? groups : members;
  }

  long floor(long total, int group) {
    return Counts.multiplyDivide(total, weight(group), denominator());
  }

  long remainder(long total, int group) {
    return total * weight(group) - floor(total, group) * denominator(); // any overflow cancels
  }

  long[] weights() {
    return IntStream.range(0, groups).mapToLong(this::weight).toArray();
  }

  private long weight(int group) {
    return isEven() ? 1 : listedSizes[group];
  }

  /** How many of a category a group should have. */
  public double share(long total, int group) {
    return (double) total * weight(group) / denominator();
  }

  /** The distance of a count from its share. It is below 1 just when the exact one is. */
  public double gap(long count, long total, int group) {
    long over = count - floor(total, group);
    long remainder = remainder(total, group);
    long whole = over > 0 && remainder > 0 ? over - 1 : Math.abs(over);
    long part = over > 0 && remainder > 0 ? denominator() - remainder : remainder;
    return whole + Math.min(Math.nextDown(1.0), (double) part / denominator());
  }

  /** The gap that rounding alone forces on a category: that of the largest remainders. */
  public double leastGap(long total) {
    long[] remainders =
        IntStream.range(0, groups).mapToLong(group -> remainder(total, group)).toArray();
    long owed = total - IntStream.range(0, groups).mapToLong(group -> floor(total, group)).sum();
    int[] order = Argsort.falling(remainders);
    return IntStream.range(0, groups)
        .mapToDouble(
            place -> gap(floor(total, order[place]) + (place < owed ? 1 : 0), total, order[place]))
        .max()
        .orElseThrow();
  }
}
