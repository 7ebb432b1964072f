package org.divpart.roster.objective;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Units;

/**
 * The criteria that come before the one being improved.
 *
 * @param criteria the criteria
 * @param trackers their trackers
 * @param reached the values that they reached
 * @param guards what keeps a local search to those
 */
public record Earlier(
    List<Criterion> criteria, List<Tracker> trackers, List<Value> reached, List<Guard> guards) {
  /** Holds the criteria at the values that they have now. */
  public static Earlier holding(List<Criterion> criteria, List<Tracker> trackers) {
    return new Earlier(
        criteria,
        List.copyOf(trackers),
        values(trackers),
        trackers.stream().map(Tracker::guard).toList());
  }

  static List<Value> values(List<Tracker> trackers) {
    return trackers.stream().map(Tracker::value).toList();
  }

  /** Whether none of these criteria is worse, even where an earlier one has become better. */
  boolean areKept(Predicate<Criterion> which) {
    return IntStream.range(0, reached.size())
        .filter(i -> which.test(criteria.get(i)))
        .allMatch(i -> trackers.get(i).value().compare(reached.get(i)) >= 0);
  }

  boolean areAllGoals() {
    return criteria.subList(0, reached.size()).stream().allMatch(Criterion::isGoal);
  }

  List<Pruner> pruners(Units units, Predicate<Criterion> which) {
    return IntStream.range(0, reached.size())
        .filter(i -> which.test(criteria.get(i)))
        .mapToObj(i -> criteria.get(i).pruner(units, reached.get(i), false))
        .toList();
  }
}
