package org.divpart.roster.goal.balance;

import org.divpart.roster.local.GuardedMoves;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.LikeUnits;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Effort;
import org.divpart.support.IndexSet;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on the gaps. A step starts from a group that is beyond its target, and swaps
 * one unit or two with another group. A swap is weighed by its sums alone, and only one that passes
 * is tried against the rules and the earlier goals.
 */
final class SwapSearch {
  /**
   * What one run is after. The energy is the sum of the squared gaps beyond the targets.
   *
   * @param target the gaps to come within
   * @param cap the gaps that no swap may exceed
   * @param unlike whether units may swap that differ in more than their numbers
   */
  record Targets(Gaps target, Gaps cap, boolean unlike) {}

  static final double ANY = Double.POSITIVE_INFINITY;

  /** One step in this many swaps two for two, which can change a spread and keep the mean. */
  private static final int ODDS_OF_TWO = 3;

  /** One step in this many goes the wrong way in a random column, so that all stays in reach. */
  private static final int ODDS_OF_A_BLIND_STEP = 3;

  /** One step in this many swaps with near {@link Neighbours}. */
  private static final int ODDS_OF_NEIGHBOURS = 2;

  private static final int DRAWS_FOR_A_LIKE_UNIT = 4;
  private static final int STEPS_PER_CHARGE = 256;

  private final RunningSums sums;
  private final Grouping grouping;
  private final Units units;
  private final GuardedMoves moves;
  private final SplitMix random;
  private final Effort effort;
  private final Partners alike;
  private final Neighbours neighbours;
  private final ScoreSums change;
  private final double[] energies;
  private final int[] worstColumns;
  private final IndexSet inNeed;
  private @Nullable Partners anyone;
  private Targets aim = new Targets(new Gaps(ANY, ANY), new Gaps(ANY, ANY), false);

  SwapSearch(Task task, RunningSums sums, int numbersFeature) {
    this.sums = sums;
    grouping = task.grouping();
    units = grouping.units();
    moves = task.guardedMoves();
    random = task.workspace().seeded();
    effort = task.effort();
    alike = partners(LikeUnits.butFor(units, numbersFeature));
    neighbours = new Neighbours(sums, alike, effort);
    change = new ScoreSums(1, sums.columns());
    energies = new double[grouping.groups()];
    worstColumns = new int[grouping.groups()];
    inNeed = new IndexSet(grouping.groups());
  }

  private Partners partners(int[] classOf) {
    return new Partners(
        classOf,
        sums.columns(),
        column -> Partners.rising(units, kind -> sums.ofKinds.sum(kind, column)));
  }

  boolean hasUnlikeUnits() {
    return alike.classes() > 1;
  }

  /** Cools from this temperature to 0, and returns the steps taken: fewer if it meets the aim. */
  long run(Targets next, double temperature, long steps) {
    aim = next;
    if (aim.unlike && anyone == null) {
      anyone = partners(new int[units.count()]);
    }
    for (int group = 0; group < energies.length; group++) {
      survey(group);
    }
    long step = 0;
    for (; step < steps && !inNeed.isEmpty(); step++) {
      if (step % STEPS_PER_CHARGE == 0
          && !effort.spend(STEPS_PER_CHARGE * RosterWork.weighSwap(sums.columns()))) {
        break;
      }
      double left = 1 - (double) step / steps;
      if (neighbours.areKnown() && random.below(ODDS_OF_NEIGHBOURS) == 0) {
        stepToNeighbours(temperature * left * left);
      } else {
        step(temperature * left * left);
      }
    }
    return step;
  }

  private void step(double temperature) {
    int home = inNeed.draw(random);
    int leaving = anyIn(home);
    boolean unlike = aim.unlike && random.below(2) == 0;
    boolean blind = random.below(ODDS_OF_A_BLIND_STEP) == 0;
    int column = blind ? random.below(sums.columns()) : worstColumns[home];
    boolean lower = blind ? random.below(2) == 0 : wantsLower(home, leaving, column);
    int coming = (unlike && anyone != null ? anyone : alike).beside(leaving, column, lower, random);
    if (coming == Partners.NONE || grouping.groupOf(coming) == home) {
      return;
    }
    int away = grouping.groupOf(coming);
    int alsoLeaving = Partners.NONE;
    int alsoComing = Partners.NONE;
    if (random.below(ODDS_OF_TWO) == 0) {
      alsoLeaving = anyIn(home);
      alsoComing = anyIn(away);
      int model = alike.areAlike(leaving, coming) ? alsoLeaving : leaving;
      for (int i = 1; i < DRAWS_FOR_A_LIKE_UNIT && !alike.areAlike(model, alsoComing); i++) {
        alsoComing = anyIn(away);
      }
      if (!unlike && !alike.areAlike(alsoLeaving, alsoComing)) {
        return;
      }
      // Blocks of different sizes may swap two for one.
      alsoLeaving = alsoLeaving == leaving ? Partners.NONE : alsoLeaving;
      alsoComing = alsoComing == coming ? Partners.NONE : alsoComing;
    }
    if (unlike || (alsoLeaving == Partners.NONE) == (alsoComing == Partners.NONE)) {
      weigh(leaving, coming, alsoLeaving, alsoComing, temperature);
    }
  }

