package org.divpart.roster.schedule;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a schedule is asked for, beside the goals of each round.
 *
 * @param rounds how many; 0 for a single grouping
 * @param absent by round, the members who miss it
 * @param rotates whether each member first gets their share of turns in each group
 */
public record Rota(int rounds, Map<Integer, BitSet> absent, boolean rotates) {
  private static final int MAX_ROUNDS = 1_000;
  private static final int MAX_MEMBERS = 10_000;

  /** Refuses what does not fit so many members. */
  public void check(int members) {
    if (rounds < 1 || rounds > MAX_ROUNDS) {
      throw new IllegalArgumentException(
          "rounds is " + rounds + "; it must be from 1 to " + MAX_ROUNDS);
    }
    if (members > MAX_MEMBERS) {
      throw new IllegalArgumentException(
          "there are "
              + members
              + " members; a schedule takes up to "
              + MAX_MEMBERS
              + ", so make each round with avoid");
    }
    absent.forEach(
        (round, rows) -> {
          if (round < 0 || round >= rounds) {
            throw new IllegalArgumentException(
                "absent names the round " + round + "; rounds are from 0 to " + (rounds - 1));
          }
          if (rows.length() > members) {
            throw new IllegalArgumentException(
                "absent names the member "
                    + (rows.length() - 1)
                    + "; members are from 0 to "
                    + (members - 1));
          }
        });
  }

  public int[] present(int round, int members) {
    BitSet away = absent.getOrDefault(round, new BitSet());
    return IntStream.range(0, members).filter(row -> !away.get(row)).toArray();
  }
}
