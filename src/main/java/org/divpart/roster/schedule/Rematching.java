package org.divpart.roster.schedule;

import java.util.Arrays;
import java.util.List;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Lowers the repeats of all rounds together, by tabu search (Dotú and Van Hentenryck, 2005). Each
 * step makes the best swap of a unit that meets someone again, unless that was made a short while
 * ago. {@link Turns} come first: of the schedules that it passes, it keeps the best in that order.
 */
public final class Rematching {
  /** A step looks at so many units in conflict, and so many partners for each. */
  private static final int MOST_IN_CONFLICT = 12;

  private static final int MOST_PARTNERS = 64;

  /** A swap stays forbidden for a random number of steps from this range. */
  private static final int LEAST_TENURE = 4;

  private static final int TENURES = 12;
  private static final int TABU_SLOTS = 1 << 14;

  /** After so many steps without a new best, a swap is drawn at random. */
  private static final int STEPS_BETWEEN_KICKS = 200;

  /** A turn that is off weighs as much as this many repeats. */
  private static final int WEIGHT_OF_A_TURN = 2;

  private static final int WORK_PER_PAIR = 9;

  private final List<Sitting> sittings;
  private final Meetings meetings;
  private final Turns turns;
  private final SplitMix random;
  private final Effort effort;
  private final long[] tabuUntil = new long[TABU_SLOTS];
  private final int[][] best;
  private long repeats;
  private long leastRepeats;
  private long leastTurnsOff;
  private long step;

  /** The best swap of this step so far. */
  private int chosenSitting;

  private int chosenUnit;
  private int chosenOther;
  private long chosenChange;
  private int ties;

  /**
   * The meetings and the turns are those before the sittings, and are taken over. If it must stop
   * before all sittings are counted, its figures mean nothing.
   */
  public Rematching(
      List<Sitting> sittings, Meetings meetings, Turns turns, SplitMix random, Effort effort) {
    this.sittings = sittings;
    this.meetings = meetings;
    this.turns = turns;
    this.random = random;
    this.effort = effort;
    for (int each = 0; each < sittings.size() && !effort.mustStop(); each++) {
      Sitting sitting = sittings.get(each);
      for (int group = 0; group < sitting.points.length; group++) {
        repeats += meetings.add(sitting.points[group], 1);
        turns.take(sitting.points[group], group, 1);
      }
    }
    best = new int[sittings.size()][];
    keep();
  }

  private void keep() {
    leastRepeats = repeats;
    leastTurnsOff = turns.off();
    Arrays.setAll(best, each -> sittings.get(each).groupOf.clone());
  }

  public long leastRepeats() {
    return leastRepeats;
  }

  /** Whether its best schedule has no turn off, and at most so many repeats. */
  public boolean reaches(long enough) {
    return leastTurnsOff == 0 && leastRepeats <= enough;
  }

  public boolean isBetterThan(Rematching other) {
    return leastTurnsOff != other.leastTurnsOff
        ? leastTurnsOff < other.leastTurnsOff
        : leastRepeats < other.leastRepeats;
  }

  /** The group of each unit in the best schedule. */
  public int[] groupsIn(int sitting) {
    return best[sitting];
  }

  /** Goes on until so few repeats are left, or so much work has passed without a gain. */
  public void run(long enough, long patience) {
    long deadline = effort.spent() + patience;
    for (long fruitless = 1;
        !reaches(enough) && effort.spent() < deadline && effort.spend(WORK_PER_PAIR);
        fruitless++) {
      chooseSwap(fruitless % STEPS_BETWEEN_KICKS == 0);
      if (ties > 0) {
        swap();
      }
      if (turns.off() < leastTurnsOff || turns.off() == leastTurnsOff && repeats < leastRepeats) {
        keep();
        effort.spend((long) best.length * best[0].length / WORK_PER_PAIR);
        effort.publish(repeats, enough);
        deadline = effort.spent() + patience;
        fruitless = 0;
      }
    }
  }

