package org.divpart.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.support.SplitMix;
import org.junit.jupiter.api.Test;

/**
 * Classes that are just large enough to have their groups listed, with several goals that count.
 */
class SmallClassTest {
  private static final int CASES = 24 * Integer.getInteger("divpart.rounds", 1);

  /** One more in a count outweighs all that the later goals can have. */
  private static final long BASE = 100;

  private static final class Drawn {
    final int members;
    final int groups;
    final int[][] friends;
    final int[][] wishes;
    final int[][] choices;

    /** A further second choice; in every other class with choices, no one has any. */
    final int[] ties;

    final int[] apart;
    final int[] together;

    Drawn(int seed) {
      Random random = new Random(SplitMix.scramble(seed));
      members = 18 + seed % 2;
      groups = seed % 3 == 0 ? 4 : 4 + random.nextInt(3);
      friends = named(random, 2);
      wishes = named(random, 2);
      choices = new int[seed % 3 == 0 ? 2 : 0][members];
      for (int row = 0; row < members && choices.length > 0; row++) {
        choices[0][row] = random.nextInt(1 + random.nextInt(groups));
        choices[1][row] = (choices[0][row] + 1 + random.nextInt(groups - 1)) % groups;
      }
      int[] some = random.ints(0, members).distinct().limit(5).toArray();
      apart = Arrays.copyOf(some, 3);
      together = Arrays.copyOfRange(some, 3, 5);
      ties = random.ints(members, -1, seed % 2 == 0 ? 0 : groups).toArray();
    }

    private int[][] named(Random random, int each) {
      return IntStream.range(0, members)
          .mapToObj(
              row ->
                  random
                      .ints(1, members)
                      .distinct()
                      .limit(each)
                      .map(step -> (row + step) % members)
                      .toArray())
          .toArray(int[][]::new);
    }

    Assignment solve() {
      Goals.Builder goals = Goals.builder().members(members);
      for (int row = 0; row < members; row++) {
        goals.friends(row, friends[row]);
        for (int other : wishes[row]) {
          goals.ratherWith(row, other);
        }
      }
      Rules rules = Rules.builder().apart(apart).together(together).build();
      return Divpart.assign(
          (choices.length > 0 ? goals.choices(choices[0]).tiedChoices(choices[1], ties) : goals)
              .build(),
          groups,
          rules,
          Options.defaults());
    }

    long cost(long group, long bits) {
      long cost = among(apart, bits) > 1 || among(together, bits) == 1 ? Subsets.FORBIDDEN : 0;
      for (int row = 0; row < members; row++) {
        if ((bits >> row & 1) == 1) {
          int rank = 0;
          while (rank < choices.length && choices[rank][row] != group) {
            rank++;
          }
          long ofRank = rank < 2 ? rank : ties[row] == group ? 1 : BASE;
          long alone = among(friends[row], bits) == 0 ? 1 : 0;
          cost += (ofRank * BASE + alone) * BASE + wishes[row].length - among(wishes[row], bits);
        }
      }
      return cost;
    }

    private static long among(int[] rows, long bits) {
      return Arrays.stream(rows).filter(row -> (bits >> row & 1) == 1).count();
    }
  }

  @Test
  void everyGoalIsProvedAtItsOptimum() {
    IntStream.range(0, CASES).parallel().forEach(SmallClassTest::check);
  }

  private static void check(int seed) {
    Drawn asked = new Drawn(seed);
    Assignment answer = asked.solve();
    long[] bits = new long[asked.groups];
    IntStream.range(0, asked.members).forEach(row -> bits[answer.groupOf(row)] |= 1L << row);
    assertEquals(
        Subsets.leastCost(asked.members, asked.groups, asked.choices.length > 0, asked::cost),
        IntStream.range(0, asked.groups).mapToLong(group -> asked.cost(group, bits[group])).sum(),
        "seed " + seed);
    assertTrue(answer.allProved(), "seed " + seed);
  }
}
