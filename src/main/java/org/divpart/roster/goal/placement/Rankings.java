package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.roster.model.Column;
import org.divpart.roster.objective.Costs;

/**
 * The groups that each member would like, from the first. A member's <em>rank</em> in a group is 0
 * for their first choice, and the number of ranks for a group that they did not name. One who named
 * none is content anywhere.
 *
 * @param members how many there are
 * @param choices columns with each member's group, or −1; a group may not be there any more
 * @param ranks each column's rank, which rise from 0 without gaps; columns of one rank tie
 */
public record Rankings(int members, List<int[]> choices, int[] ranks) {
  private static final int NOT_THERE = Integer.MAX_VALUE;

  /** From the columns of each rank. */
  public static Rankings of(int members, List<List<int[]>> byRank) {
    return new Rankings(
        members,
        byRank.stream().flatMap(List::stream).toList(),
        IntStream.range(0, byRank.size())
            .flatMap(rank -> byRank.get(rank).stream().mapToInt(column -> rank))
            .toArray());
  }

  /** The rank of a group that was not named. */
  int last() {
    return ranks.length == 0 ? 0 : ranks[ranks.length - 1] + 1;
  }

  boolean namedAny(int row) {
    for (int[] groups : choices) {
      if (groups[row] >= 0) {
        return true;
      }
    }
    return false;
  }

  int rank(int row, int group) {
    for (int column = 0; column < ranks.length; column++) {
      if (choices.get(column)[row] == group) {
        return ranks[column];
      }
    }
    return namedAny(row) ? last() : 0;
  }

  /** How many members have each rank, without those who named none. */
  int[] counts(int[] groupOfRow) {
    int[] counts = new int[last() + 1];
    for (int row = 0; row < members; row++) {
      counts[rank(row, groupOfRow[row])] += namedAny(row) ? 1 : 0;
    }
    return counts;
  }

  /** How good a grouping is. */
  public Costs costs(int[] groupOfRow) {
    return costs(counts(groupOfRow), 1);
  }

  /** Those counts as a value: from the last rank down to this one, and 0 for the better ones. */
  static Costs costs(int[] counts, int fromRank) {
    return new Costs(
        IntStream.iterate(counts.length - 1, rank -> rank > 0, rank -> rank - 1)
            .mapToDouble(rank -> rank < fromRank ? 0 : counts[rank])
            .toArray());
  }

  /** The groups that anyone named, some of which may not be there. */
  IntStream named() {
    return choices.stream().flatMapToInt(Arrays::stream).filter(group -> group >= 0).distinct();
  }

  Rankings among(int[] rows) {
    return new Rankings(
        rows.length,
        choices.stream()
            .map(groups -> Arrays.stream(rows).map(row -> groups[row]).toArray())
            .toList(),
        ranks);
  }

  /** The same where these rising groups count from 0, and the others are not there. */
  Rankings inGroups(int[] groups) {
    IntUnaryOperator number =
        group -> {
          int place = group < 0 ? 0 : Arrays.binarySearch(groups, group);
          return group < 0 ? group : place < 0 ? NOT_THERE : place;
        };
    return new Rankings(
        members,
        choices.stream().map(own -> Arrays.stream(own).map(number).toArray()).toList(),
        ranks);
  }

  /** A category for each different list of choices among so many groups. */
  Column lists(int groups) {
    return Column.combining(
        choices.stream()
            .map(
                own ->
                    new Column(
                        Arrays.stream(own).map(group -> Math.min(group, groups) + 1).toArray(),
                        new long[groups + 2]))
            .toList());
  }
}
