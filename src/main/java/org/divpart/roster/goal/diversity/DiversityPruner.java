package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.solver.Maximin;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Holds every group to a threshold in each attribute. A group is cut once its cost passes the cap,
 * and a remainder once the solver shows that one attribute alone cannot be split well enough.
 */
final class DiversityPruner implements Pruner {
  private static final long WORK_FOR_A_REMAINDER = 200_000;
  private static final int MAX_REMEMBERED = 50_000;

  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  private record Question(int attribute, Remainder remainder) {}

  private final List<Column> columns;
  private final int[] features;

  /** For each of the units' features, which of the attributes it is, or −1. */
  private final int[] attributeOfFeature;

  private final int members;
  private final Measure[] measures;
  private final Effort effort;
  private final Diversity[] toExceed;
  private final Map<Question, Boolean> mayWork = new HashMap<>();
  private final Map<Integer, double[]> capsBySize = new HashMap<>();
  private double[] caps = new double[0];
  private int sizeOfCaps;

  DiversityPruner(
      Units units, List<Column> columns, Measure measure, Threshold[] thresholds, Effort effort) {
    this.effort = effort;
    this.columns = columns;
    features = columns.stream().mapToInt(units.features()::indexOf).toArray();
    attributeOfFeature = new int[units.features().size()];
    Arrays.setAll(attributeOfFeature, feature -> -1);
    IntStream.range(0, features.length).forEach(each -> attributeOfFeature[features[each]] = each);
    measures = columns.stream().map(column -> column.measure(measure)).toArray(Measure[]::new);
    members = units.members();
    toExceed = new Diversity[thresholds.length];
    Arrays.setAll(toExceed, attribute -> thresholds[attribute].toExceed(members));
  }

  /** A common label is the hardest to find room for. */
  @Override
  public double difficulty(int feature, int label) {
    int attribute = attributeOfFeature[feature];
    return attribute < 0
        ? 0
        : toExceed[attribute].value() * columns.get(attribute).counts()[label] / members;
  }

  @Override
  public boolean restMayWork(long[][] rest, int membersLeft, OpenGroups open) {
    if (open.mayClose()) {
      return true;
    }
    effort.spend(RosterWork.describeOpenGroups(open.count()));
    SizeClasses sizes = open.sizeClasses(membersLeft);
    for (int attribute = 0; attribute < toExceed.length; attribute++) {
      long[] counts = rest[features[attribute]].clone();
      if (measures[attribute].has(Assumption.INTERCHANGEABLE_TYPES)) {
        Arrays.sort(counts);
      }
      effort.spend(RosterWork.sortRemainder(counts.length));
      if (!mayWork(new Question(attribute, new Remainder(counts, sizes)))) {
        return false;
      }
    }
    return true;
  }

  private boolean mayWork(Question question) {
    Boolean known = mayWork.get(question);
    if (known == null) {
      Problem problem =
          new Population(question.remainder.counts())
              .problem(question.remainder.sizeClasses(), measures[question.attribute]);
      Supplier<Outcome> solve = () -> Maximin.exceed(problem, toExceed[question.attribute], effort);
      known = !effort.quietlyWithin(WORK_FOR_A_REMAINDER, solve).impossible();
      if (mayWork.size() < MAX_REMEMBERED) {
        mayWork.put(question, known);
      }
    }
    return known;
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
