package org.divpart.roster.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.sections.Section;
import org.divpart.support.Refusal;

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
      throw Refusal.of("rounds is %s; it must be from 1 to %s", rounds, MAX_ROUNDS);
    }
    if (members > MAX_MEMBERS) {
      throw Refusal.of(
          "there are %s members; a schedule takes up to %s, so make each round with avoid",
          members, MAX_MEMBERS);
    }
    absent.forEach(
        (round, rows) -> {
          if (round < 0 || round >= rounds) {
            throw Refusal.of(
                "absent names the round %s; rounds are from 0 to %s", round, rounds - 1);
          }
          if (rows.length() > members) {
            throw Refusal.of(
                "absent names the member %s; members are from 0 to %s",
                rows.length() - 1, members - 1);
          }
        });
  }

  /** A round that only these rising rows attend, as a roster of its own. */
  public static Section attending(int[] rows, int groups, List<Rule> rules, Naming naming) {
    int[] all = IntStream.range(0, groups).toArray();
    List<Rule> own = new ArrayList<>();
    for (Rule rule : rules) {
      rule.among(
              Arrays.stream(rule.members())
                  .map(row -> Arrays.binarySearch(rows, row))
                  .filter(place -> place >= 0)
                  .toArray(),
              all)
          .ifPresent(own::add);
    }
    return new Section("", rows, all, own, naming.among(rows, all));
  }

  public BitSet absentFrom(int round) {
    return absent.getOrDefault(round, new BitSet());
  }

  public int[] present(int round, int members) {
    BitSet away = absentFrom(round);
    return IntStream.range(0, members).filter(row -> !away.get(row)).toArray();
  }
}