  private void stepToNeighbours(double temperature) {
    int home = inNeed.draw(random);
    int leaving = anyIn(home);
    int coming = neighbours.of(leaving, random);
    if (coming == Partners.NONE || grouping.groupOf(coming) == home) {
      return;
    }
    for (int draws = random.below(2) * DRAWS_FOR_A_LIKE_UNIT; draws > 0; draws--) {
      int alsoLeaving = anyIn(home);
      int alsoComing = neighbours.of(alsoLeaving, random);
      if (alsoLeaving != leaving
          && alsoComing != coming
          && alsoComing != Partners.NONE
          && grouping.groupOf(alsoComing) == grouping.groupOf(coming)) {
        weigh(leaving, coming, alsoLeaving, alsoComing, temperature);
        return;
      }
    }
    weigh(leaving, coming, Partners.NONE, Partners.NONE, temperature);
  }

  /** Makes a swap if the energy, the rules and the earlier goals allow it. */
  private void weigh(int leaving, int coming, int alsoLeaving, int alsoComing, double temperature) {
    int home = grouping.groupOf(leaving);
    int away = grouping.groupOf(coming);
    if (!moves.sizesAllow(
        home, away, size(coming) + size(alsoComing) - size(leaving) - size(alsoLeaving))) {
      return;
    }
    change.clear();
    note(coming, 1);
    note(leaving, -1);
    note(alsoComing, 1);
    note(alsoLeaving, -1);
    double allowed = energies[home] + energies[away] + temperature * random.exponential();
    allowed -= energy(home, 1, allowed);
    if (allowed >= 0
        && energy(away, -1, allowed) <= allowed
        && moves.exchange(home, away, leaving, coming, alsoLeaving, alsoComing)) {
      survey(home);
      survey(away);
    }
  }

  /** Whether the group's worst gap would shrink with a lower value in the place of this unit's. */
  private boolean wantsLower(int group, int unit, int column) {
    int cell = group * change.width + ScoreSums.FIELDS * column;
    double[] cells = sums.ofGroups.cells;
    double mean = cells[cell + 1] / cells[cell];
    if (!(Math.abs(mean) <= aim.target.mean())) {
      return mean > 0;
    }
    boolean tooWide = cells[cell + 2] > cells[cell];
    return tooWide == (sums.ofKinds.sum(units.kindOf(unit), column) > 0);
  }

  private int anyIn(int group) {
    return grouping.unitAt(group, random.below(grouping.unitsIn(group)));
  }

  private int size(int unit) {
    return unit == Partners.NONE ? 0 : units.size(units.kindOf(unit));
  }

  private void note(int unit, int sign) {
    if (unit != Partners.NONE) {
      change.add(0, sums.ofKinds, units.kindOf(unit), sign);
    }
  }

  /** A group's energy with the change added or taken; it stops counting once past the limit. */
  private double energy(int group, int sign, double limit) {
    double energy = 0;
    for (int field = 0; field < change.width && energy <= limit; field += ScoreSums.FIELDS) {
      energy += energyIn(group * change.width + field, field, sign);
    }
    return energy;
  }

  private double energyIn(int cell, int field, int sign) {
    double[] cells = sums.ofGroups.cells;
    double count = cells[cell] + sign * change.cells[field];
    if (count == 0) {
      return 0;
    }
    double mean = (cells[cell + 1] + sign * change.cells[field + 1]) / count;
    double energy = beyond(Math.abs(mean), aim.target.mean(), sign == 0 ? ANY : aim.cap.mean());
    if (aim.target.sd() == ANY && aim.cap.sd() == ANY) {
      return energy;
    }
    double sd = ScoreSums.sd(count, mean, cells[cell + 2] + sign * change.cells[field + 2]);
    return energy + beyond(Math.abs(sd - 1), aim.target.sd(), sign == 0 ? ANY : aim.cap.sd());
  }

  private static double beyond(double gap, double target, double cap) {
    return gap > cap ? ANY : gap > target ? (gap - target) * (gap - target) : 0;
  }

  private void survey(int group) {
    double total = 0;
    double worst = -1;
    for (int field = 0; field < change.width; field += ScoreSums.FIELDS) {
      double energy = energyIn(group * change.width + field, field, 0);
      total += energy;
      if (energy > worst) {
        worst = energy;
        worstColumns[group] = field / ScoreSums.FIELDS;
      }
    }
    energies[group] = total;
    inNeed.set(group, total > 0);
  }
}
