package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plans from counts, recounted in whole numbers. */
class PlanTest {
  private record Table(List<Attribute> attributes, long[] counts) {
    /** A share of all the combinations of these many labels, with long-tailed counts. */
    static Table drawn(Random random, double filled, long scale, int... levels) {
      int all = Arrays.stream(levels).reduce(1, (one, other) -> one * other);
      int[] rows =
          IntStream.range(0, all).filter(row -> row == 0 || random.nextDouble() < filled).toArray();
      List<Attribute> attributes = new ArrayList<>();
      for (int index = 0, step = 1; index < levels.length; step *= levels[index++]) {
        int divisor = step;
        int level = levels[index];
        attributes.add(
            Attribute.of(
                "a" + index, Arrays.stream(rows).mapToObj(row -> row / divisor % level).toList()));
      }
      return new Table(
          attributes,
          Arrays.stream(rows)
              .mapToLong(
                  row -> (long) (scale * Math.pow(random.nextDouble(), 4)) + (row == 0 ? scale : 0))
              .toArray());
    }

    Plan plan(Keep keep, int groups, Sizes sizes) {
      Plan plan =
          Divpart.plan(
              Goals.builder().by(attributes).keep(keep).build(),
              counts,
              groups,
              Options.defaults().withSizes(sizes));
      long members = Arrays.stream(counts).sum();
      for (int row = 0; row < counts.length; row++) {
        assertEquals(
            counts[row], Arrays.stream(plan.counts(row)).filter(count -> count >= 0).sum());
      }
      long[] listed = sizes.listed(members);
      assertTrue(
          listed.length > 0
              ? Arrays.equals(listed, plan.sizes())
              : Arrays.stream(plan.sizes())
                  .allMatch(size -> Math.abs(size - (double) members / groups) < 1));
      double gap = 0;
      double retention = 1;
      for (Attribute attribute : attributes) {
        long[][] parts = new long[groups + 1][attribute.categories().size()];
        for (int cell = 0; cell < counts.length * groups; cell++) {
          long count = plan.counts(cell / groups)[cell % groups];
          parts[cell % groups][attribute.categoryOf(cell / groups)] += count;
          parts[groups][attribute.categoryOf(cell / groups)] += count;
        }
        for (int group = 0; group < groups; group++) {
          retention =
              Math.min(retention, Oracle.hill(parts[group], 2) / Oracle.hill(parts[groups], 2));
          for (int label = 0; label < parts[group].length; label++) {
            BigDecimal share =
                BigDecimal.valueOf(parts[groups][label])
                    .multiply(BigDecimal.valueOf(listed.length > 0 ? listed[group] : 1))
                    .divide(
                        BigDecimal.valueOf(listed.length > 0 ? members : groups),
                        MathContext.DECIMAL128);
            gap =
                Math.max(
                    gap,
                    share.subtract(BigDecimal.valueOf(parts[group][label])).abs().doubleValue());
          }
        }
      }
      assertEquals(gap, plan.shareGap(), 1e-6);
      assertEquals(retention, plan.retention(), 1e-12);
      assertTrue(plan.shareGapBound() <= plan.shareGap() && plan.upperBound() >= plan.retention());
      return plan;
    }
  }

  @Test
  void hugeTablesArePerfectOrAtTheirBound() {
    Random random = new Random(15);
    for (int trial = 0; trial < 36 * Instance.ROUNDS; trial++) {
      long scale = new long[] {100_000, 10_000_000_000L, 10_000_000_000_000L}[trial % 3];
      Table table =
          Table.drawn(
              random,
              trial % 4 == 0 ? 0.6 : 1,
              scale,
              Arrays.copyOf(new int[] {9, 5, 3, 2}, 1 + random.nextInt(4)));
      Sizes sizes = trial % 2 == 0 ? Sizes.even() : Sizes.shares(0.8, 0.1, 0.1);
      int groups = trial % 2 == 0 ? 7 : 3;
      Plan mirrored = table.plan(Keep.PROPORTIONS, groups, sizes);
      Plan diverse = table.plan(Keep.DIVERSITY, groups, sizes);
      assertTrue(mirrored.shareGap() < 1 && mirrored.optimal(), "trial " + trial);
      assertTrue(
          diverse.optimal() && diverse.retention() >= mirrored.retention(), "trial " + trial);
      assertTrue(mirrored.upperBound() >= diverse.retention());
    }
  }

  @Test
  void aSmallTableHasTheFiguresOfItsRoster() {
    Attribute site = Attribute.of("site", Arrays.asList("n", "n", "s", null, "s", "gone"));
    Attribute sex = Attribute.of("sex", List.of("f", "m", "f", "f", "f", "m"));
    Plan plan =
        new Table(List.of(site, sex), new long[] {5, 4, 3, 2, 3, 0})
            .plan(Keep.DIVERSITY, 3, Sizes.even());
    Assignment roster =
        Divpart.assign(
            List.of(
                Attribute.of("site", List.of("nnnnnnnnnssssss??".split(""))),
                Attribute.of("sex", List.of("fffffmmmmffffffff".split("")))),
            3);
    assertEquals(roster.retentionExact(), plan.retentionExact());
    assertEquals(2, plan.byAttribute().get(0).missing());
    long[] dealt = new long[3];
    LongStream.range(0, 5).forEach(ordinal -> dealt[plan.groupOf(0, ordinal)]++);
    assertArrayEquals(plan.counts(0), dealt);
    assertThrows(IllegalArgumentException.class, () -> plan.groupOf(0, 5));
  }

  @Test
  void whatIsOutOfReachIsNotCalledOptimal() {
    // Each two of these four share one label, so two groups must split one pair unevenly.
    List<Attribute> attributes =
        Stream.of("aabbc", "ababc", "abbac")
            .map(labels -> Attribute.of(labels, List.of(labels.split(""))))
            .toList();
    Plan plan =
        new Table(attributes, new long[] {1, 1, 1, 1, 1_000_000})
            .plan(Keep.PROPORTIONS, 2, Sizes.even());
    assertEquals(1, plan.shareGap());
    assertFalse(plan.optimal());
  }

  @Test
  void theLargestTotalDoesNotOverflow() {
    Table table =
        new Table(
            List.of(Attribute.of("a", List.of(0, 1, 2))),
            new long[] {(1L << 62) - 1_000_000_007, 1_000_000_000, 7});
    assertTrue(table.plan(Keep.PROPORTIONS, 3, Sizes.shares(0.7, 0.2, 0.1)).shareGap() < 1);
  }
}
