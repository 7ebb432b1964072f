package org.divpart.roster.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.SparseCounter;

/**
 * A demand on each group's count of each category of some features. The categories are numbered
 * through the features, in their order.
 */
public abstract class CountDemands extends Demands {
  private final int[] features;

  /** By feature, and one more at the end: the number of its first category. */
  private final int[] firsts;

  private final int[] placeOfFeature;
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
    super(
        grouping,
        counted.stream().mapToLong(Feature::categories).sum() * (byGroup ? grouping.groups() : 1));
    this.byGroup = byGroup;
    features = counted.stream().mapToInt(grouping.units().features()::indexOf).toArray();
    counters =
        counted.stream()
            .map(each -> new SparseCounter(each.categories()))
            .toArray(SparseCounter[]::new);
    firsts = new int[features.length + 1];
    for (int place = 0; place < features.length; place++) {
      firsts[place + 1] = firsts[place] + counted.get(place).categories();
    }
    placeOfFeature = new int[firsts[features.length]];
    for (int place = 0; place < features.length; place++) {
      Arrays.fill(placeOfFeature, firsts[place], firsts[place + 1], place);
    }
  }

  /** The shortfall of a group of this size that has so many members of a category. */
  protected abstract double shortfall(int group, int category, int count, int size);

  /**
   * What a weight is multiplied by, where the shortfalls are on a scale that would mislead the
   * search.
   */
  protected double stress(int group, int category) {
    return 1;
  }

  /** Whether a change in size alone can change a shortfall. */
  protected boolean followsSizes() {
    return false;
  }

  /** Names the only categories of which a group can fall short by having none. */
  protected final void need(IntPredicate categories) {
    needed = IntStream.range(0, placeOfFeature.length).filter(categories).toArray();
    changed();
  }

  protected final int feature(int category) {
    return features[placeOfFeature[category]];
  }

  protected final int label(int category) {
    return category - firsts[placeOfFeature[category]];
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
    return byGroup ? group * placeOfFeature.length + category : category;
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
      int first = firsts[place];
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
    for (int place = 0; place < features.length; place++) {
      int feature = features[place];
      Transfer transfer = move.transfer(feature);
      move.charge(
          weighsAll ? (long) RosterWork.WEIGH_LABEL * (firsts[place + 1] - firsts[place]) : 0);
      for (int i = 0, end = weighsAll ? firsts[place + 1] - firsts[place] : transfer.count();
          i < end;
          i++) {
        int label = weighsAll ? i : transfer.label(i);
        int gain = transfer.gain(label);
        if (gain == 0 && !weighsAll) {
          continue;
        }
        int category = firsts[place] + label;
        int here = grouping.count(home, feature, label);
        double before = homeIsShort ? shortfall(home, category, here, homeSize) : 0;
        double after = shortfall(home, category, here + gain, homeSize + growth);
        if (after != before) {
          homeChange += after - before;
          rise += weight(home, category) * stress(home, category) * (after - before);
        }
        int there = grouping.count(away, feature, label);
        before = awayIsShort ? shortfall(away, category, there, awaySize) : 0;
        after = shortfall(away, category, there - gain, awaySize - growth);
        if (after != before) {
          awayChange += after - before;
          rise += weight(away, category) * stress(away, category) * (after - before);
        }
      }
    }
    expect(shortfall(home) + homeChange, shortfall(away) + awayChange);
    return rise;
  }
}
