package org.divpart.roster.model;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A feature that tells every member from every other, and counts nothing. */
public final class Identities implements Feature {
  /**
   * A feature that tells members with different numbers apart. For up to so many members, each
   * distinct row of numbers is a category, which an exact search can count.
   */
  public static Feature orDistinct(List<Measurement> columns, int mostMembers) {
    int members = columns.isEmpty() ? 0 : columns.get(0).members();
    return members == 0 || members > mostMembers
        ? new Identities()
        : Column.ofDistinct(
            IntStream.range(0, members)
                .mapToObj(row -> columns.stream().map(column -> column.value(row)).toList())
                .toList());
  }

  @Override
  public long[] counts() {
    return new long[0];
  }

  @Override
  public void forEachLabel(int row, IntConsumer action) {}

  @Override
  public void refine(Profiles profiles) {
    profiles.splitAll();
  }
}
