package org.divpart.roster.goal.diversity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Hill;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.SparseCounter;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/** Each group's running diversity in every attribute. */
final class Diversities {
  /** Above this order a running sum of costs loses too many digits. */
  private static final double MAX_RUNNING_ORDER = 4;

  /** Below that of any group with a member. */
  private static final double OF_AN_EMPTY_GROUP = 0.5;

  /** Up to here a double holds a Simpson cost exactly. */
  private static final double EXACT_COST = 0x1p52;

  /** For the work of a similarity: few groups hold more labels than this. */
  private static final int TYPICAL_LABELS = 12;

  private final Grouping grouping;
  private final Measure measure;
  private final Measure[] measures;
  private final SparseCounter[] counters;
  private final List<Column> columns;
  private final int attributes;

  /** Each attribute's number among the units' features. */
  private final int[] features;

  private final int workPerGroup;

  /** By group and attribute: the {@link Measure#cost} of its counts. */
  private final double[] costs;

  /** Only for the attributes that have a similarity. */
  private final @Nullable PresentLabels[] present;

  private final List<Grouping.Listener> listeners = new ArrayList<>();
  private final Diversity[] least;
  private long movesAtLeast = -1;

  Diversities(Grouping grouping, List<Column> columns, Measure measure) {
    this.grouping = grouping;
    this.measure = measure;
    this.columns = columns;
    attributes = columns.size();
    features = columns.stream().mapToInt(grouping.units().features()::indexOf).toArray();
    workPerGroup = workPerGroup(columns, measure);
    measures = columns.stream().map(column -> column.measure(measure)).toArray(Measure[]::new);
    counters =
        columns.stream()
            .map(column -> new SparseCounter(column.categories()))
            .toArray(SparseCounter[]::new);
    costs = new double[Math.multiplyExact(grouping.groups(), attributes)];
    least = new Diversity[attributes];
    present = new PresentLabels[attributes];
    for (int attribute = 0; attribute < attributes; attribute++) {
      listen(attribute, listener(costs, attributes, attribute, measure));
      if (measures[attribute].hasSimilarity()) {
        PresentLabels labels = new PresentLabels(grouping.groups());
        present[attribute] = labels;
        listen(attribute, labels);
      }
    }
  }

  private void listen(int attribute, Grouping.Listener listener) {
    listeners.add(listener);
    grouping.listen(features[attribute], listener);
  }

  private static Grouping.Listener listener(
      double[] costs, int attributes, int attribute, Measure measure) {
    return (group, label, before, after) ->
        costs[group * attributes + attribute] += measure.cost(after) - measure.cost(before);
  }

  static int workPerGroup(List<Column> columns, Measure measure) {
    return columns.stream()
        .mapToInt(
            column ->
                column.similarity() != null
                    ? RosterWork.similarDiversity(
                        Math.min(column.categories(), TYPICAL_LABELS), measure)
                    : measure.order() <= MAX_RUNNING_ORDER
                        ? RosterWork.runningDiversity(measure)
                        : RosterWork.recountedDiversity(column.categories()))
        .sum();
  }

  void stop() {
    listeners.forEach(grouping::stopListening);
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
    return measure.order() <= MAX_RUNNING_ORDER
        && Arrays.stream(measures).noneMatch(Measure::hasSimilarity);
  }

  double cost(int group, int attribute) {
    return costs[group * attributes + attribute];
  }

  /** A group's diversity, to within rounding. */
  double of(int group, int attribute) {
    if (grouping.size(group) == 0) {
      return OF_AN_EMPTY_GROUP;
    }
    PresentLabels ofSimilar = present[attribute];
    if (ofSimilar != null) {
      int[] labels = ofSimilar.of(group);
      long[] counts = new long[labels.length];
      Arrays.setAll(counts, place -> grouping.count(group, features[attribute], labels[place]));
      return measures[attribute].similarity().diversity(labels, counts, measure.order());
    }
    if (measure.order() <= MAX_RUNNING_ORDER) {
      return measure.diversityAt(grouping.size(group), costs[group * attributes + attribute]);
    }
    long[] counts = new long[categories(attribute)];
    Arrays.setAll(counts, label -> grouping.count(group, features[attribute], label));
    return Hill.of(counts, measure.order());
  }

  private SparseCounter count(int group, int attribute) {
    SparseCounter counter = counters[attribute];
    grouping.showCounts(
        group,
        features[attribute],
        counter,
        (own, label, none, count) -> counter.add(label, count));
    return counter;
  }

  /** The work of finding one group's diversity in every attribute. */
  int workPerGroup() {
    return workPerGroup;
  }

  /** The work of finding {@link #least} for every attribute: two surveys, and the recounts. */
  long workOfLeast() {
    return 2
            * RosterWork.survey(
                grouping.groups(), RosterWork.LOOK_AT_SIZE_AND_RULES + workPerGroup())
        + RosterWork.exactRetentions(attributes, grouping.units().count());
  }

  /** The exact diversity of an attribute's least diverse group. No group may be empty. */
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
      if (!asTheLast && of(group, attribute) <= nearLeast) {
        lastCost = cost;
        lastSize = grouping.size(group);
        leastDiverse.add(group, count(group, attribute));
      }
    }
    return leastDiverse.diversity();
  }
}
