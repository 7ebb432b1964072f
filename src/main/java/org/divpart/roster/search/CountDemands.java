package org.divpart.roster.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.divpart.roster.model.CategoryNumbers;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.SparseCounter;

/** A demand on each group's count of each category of some features. */
public abstract class CountDemands extends Demands {
  private final CategoryNumbers numbers;
  private final int[] features;
  private final SparseCounter[] counters;
  private final boolean byGroup;
  private int[] needed = {};

  /**
   * For features that the grouping's units were made with.
   *
   * @param byGroup whether each group has its own weight for a category; a demand that follows its
   *     members from group to group has only one
   */
  protected CountDemands(Grouping grouping, List<? extends Feature> counted, boolean byGroup) {
    this(grouping, new CategoryNumbers(counted, grouping.units().features()), byGroup);
  }

  protected CountDemands(Grouping grouping, CategoryNumbers numbers, boolean byGroup) {
    super(grouping, (long) numbers.size() * (byGroup ? grouping.groups() : 1));
    this.numbers = numbers;
    this.byGroup = byGroup;
    features = numbers.features();
    counters = new SparseCounter[features.length];
    Arrays.setAll(counters, place -> new SparseCounter(labels(features[place])));
  }

  private int labels(int feature) {
    return grouping.units().features().categories(feature);
  }

  /** The shortfall of a group of this size that has so many members of a category. */
  protected abstract double shortfall(int group, int category, int count, int size);

  /**
   * What a weight is multiplied by, where the shortfalls are on a scale that would mislead the
   * search.
   */
  protected double stress(int category) {
    return 1;
  }

  /** Whether a change in size alone can change a shortfall. */
  protected boolean followsSizes() {
    return false;
  }

  /** Names the only categories of which a group can fall short by having none. */
  protected final void need(IntPredicate categories) {
    needed = IntStream.range(0, numbers.size()).filter(categories).toArray();
    changed();
  }

  protected final int feature(int category) {
    return numbers.feature(category);
  }

  protected final int label(int category) {
    return numbers.label(category);
  }

  protected final int count(int group, int category) {
    return grouping.count(group, feature(category), label(category));
  }

  /** One of the group's units with a category, if it has any and a few draws find one. */
  protected final int holderIn(int group, int category, Sampler sampler) {
    return count(group, category) == 0
        ? Sampler.NONE
        : sampler.withLabelIn(group, feature(category), label(category));
  }

  protected final int anyHolder(int category, Sampler sampler) {
    return sampler.anyWith(feature(category), label(category));
  }

  private double present(int group, int category) {
    return shortfall(group, category, count(group, category), grouping.size(group));
  }

  @Override
  protected final boolean isUnmet(int group, int category) {
    return present(group, category) > 0;
  }

  @Override
  protected final int weightIndex(int group, int category) {
    return byGroup ? group * numbers.size() + category : category;
  }

  @Override
  protected final double recount(int group) {
    double[] sum = {0};
    forEachUnmet(group, category -> sum[0] += present(group, category));
    return sum[0];
  }

  @Override
  protected final void forEachUnmet(int group, IntConsumer action) {
    int size = grouping.size(group);
    for (int place = 0; place < features.length; place++) {
      int first = numbers.of(features[place], 0);
      grouping.showCounts(
          group,
          features[place],
          counters[place],
          (own, label, count) -> {
            if (shortfall(group, first + label, count, size) > 0) {
              action.accept(first + label);
            }
          });
    }
    for (int category : needed) {
      if (count(group, category) == 0 && shortfall(group, category, 0, size) > 0) {
        action.accept(category);
      }
    }
  }

  @Override
  protected double weigh(Exchange move) {
    int home = move.home();
    int away = move.away();
    int growth = move.growth(home);
    int homeSize = grouping.size(home);
    int awaySize = grouping.size(away);
    boolean weighsAll = growth != 0 && followsSizes();
    boolean homeIsShort = shortfall(home) > 0;
    boolean awayIsShort = shortfall(away) > 0;
    double homeChange = 0;
    double awayChange = 0;
    double rise = 0;
    for (int feature : features) {
      Transfer transfer = move.transfer(feature);
      int first = numbers.of(feature, 0);
      int end = weighsAll ? labels(feature) : transfer.count();
      move.charge(weighsAll ? (long) RosterWork.WEIGH_LABEL * end : 0);
      for (int i = 0; i < end; i++) {
        int label = weighsAll ? i : transfer.label(i);
        int gain = transfer.gain(label);
        if (gain == 0 && !weighsAll) {
          continue;
        }
        int category = first + label;
        int here = grouping.count(home, feature, label);
        double before = homeIsShort ? shortfall(home, category, here, homeSize) : 0;
        double after = shortfall(home, category, here + gain, homeSize + growth);
        if (after != before) {
          homeChange += after - before;
          rise += weight(home, category) * stress(category) * (after - before);
        }
        int there = grouping.count(away, feature, label);
        before = awayIsShort ? shortfall(away, category, there, awaySize) : 0;
        after = shortfall(away, category, there - gain, awaySize - growth);
        if (after != before) {
          awayChange += after - before;
          rise += weight(away, category) * stress(category) * (after - before);
        }
      }
    }
    expect(shortfall(home) + homeChange, shortfall(away) + awayChange);
    return rise;
  }
}
