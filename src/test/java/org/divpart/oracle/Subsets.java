package org.divpart.oracle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongBinaryOperator;

/** The least total cost of a grouping of about 20 members, by dynamic programming over subsets. */
public final class Subsets {
  /** The cost of a group that is not allowed. Any sum of them still fits a long. */
  public static final long FORBIDDEN = 1L << 50;

  private final int groups;
  private final int least;
  private final int most;
  private final boolean areNamed;
  private final LongBinaryOperator cost;
  private final Map<Long, Long> known = new HashMap<>();
  private final long[][] costs;

  /** The cost is of a group's number and its members, as bits. The sizes are within one. */
  private Subsets(int members, int groups, boolean areNamed, LongBinaryOperator cost) {
    this.groups = groups;
    this.areNamed = areNamed;
    this.cost = cost;
    least = members / groups;
    most = (members + groups - 1) / groups;
    costs = new long[areNamed ? groups : 1][1 << members];
    Arrays.stream(costs).forEach(each -> Arrays.fill(each, -1));
  }

  public static long leastCost(int members, int groups, boolean areNamed, LongBinaryOperator cost) {
    return new Subsets(members, groups, areNamed, cost).from(0, (1 << members) - 1);
  }

  private long from(int group, int left) {
    int count = Integer.bitCount(left);
    if (count < least * (groups - group) || count > most * (groups - group)) {
      return FORBIDDEN;
    }
    long key = (long) left * groups + group;
    if (left != 0 && !known.containsKey(key)) {
      int first = areNamed ? 0 : Integer.lowestOneBit(left);
      long best = growing(group, left, first, left & ~first);
      known.put(key, best);
    }
    return left == 0 ? 0 : known.get(key);
  }

  private long growing(int group, int left, int chosen, int mayJoin) {
    int size = Integer.bitCount(chosen);
    long best = FORBIDDEN;
    if (size >= least) {
      long[] own = costs[areNamed ? group : 0];
      own[chosen] = own[chosen] < 0 ? cost.applyAsLong(group, chosen) : own[chosen];
      best =
          own[chosen] < best ? Math.min(best, own[chosen] + from(group + 1, left & ~chosen)) : best;
    }
    for (int rest = mayJoin; rest != 0 && size < most; rest &= rest - 1) {
      int grown = chosen | Integer.lowestOneBit(rest);
      best = Math.min(best, growing(group, left, grown, rest & rest - 1));
    }
    return best;
  }
}
