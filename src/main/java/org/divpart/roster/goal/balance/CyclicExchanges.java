package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.LinearAssignment;
import org.divpart.support.SplitMix;

/**
 * Finishes an {@link AssignedStart}: it draws all groups' centroids towards the whole's, in many
 * columns at once. In a round, each of a {@link Batch} of groups gives up the member that it can
 * best spare, and those are dealt back in the best way. They differ only in their numbers, so
 * sizes, categories and rules stay as they are.
 */
final class CyclicExchanges {
  private static final int NONE = -1;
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

  /** By group and place: its units. */
  private final int[][] members;

  private final SplitMix random;
  private final Effort effort;
  private final int columns;

  /** By group and column: the sum of the scores. */
  private final double[] sums;

  private final float[] anchor;
  private final float[] probe;

  /** By place in the round: a group, and the place there of the unit that leaves. */
  private final int[] homes = new int[BATCH];

  private final int[] leavers = new int[BATCH];

  private final Batch batch;
  private int rounds;
  private double distance;

  /** For a grouping of the units that has the same sizes as the task's. */
  CyclicExchanges(Task task, int[] groupOfUnit, UnitScores scores, int[] classOf) {
    grouping = task.workspace().grouping();
    units = grouping.units();
    this.scores = scores;
    this.classOf = classOf;
    random = task.workspace().random();
    effort = task.effort();
    columns = scores.columns;
    sums = new double[grouping.groups() * columns];
    Buckets byGroup = Buckets.of(groupOfUnit.length, grouping.groups(), unit -> groupOfUnit[unit]);
    members = IntStream.range(0, grouping.groups()).mapToObj(byGroup::all).toArray(int[][]::new);
    IntStream.range(0, groupOfUnit.length).forEach(unit -> tally(unit, groupOfUnit[unit], 1));
    anchor = new float[columns];
    probe = new float[columns];
    batch = new Batch(BATCH, columns);
  }

  /**
   * The group of each unit, once the sum of the squared distances is negligible or has stopped
   * falling.
   */
  int[] run() {
    for (int cell = 0; cell < sums.length; cell++) {
      double mean = sums[cell] / Math.max(1, grouping.size(cell / columns));
      distance += mean * mean;
    }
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
    int[] groupOfUnit = new int[units.count()];
    IntStream.range(0, members.length)
        .forEach(group -> Arrays.stream(members[group]).forEach(unit -> groupOfUnit[unit] = group));
    return groupOfUnit;
  }

  private void round(int[] groups) {
    int model = random.below(units.count());
    float pull = PULLS[rounds++ % PULLS.length];
    for (int column = 0; column < columns; column++) {
      anchor[column] = pull * scores.sums[units.kindOf(model) * columns + column];
    }
    batch.clear();
    for (int group : groups) {
      int leaver = leaver(group, classOf[model]);
      if (leaver != NONE && units.pin(units.kindOf(model)) < 0) {
        int place = batch.add(grouping.size(group));
        float[] given = batch.given[place];
        float[] held = batch.held[place];
        int start = units.kindOf(members[group][leaver]) * columns;
        for (int column = 0; column < columns; column++) {
          given[column] = scores.sums[start + column] - anchor[column];
          held[column] = (float) sums[group * columns + column] - given[column];
        }
        homes[place] = group;
        leavers[place] = leaver;
      }
    }
    exchange(batch.solve(effort), batch.size());
  }

  /** The place of the unit of a class that the anchor could best replace. */
  private int leaver(int group, int wantedClass) {
    for (int column = 0; column < columns; column++) {
      probe[column] = (float) sums[group * columns + column] + anchor[column];
    }
    int held = members[group].length;
    int best = NONE;
    float least = Float.POSITIVE_INFINITY;
    int seen = 0;
    int passed = 0;
    for (int place = random.below(held); passed < held && seen < MOST_MEMBERS_LOOKED_AT; passed++) {
      place = place + 1 == held ? 0 : place + 1;
      int unit = members[group][place];
      if (classOf[unit] == wantedClass) {
        seen++;
        int kind = units.kindOf(unit);
        float cost =
            scores.squaredLengths[kind]
                - 2 * UnitScores.dot(scores.sums, kind * columns, probe, 0, columns);
        if (cost < least) {
          least = cost;
          best = place;
        }
      }
    }
    effort.spend(RosterWork.chooseLeaver(passed, seen, columns));
    return best;
  }

  /** Deals the leavers back as the assignment says, if that gains. */
  private void exchange(LinearAssignment best, int count) {
    double change = 0;
    int[] left = new int[count];
    for (int place = 0; place < count; place++) {
      change +=
          best.columnOf(place) == place
              ? 0
              : batch.cost(place, best.columnOf(place)) - batch.cost(place, place);
      left[place] = members[homes[place]][leavers[place]];
    }
    for (int place = 0; place < count && change < 0; place++) {
      int comer = left[best.columnOf(place)];
      if (comer != left[place]) {
        tally(left[place], homes[place], -1);
        tally(comer, homes[place], 1);
        members[homes[place]][leavers[place]] = comer;
        effort.spend(2 * RosterWork.moveScores(columns));
      }
    }
    distance += Math.min(0, change);
  }

  private void tally(int unit, int group, int sign) {
    for (int column = 0, from = units.kindOf(unit) * columns; column < columns; column++) {
      sums[group * columns + column] += sign * scores.sums[from + column];
    }
  }
}
