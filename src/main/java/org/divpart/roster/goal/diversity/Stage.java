package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.jspecify.annotations.Nullable;

/**
 * One step of the lexicographic objective: some attributes are settled at a floor, and the least
 * retention of the others, which are <em>open</em>, is to rise.
 */
final class Stage {
  private final OwnOptima optima;
  private final @Nullable Diversity[] floors;
  private Candidate candidate;

  Stage(OwnOptima optima, Candidate candidate) {
    this(optima, new Diversity[optima.attributes()], candidate);
  }

  private Stage(OwnOptima optima, @Nullable Diversity[] floors, Candidate candidate) {
    this.optima = optima;
    this.floors = floors;
    this.candidate = candidate;
  }

  /** The next stage, in which one more attribute need only keep the present least retention. */
  Stage settling(int attribute) {
    @Nullable Diversity[] more = floors.clone();
    more[attribute] = least();
    return new Stage(optima, more, candidate);
  }

  Candidate candidate() {
    return candidate;
  }

  boolean isOpen(int attribute) {
    return floors[attribute] == null;
  }

  /**
   * The open attributes, from the one with the least retention; where two are equal, the one whose
   * own optimum is lower comes first.
   */
  int[] open() {
    return IntStream.range(0, floors.length)
        .filter(this::isOpen)
        .boxed()
        .sorted(
            (one, other) -> {
              int order =
                  Diversity.order(candidate.retentions().of(one), candidate.retentions().of(other));
              return order != 0 ? order : Diversity.order(optima.aim(one), optima.aim(other));
            })
        .mapToInt(Integer::intValue)
        .toArray();
  }

  Diversity least() {
    return candidate.retentions().of(open()[0]);
  }

  /** The open attribute that can keep least on its own. */
  int tightest() {
    int[] open = open();
    int tightest = open[0];
    for (int attribute : open) {
      tightest = optima.aim(tightest).exceeds(optima.aim(attribute)) ? attribute : tightest;
    }
    return tightest;
  }

  /** The retention that the open attributes cannot all exceed. */
  Diversity bound() {
    return Arrays.stream(open()).mapToObj(optima::bound).reduce(Diversity::min).orElseThrow();
  }

  boolean isAtBound() {
    return !bound().exceeds(least());
  }

  /** The settled attributes' floors, and this retention for the open ones. */
  Threshold[] thresholds(Diversity retention, boolean strict) {
    Threshold[] thresholds = new Threshold[floors.length];
    for (int attribute = 0; attribute < thresholds.length; attribute++) {
      Diversity floor = floors[attribute];
      thresholds[attribute] =
          new Threshold(
              (floor == null ? retention : floor).times(optima.whole(attribute)),
              floor == null && strict);
    }
    return thresholds;
  }

  /** Whether these retentions keep the floors, and do no worse in the open attributes. */
  boolean accepts(Retentions retentions) {
    Diversity[] offered = retentions.byAttribute().clone();
    Diversity[] held = candidate.retentions().byAttribute().clone();
    for (int attribute = 0; attribute < floors.length; attribute++) {
      Diversity floor = floors[attribute];
      if (floor != null) {
        if (floor.exceeds(offered[attribute])) {
          return false;
        }
        offered[attribute] = floor;
        held[attribute] = floor;
      }
    }
    return new Retentions(offered).compare(new Retentions(held)) >= 0;
  }

  void adopt(Candidate better) {
    candidate = better;
  }
}
