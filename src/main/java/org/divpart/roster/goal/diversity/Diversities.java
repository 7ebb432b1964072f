package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Hill;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Transfer;
import org.divpart.support.SparseCounter;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/** Each group's running diversity in every attribute. */
final class Diversities implements Grouping.Listener {
  /** Above this order a running sum of costs loses too many digits. */
  private static final double MAX_RUNNING_ORDER = 4;

  /** Up to here a double holds a Simpson cost exactly. */
  private static final double EXACT_COST = 0x1p52;

  private final Grouping grouping;
  private final Measure measure;
  private final Measure[] measures;
  private final SparseCounter[] counters;
  private final List<Column> columns;
  private final int attributes;

  /** Each attribute's number among the units' features. */
  private final int[] features;

  /** By group and attribute: the {@link Measure#cost} of its counts. */
  private final double[] costs;

  private final Diversity[] least;
  private long movesAtLeast = -1;

  Diversities(Grouping grouping, List<Column> columns, Measure measure) {
    this.grouping = grouping;
    this.measure = measure;
    this.columns = columns;
    attributes = columns.size();
    features = columns.stream().mapToInt(grouping.units().features()::indexOf).toArray();

    measures = columns.stream().map(column -> column.measure(measure)).toArray(Measure[]::new);
    counters =
        columns.stream()
            .map(column -> new SparseCounter(column.categories()))
            .toArray(SparseCounter[]::new);
    costs = new double[Math.multiplyExact(grouping.groups(), attributes)];
    least = new Diversity[attributes];
    for (int cell = 0; cell < costs.length; cell++) {
      int own = cell;
      grouping.showCounts(
          cell / attributes,
          features[cell % attributes],
          counters[cell % attributes],
          (group, label, count) -> costs[own] += measure.cost(count));
    }
    grouping.listen(this);
  }

  @Override
  public void tallied(int kind, int group, int sign) {
    Features all = grouping.units().features();
    for (int attribute = 0; attribute < attributes; attribute++) {
      int feature = features[attribute];
      for (int entry = all.start(kind, feature); entry < all.start(kind, feature + 1); entry++) {
        int count = grouping.count(group, feature, all.label(entry));
        costs[group * attributes + attribute] +=
            measure.cost(count + sign * all.count(entry)) - measure.cost(count);
      }
    }
  }

  void stop() {
    grouping.stopListening(this);
  }

  Grouping grouping() {
    return grouping;
  }

  Measure measure() {
    return measure;
  }

  /** The measure with one attribute's similarity. */
  Measure measure(int attribute) {
    return measures[attribute];
  }

  int attributes() {
    return attributes;
  }

  int categories(int attribute) {
    return grouping.units().features().categories(features[attribute]);
  }

  int feature(int attribute) {
    return features[attribute];
  }

  List<Column> columns() {
    return columns;
  }

  /** Whether every diversity follows from a group's size and its {@link #cost}. */
  boolean areSums() {
    return IntStream.range(0, attributes).allMatch(this::isSum);
  }

  private boolean isSum(int attribute) {
    return measure.order() <= MAX_RUNNING_ORDER && !measures[attribute].hasSimilarity();
  }

  double cost(int group, int attribute) {
    return costs[group * attributes + attribute];
  }

  /** A group's diversity, to within rounding. That of a closed group is infinite. */
  double of(int group, int attribute) {
    return after(null, group, attribute);
  }

  /**
   * The diversity that a move would leave one of its groups with or, without a move, the present
   * one.
   */
  double after(@Nullable Exchange move, int group, int attribute) {
    int size = move == null ? grouping.size(group) : move.sizeAfter(group);
    if (size == 0) {
      return Double.POSITIVE_INFINITY;
    }
    int feature = features[attribute];
    Transfer transfer = move == null ? null : move.transfer(feature);
    int side = move == null ? 0 : move.side(group);
    if (isSum(attribute)) {
      double cost = cost(group, attribute);
      for (int place = 0; transfer != null && place < transfer.count(); place++) {
        int count = grouping.count(group, feature, transfer.label(place));
        cost +=
            measure.cost(count + side * transfer.gain(transfer.label(place))) - measure.cost(count);
      }
      return measure.diversityAt(size, cost);
    }
    SparseCounter counter = count(group, attribute, transfer, side);
    int[] labels = counter.labels();
    if (move != null) {
      move.charge(RosterWork.similarDiversity(labels.length, measure));
    }
    return measures[attribute].hasSimilarity()
        ? measures[attribute].similarity().diversity(labels, counter.drain(), measure.order())
        : Hill.of(counter.drain(), measure.order());
  }

  /** A group's counts once it has taken one side of a transfer, if there is one. */
  private SparseCounter count(int group, int attribute, @Nullable Transfer transfer, int side) {
    SparseCounter counter = counters[attribute];
    grouping.showCounts(
        group,
        features[attribute],
        counter,
        (own, label, count) -> {
          int after = count + (transfer == null ? 0 : side * transfer.gain(label));
          if (after > 0) {
            counter.add(label, after);
          }
        });
    for (int place = 0; transfer != null && place < transfer.count(); place++) {
      int label = transfer.label(place);
      if (grouping.count(group, features[attribute], label) == 0 && transfer.gain(label) != 0) {
        counter.add(label, side * transfer.gain(label));
      }
    }
    return counter;
  }

  /** The exact diversity of an attribute's least diverse group. */
  Diversity least(int attribute) {
    if (movesAtLeast != grouping.moves()) {
      movesAtLeast = grouping.moves();
      Arrays.setAll(least, this::recountLeast);
    }
    return least[attribute];
  }

  private Diversity recountLeast(int attribute) {
    double nearLeast = Double.POSITIVE_INFINITY;
    for (int group = 0; group < grouping.groups(); group++) {
      nearLeast = Math.min(nearLeast, of(group, attribute) * (1 + Tolerances.RUNNING_DIVERSITY));
    }
    LeastDiverse leastDiverse = new LeastDiverse(measures[attribute]);
    double lastCost = -1;
    int lastSize = 0;
    for (int group = 0; group < grouping.groups(); group++) {
      double cost = costs[group * attributes + attribute];
      boolean asTheLast =
          measures[attribute].isSimpson()
              && cost == lastCost
              && grouping.size(group) == lastSize
              && cost < EXACT_COST;
      if (!asTheLast && grouping.size(group) > 0 && of(group, attribute) <= nearLeast) {
        lastCost = cost;
        lastSize = grouping.size(group);
        leastDiverse.add(group, count(group, attribute, null, 0));
      }
    }
    return leastDiverse.diversity();
  }
}
