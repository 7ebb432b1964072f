package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.support.Buckets;

/** The blocks that overlapping ties make, by union-find. A block's first row leads it. */
public final class Blocks {
  /** Empty if no rule ties anyone. */
  private final int[] leaders;

  private final Buckets rowsByLeader;

  public Blocks(int members, List<int[]> ties) {
    leaders = new int[ties.isEmpty() ? 0 : members];
    Arrays.setAll(leaders, row -> row);
    for (int[] tied : ties) {
      for (int row : tied) {
        int one = find(row);
        int other = find(tied[0]);
        leaders[Math.max(one, other)] = Math.min(one, other);
      }
    }
    for (int row = 0; row < leaders.length; row++) {
      leaders[row] = leaders[leaders[row]]; // an earlier row already points to its leader
    }
    rowsByLeader = Buckets.of(leaders.length, leaders.length, row -> leaders[row]);
  }

  private int find(int row) {
    int at = row;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  public boolean any() {
    return leaders.length > 0;
  }

  public int leader(int row) {
    return any() ? leaders[row] : row;
  }

  /** A feature that counts each block once, and each member outside one. */
  public MemberSets leaders() {
    return new MemberSets(
        leaders.length,
        List.of(IntStream.range(0, leaders.length).filter(row -> leaders[row] == row).toArray()));
  }

  public int size(int leader) {
    return any() ? rowsByLeader.size(leader) : 1;
  }

  public int[] rows(int leader) {
    int[] rows = new int[size(leader)];
    Arrays.setAll(rows, index -> any() ? rowsByLeader.get(leader, index) : leader);
    return rows;
  }
}
