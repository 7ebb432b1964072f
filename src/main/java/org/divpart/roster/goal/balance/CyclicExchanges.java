package org.divpart.roster.goal.balance;

import java.util.Arrays;
import org.divpart.roster.local.GuardedMoves;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Effort;
import org.divpart.support.LinearAssignment;
import org.divpart.support.SplitMix;

/**
 * Draws all groups' centroids towards the whole's, in many columns at once. In a round, each of a
 * {@link Batch} of groups gives up the member that it can best spare, and those are dealt back in
 * the best way. They differ only in their numbers, so sizes, categories and rules stay as they are.
 */
final class CyclicExchanges {
  private static final int BATCH = 64;

  /** A batch stays together for a few rounds, which find its members in the cache. */
  private static final int ROUNDS_PER_BATCH = 2;

  private static final int MOST_MEMBERS_LOOKED_AT = 64;

  /**
   * A round's members are chosen near a point this far, in turn, from the centre to a random
   * member. That makes them like each other, and makes each round differ from the last.
   */
  private static final float[] PULLS = {0.5f, 0.3f, 0.7f};

  /** It ends once the distance has not fallen to this share in the later half of the passes. */
  private static final double PROGRESS = 0.99;

  private static final int LEAST_PASSES = 8;

  private final Grouping grouping;
  private final Units units;
  private final UnitScores scores;
  private final int[] classOf;
  private final GuardedMoves moves;
  private final SplitMix random;
  private final Effort effort;
  private final int columns;

  /** By group and column: the sum of the scores. */
  private final double[] sums;

  private final float[] anchor;
  private final float[] probe;

  /** By place in the round: the unit that leaves, its scores, and what its group is left with. */
  private final int[] leavers = new int[BATCH];

  private final Batch batch;
  private int rounds;
  private double distance;

  CyclicExchanges(Task task, ScoreSums ofGroups, UnitScores scores, int[] classOf) {
    grouping = task.grouping();
    units = grouping.units();
    this.scores = scores;
    this.classOf = classOf;
    moves = task.guardedMoves();
    random = task.workspace().seeded();
    effort = task.effort();
    columns = scores.columns;
    sums = new double[grouping.groups() * columns];
    Arrays.setAll(sums, cell -> ofGroups.sum(cell / columns, cell % columns));
    anchor = new float[columns];
    probe = new float[columns];
    batch = new Batch(BATCH, columns);
  }

  /** Goes on from a sum of squared distances until that is negligible or has stopped falling. */
  void run(double start) {
    distance = start;
    int batches = (grouping.groups() + BATCH - 1) / BATCH;
    double toBeat = PROGRESS * distance;
    int passesToWait = LEAST_PASSES * Math.max(1, BATCH / grouping.groups());
    for (int pass = 0, last = 0;
        pass < 2 * last + passesToWait
            && distance > Gaps.NEGLIGIBLE * Gaps.NEGLIGIBLE
            && !effort.exhausted();
        pass++) {
      int[] groups = random.permutation(grouping.groups());
      for (long each = 0; each < batches; each++) {
        int[] own =
            Arrays.copyOfRange(
                groups,
                (int) (groups.length * each / batches),
                (int) (groups.length * (each + 1) / batches));
        for (int round = 0; round < ROUNDS_PER_BATCH && !effort.exhausted(); round++) {
          round(own);
        }
      }
      if (distance < toBeat) {
        toBeat = PROGRESS * distance;
        last = pass;
      }
    }
  }

  private void round(int[] groups) {
    int some = groups[random.below(groups.length)];
    int model = grouping.unitAt(some, random.below(grouping.unitsIn(some)));
    float pull = PULLS[rounds++ % PULLS.length];
    for (int column = 0; column < columns; column++) {
      anchor[column] = pull * scores.sums[units.kindOf(model) * columns + column];
    }
    batch.clear();
    for (int group : groups) {
      int leaver = leaver(group, classOf[model]);
      if (leaver != Partners.NONE && units.pin(units.kindOf(model)) < 0) {
        int place = batch.add(grouping.size(group));
        float[] given = batch.given[place];
        float[] held = batch.held[place];
        int start = units.kindOf(leaver) * columns;
        for (int column = 0; column < columns; column++) {
          given[column] = scores.sums[start + column] - anchor[column];
          held[column] = (float) sums[group * columns + column] - given[column];
        }
        leavers[place] = leaver;
      }
    }
    exchange(batch.solve(effort), batch.size());
  }

  /** The unit of a class whose place the anchor could best take. */
  private int leaver(int group, int wantedClass) {
    for (int column = 0; column < columns; column++) {
      probe[column] = (float) sums[group * columns + column] + anchor[column];
    }
    int held = grouping.unitsIn(group);
    int best = Partners.NONE;
    float least = Float.POSITIVE_INFINITY;
    int seen = 0;
    int passed = 0;
    for (int place = random.below(held); passed < held && seen < MOST_MEMBERS_LOOKED_AT; passed++) {
      int unit = grouping.unitAt(group, place);
      place = place + 1 == held ? 0 : place + 1;
      if (classOf[unit] == wantedClass) {
        seen++;
        int kind = units.kindOf(unit);
        float cost =
            scores.squaredLengths[kind]
                - 2 * UnitScores.dot(scores.sums, kind * columns, probe, 0, columns);
        if (cost < least) {
          least = cost;
          best = unit;
        }
      }
    }
    effort.spend(RosterWork.chooseLeaver(passed, seen, columns));
    return best;
  }

  /** Makes each cycle of the assignment that gains, and that no earlier goal forbids. */
  private void exchange(LinearAssignment best, int count) {
    boolean[] done = new boolean[count];
    int[] cycle = new int[count];
    for (int first = 0; first < count; first++) {
      int length = 0;
      double change = 0;
      for (int place = first; !done[place]; place = best.columnOf(place)) {
        done[place] = true;
        change +=
            best.columnOf(place) == place
                ? 0
                : batch.cost(place, best.columnOf(place)) - batch.cost(place, place);
        cycle[length++] = leavers[place];
      }
      if (change < 0) {
        int[] moved = Arrays.copyOf(cycle, length);
        tally(moved, -1);
        distance += moves.rotate(moved) ? change : 0;
        tally(moved, 1);
      }
    }
  }

  private void tally(int[] moved, int sign) {
    for (int unit : moved) {
      int from = units.kindOf(unit) * columns;
      int to = grouping.groupOf(unit) * columns;
      for (int column = 0; column < columns; column++) {
        sums[to + column] += sign * scores.sums[from + column];
      }
    }
    effort.spend(moved.length * RosterWork.moveScores(columns));
  }
}
