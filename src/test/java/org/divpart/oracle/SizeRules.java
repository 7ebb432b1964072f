package org.divpart.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.divpart.oracle.Case.Operation;
import org.divpart.oracle.Case.SizeRule;

/** What the docs say of the groups' sizes and shares. */
final class SizeRules {
  private SizeRules() {}

  static long spread(long[] sizes) {
    LongSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** The listed sizes, or the shares rounded by largest remainders, with empty groups first. */
  static long[] listed(Case asked) {
    if (asked.sizeRule == SizeRule.LISTED) {
      return asked.sizeValues;
    }
    long total = Arrays.stream(asked.sizeValues).sum();
    long[] scaled = Arrays.stream(asked.sizeValues).map(share -> share * asked.members()).toArray();
    long[] sizes = Arrays.stream(scaled).map(each -> each / total).toArray();
    long[] claims =
        Arrays.stream(scaled).map(each -> each < total ? total : each % total).toArray();
    while (Arrays.stream(sizes).sum() < asked.members()) {
      int next = firstLargest(Arrays.stream(claims).asDoubleStream().toArray());
      sizes[next]++;
      claims[next] = -1;
    }
    return sizes;
  }

  static boolean hasOwnRanges(Case asked) {
    return asked.sizeRule == SizeRule.RANGES || asked.mayClose || asked.listsGroupsWithin();
  }

  static boolean isListed(Case asked) {
    return asked.sizeRule == SizeRule.LISTED || asked.sizeRule == SizeRule.SHARES;
  }

  /** Whether the sizes are only a plan, which members who stay together may upset. */
  static boolean mayGiveWay(Section section) {
    SizeRule rule = section.asked().sizeRule;
    return (rule == SizeRule.DEFAULT || rule == SizeRule.SHARES)
        && section.hasBlocks()
        && !section.asked().weightsFreeTheSizes();
  }

  static boolean allow(Section section) {
    Case asked = section.asked();
    long[] sizes = section.sizes();
    return mayGiveWay(section)
        || asked.weightsFreeTheSizes()
        || switch (asked.sizeRule) {
          case FREE -> true;
          case DEFAULT, EVEN -> spread(sizes) <= 1;
          case LISTED, SHARES ->
              Arrays.equals(
                  sizes,
                  Arrays.stream(section.groups())
                      .mapToLong(group -> listed(asked)[group])
                      .toArray());
          case RANGES ->
              IntStream.range(0, sizes.length)
                  .allMatch(
                      place ->
                          sizes[place] >= asked.sizeValues[2 * section.groups()[place]]
                              && sizes[place] <= asked.sizeValues[2 * section.groups()[place] + 1]);
          case RANGE ->
              Arrays.stream(sizes)
                  .allMatch(size -> size >= asked.sizeValues[0] && size <= asked.sizeValues[1]);
        };
  }

  /** How far the sizes have given way: 0 if they are as planned. */
  static long departure(Section section) {
    long[] sizes = section.sizes();
    if (!isListed(section.asked())) {
      return Math.max(0, spread(sizes) - 1);
    }
    long[] planned = listed(section.asked());
    return IntStream.range(0, sizes.length)
        .mapToLong(group -> Math.abs(sizes[group] - planned[group]))
        .max()
        .orElseThrow();
  }

  /** Each group's share of a category, as a fraction of it. */
  static double[] shares(Section section) {
    Case asked = section.asked();
    boolean open = asked.sizeRule == SizeRule.FREE || asked.sizeRule == SizeRule.RANGE;
    boolean followSizes =
        asked.operation == Operation.SCORE
            || hasOwnRanges(asked)
            || open && !section.sharesComeFirst();
    boolean areListed = isListed(asked) && asked.within == null;
    long[] weights = areListed ? listed(asked).clone() : section.sizes();
    if (!areListed && !(followSizes && spread(weights) > 1)) {
      Arrays.fill(weights, 1);
    }
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).mapToDouble(weight -> weight / total).toArray();
  }

  /** Dean's method, where a step that would leave someone alone has only the smaller claim. */
  private static int[] deansGroups(List<Section> sections) {
    int[] own = new int[sections.size()];
    Arrays.fill(own, 1);
    for (int given = own.length; given < sections.get(0).asked().groups; given++) {
      double[] claims = new double[own.length];
      for (int index = 0; index < own.length; index++) {
        double members = sections.get(index).members();
        double after = members / (own[index] + 1);
        claims[index] = after < 2 ? after : (after + members / own[index]) / 2;
      }
      own[firstLargest(claims)]++;
    }
    return own;
  }

  static boolean followDean(List<Section> sections) {
    return Arrays.equals(
        deansGroups(sections), sections.stream().mapToInt(each -> each.groups().length).toArray());
  }

  /** Even sizes let the sections trade groups only within the sizes that Dean's method gives. */
  static boolean allowTheSharing(List<Section> sections) {
    Case asked = sections.get(0).asked();
    boolean even =
        asked.sizeRule == SizeRule.EVEN
            || asked.sizeRule == SizeRule.DEFAULT && asked.together.isEmpty();
    if (!even || asked.weightsFreeTheSizes()) {
      return true;
    }
    int[] deans = deansGroups(sections);
    double[] means = new double[deans.length];
    Arrays.setAll(means, index -> (double) sections.get(index).members() / deans[index]);
    double least = Math.floor(Arrays.stream(means).min().orElseThrow());
    double most = Math.ceil(Arrays.stream(means).max().orElseThrow());
    return sections.stream()
        .flatMapToLong(each -> Arrays.stream(each.sizes()))
        .allMatch(size -> size >= least && size <= most);
  }

  private static int firstLargest(double[] values) {
    int best = 0;
    for (int index = 1; index < values.length; index++) {
      best = values[index] > values[best] ? index : best;
    }
    return best;
  }
}
