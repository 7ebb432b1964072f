package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.jspecify.annotations.Nullable;

/**
 * One step of the lexicographic objective: some attributes are settled at a floor, and the least
 * retention of the others, which are <em>open</em>, is to rise.
 */
public final class Stage {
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
   * The open attributes, from the one with the least retention; of equals, the one with less hope.
   */
  int[] open() {
    return IntStream.range(0, floors.length)
        .filter(this::isOpen)
        .boxed()
        .sorted(
            (one, other) -> {
              int order =
                  Diversity.order(candidate.retentions()[one], candidate.retentions()[other]);
              return order != 0 ? order : Diversity.order(optima.aim(one), optima.aim(other));
            })
        .mapToInt(Integer::intValue)
        .toArray();
  }

  Diversity least() {
    return candidate.retentions()[open()[0]];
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
  Threshold[] goals(Diversity retention, boolean strict) {
    Threshold[] goals = new Threshold[floors.length];
    for (int attribute = 0; attribute < goals.length; attribute++) {
      Diversity floor = floors[attribute];
      goals[attribute] =
          new Threshold(
              (floor == null ? retention : floor).times(optima.whole(attribute)),
              floor == null && strict);
    }
    return goals;
  }

  /** Whether these retentions keep the floors, and do no worse in the open attributes. */
  boolean accepts(Diversity[] retentions) {
    Diversity[] offered = retentions.clone();
    Diversity[] held = candidate.retentions().clone();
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
    return new Candidate(candidate.groupOfUnit(), offered).compare(held) >= 0;
  }

  void adopt(Candidate better) {
    candidate = better;
  }
}
