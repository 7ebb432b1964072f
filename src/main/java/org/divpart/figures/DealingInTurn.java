package org.divpart.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.index.Measure;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Recount;
import org.divpart.solver.construct.Dealing;
import org.divpart.support.Buckets;

/** What dealing the members out like cards would keep, for a report to compare with. */
public final class DealingInTurn {
  private DealingInTurn() {}

  /** The least diversity of a group, if the members are dealt type by type. */
  public static double leastDiversity(long[] counts, long groups, Options options) {
    return Dealing.inTurn(counts, groups).stream()
        .mapToDouble(
            run ->
                options.similarity().isEmpty()
                    ? Divpart.diversity(run.counts(), options)
                    : Divpart.diversity(run.dense(counts.length), options))
        .min()
        .orElseThrow();
  }

  /** Each attribute's retention, if the members are sorted by their labels and then dealt. */
  public static double[] retentions(List<Attribute> attributes, int groups, double order) {
    int[] sorted =
        attributes.isEmpty()
            ? new int[0]
            : IntStream.range(0, attributes.get(0).members()).toArray();
    for (int i = attributes.size() - 1; i >= 0; i--) {
      Attribute attribute = attributes.get(i);
      sorted = Buckets.sorted(sorted, attribute.categories().size(), attribute::categoryOf);
    }
    int[] dealt = new int[sorted.length];
    for (int place = 0; place < sorted.length; place++) {
      dealt[sorted[place]] = place % groups;
    }
    return attributes.stream().mapToDouble(each -> retention(each, dealt, groups, order)).toArray();
  }

  private static double retention(Attribute attribute, int[] dealt, int groups, double order) {
    if (attribute.similarity().isPresent()) {
      Options unsearched = Options.defaults().withOrder(order).withTimeLimit(0);
      return Divpart.score(List.of(attribute), dealt, unsearched).given().retention();
    }
    int[] labels = IntStream.range(0, dealt.length).map(attribute::categoryOf).toArray();
    Column column = new Column(labels, attribute.counts());
    return Tabulation.of(column, new Recount(dealt, groups), Measure.ofOrder(order))
        .retention()
        .rounded();
  }
}
