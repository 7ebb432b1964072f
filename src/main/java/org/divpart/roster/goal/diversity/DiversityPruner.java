package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/** Holds every group to a threshold in each attribute. One is cut once its cost passes the cap. */
final class DiversityPruner implements Pruner {
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  private final int[] features;

  /** For each of the units' features, which of the attributes it is, or −1. */
  private final int[] attributeOfFeature;

  private final Measure[] measures;
  private final Effort effort;
  private final Diversity[] toExceed;
  private final Map<Integer, double[]> capsBySize = new HashMap<>();
  private double[] caps = new double[0];
  private int sizeOfCaps;

  DiversityPruner(
      Units units, List<Column> columns, Measure measure, Threshold[] thresholds, Effort effort) {
    this.effort = effort;
    features = columns.stream().mapToInt(units.features()::indexOf).toArray();
    attributeOfFeature = new int[units.features().size()];
    Arrays.setAll(attributeOfFeature, feature -> -1);
    IntStream.range(0, features.length).forEach(each -> attributeOfFeature[features[each]] = each);
    measures = columns.stream().map(column -> column.measure(measure)).toArray(Measure[]::new);
    toExceed = new Diversity[thresholds.length];
    Arrays.setAll(toExceed, attribute -> thresholds[attribute].toExceed(units.members()));
  }

  @Override
  public boolean watches(int feature) {
    return attributeOfFeature[feature] >= 0;
  }

  @Override
  public boolean mayGrow(PartialGroup group, int feature, int label) {
    if (group.mostMembers() != sizeOfCaps) {
      sizeOfCaps = group.mostMembers();
      caps = capsBySize.computeIfAbsent(sizeOfCaps, this::capsAt);
    }
    int attribute = attributeOfFeature[feature];
    return caps[attribute] == NO_CAP
        || measures[attribute].cost(group.counts()[feature]) <= caps[attribute];
  }

  /** A larger group may cost more, so these hold for every smaller one too. */
  private double[] capsAt(int size) {
    return IntStream.range(0, toExceed.length)
        .mapToDouble(
            each ->
                measures[each].hasCost() ? measures[each].costCap(size, toExceed[each]) : NO_CAP)
        .map(cap -> cap * (1 + Tolerances.COMPUTED_EDGE) + Tolerances.COMPUTED_EDGE)
        .toArray();
  }

  @Override
  public boolean accepts(PartialGroup group) {
    for (int attribute = 0; attribute < toExceed.length; attribute++) {
      effort.spend(
          RosterWork.judgeDiversity(
              group.counts()[features[attribute]].length, measures[attribute]));
      if (!measures[attribute].exceeds(group.counts()[features[attribute]], toExceed[attribute])) {
        return false;
      }
    }
    return true;
  }
}