  private void chooseSwap(boolean atRandom) {
    step++;
    ties = 0;
    chosenChange = Long.MAX_VALUE;
    int found = 0;
    for (int turn = 0, first = random.below(best.length);
        turn < best.length && found < MOST_IN_CONFLICT;
        turn++) {
      int index = (first + turn) % best.length;
      Sitting sitting = sittings.get(index);
      int units = sitting.groupOf.length;
      long pairs = 0;
      for (int passed = 0, unit = random.below(units);
          passed < units && found < MOST_IN_CONFLICT;
          passed++, unit = (unit + 1) % units) {
        int size = sitting.points[sitting.groupOf[unit]].length;
        pairs += size;
        if (atRandom || isInConflict(sitting, unit)) {
          found += atRandom ? MOST_IN_CONFLICT : 1;
          int partners = atRandom ? 1 : Math.min(units, MOST_PARTNERS);
          for (int each = 0, other = random.below(units); each < partners; each++) {
            weigh(index, unit, partners == units ? (other + each) % units : random.below(units));
          }
          pairs += (meetings.haveSymmetry() ? 4L : 2L) * partners * size;
        }
      }
      effort.spend(WORK_PER_PAIR * pairs);
    }
  }

  private boolean isInConflict(Sitting sitting, int unit) {
    int[] own = sitting.pointsOf[unit];
    for (int point : sitting.points[sitting.groupOf[unit]]) {
      for (int each = 0; each < own.length && !Meetings.isAmong(point, own); each++) {
        if (meetings.count(own[each], point) > 1) {
          return true;
        }
      }
    }
    return turns.areOff(own);
  }

  private void weigh(int index, int unit, int other) {
    Sitting sitting = sittings.get(index);
    int[] leaving = sitting.pointsOf[unit];
    int[] coming = sitting.pointsOf[other];
    int home = sitting.groupOf[unit];
    int away = sitting.groupOf[other];
    if (home == away || leaving.length != coming.length) {
      return;
    }
    long added = price(sitting.points[home], sitting.points[away], leaving, coming);
    long change =
        added
            + WEIGHT_OF_A_TURN
                * (turns.price(leaving, home, away) + turns.price(coming, away, home));
    if (change > chosenChange) {
      return;
    }
    boolean isARecord =
        change == added && turns.off() <= leastTurnsOff && repeats + added < leastRepeats;
    if ((isARecord || tabuUntil[slot(index, unit, other)] < step)
        && (change < chosenChange || random.below(++ties) == 0)
        && sitting.allows(unit, other)) {
      ties = change < chosenChange ? 1 : ties;
      chosenChange = change;
      chosenSitting = index;
      chosenUnit = unit;
      chosenOther = other;
    }
  }

  /** Under a symmetry two new pairs may share a count, so the swap is made and taken back. */
  private int price(int[] home, int[] away, int[] leaving, int[] coming) {
    if (!meetings.haveSymmetry()) {
      return meetings.price(home, leaving, coming) + meetings.price(away, coming, leaving);
    }
    int one = leaving[0];
    int other = coming[0];
    int change =
        meetings.replace(home, one, one, other) + meetings.replace(away, other, other, one);
    meetings.replace(away, other, one, other);
    meetings.replace(home, one, other, one);
    return change;
  }

  private static int slot(int sitting, int unit, int other) {
    long key =
        ((long) sitting << Short.SIZE | Math.min(unit, other)) << Short.SIZE
            | Math.max(unit, other);
    return (int) SplitMix.scramble(key) & TABU_SLOTS - 1;
  }

  private void swap() {
    Sitting sitting = sittings.get(chosenSitting);
    int[] leaving = sitting.pointsOf[chosenUnit];
    int[] coming = sitting.pointsOf[chosenOther];
    int home = sitting.groupOf[chosenUnit];
    int away = sitting.groupOf[chosenOther];
    repeats +=
        meetings.replace(sitting.points[home], leaving, coming)
            + meetings.replace(sitting.points[away], coming, leaving);
    turns.move(leaving, home, away);
    turns.move(coming, away, home);
    sitting.swap(chosenUnit, chosenOther);
    tabuUntil[slot(chosenSitting, chosenUnit, chosenOther)] =
        step + LEAST_TENURE + random.below(TENURES);
  }
}
