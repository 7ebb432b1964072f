package org.divpart.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Every grouping of a case, and the rules that they keep. */
final class Groupings {
  private Groupings() {}

  /** All that keep the rules and leave no group empty unless it may be, whatever their sizes. */
  static List<int[]> keepingTheRules(Case asked) {
    List<int[]> kept = new ArrayList<>();
    int[] groupOf = new int[asked.rows];
    for (int code = 0; code < Math.pow(asked.groups, asked.rows); code++) {
      int filled = 0;
      for (int row = 0, digits = code; row < asked.rows; row++, digits /= asked.groups) {
        groupOf[row] = digits % asked.groups;
        filled |= 1 << groupOf[row];
      }
      if ((asked.mayClose || Integer.bitCount(filled) == asked.groups)
          && keepsTheRules(asked, groupOf)) {
        kept.add(groupOf.clone());
      }
    }
    return kept;
  }

  static boolean keepsTheRules(Case asked, int[] groupOf) {
    return asked.pins.stream().allMatch(pin -> groupOf[pin.row()] == pin.group())
        && IntStream.range(0, asked.rows).allMatch(row -> mayJoin(asked, row, groupOf[row]))
        && asked.together.stream().allMatch(rows -> fewestMates(rows, groupOf) == rows.length - 1)
        && asked.apart.stream().allMatch(rows -> groupsOf(rows, groupOf) == rows.length)
        && asked.neverAlone.stream().allMatch(rows -> fewestMates(rows, groupOf) > 0)
        && asked.quotas.stream()
            .allMatch(
                quota -> Arrays.stream(groupOf).allMatch(group -> keeps(quota, group, groupOf)))
        && !crossesSections(asked, groupOf);
  }

  private static boolean mayJoin(Case asked, int row, int group) {
    return asked.lockedGroup != group
        || asked.counts[row] == 0
        || asked.pins.stream().noneMatch(pin -> pin.group() == group)
        || asked.pins.contains(new Case.Pin(row, group));
  }

  private static boolean keeps(Case.Quota quota, int group, int[] groupOf) {
    int limit = quota.limits()[quota.limits().length == 1 ? 0 : group];
    long held = Arrays.stream(quota.rows()).filter(row -> groupOf[row] == group).count();
    return limit < 0 || (quota.isLeast() ? held >= limit : held <= limit);
  }

  static boolean crossesSections(Case asked, int[] groupOf) {
    for (int row = 0; asked.within != null && row < asked.rows; row++) {
      for (int other = 0; other < row; other++) {
        if (groupOf[row] == groupOf[other] && asked.within[row] != asked.within[other]) {
          return true;
        }
      }
    }
    return false;
  }

  private static long groupsOf(int[] rows, int[] groupOf) {
    return Arrays.stream(rows).map(row -> groupOf[row]).distinct().count();
  }

  /** The least number of these rows that any of them shares a group with. */
  private static int fewestMates(int[] rows, int[] groupOf) {
    int fewest = rows.length;
    for (int row : rows) {
      int mates = -1;
      for (int other : rows) {
        mates += groupOf[row] == groupOf[other] ? 1 : 0;
      }
      fewest = Math.min(fewest, mates);
    }
    return fewest;
  }

  static int[] sizes(Case asked, int[] groupOf) {
    int[] sizes = new int[asked.groups];
    Arrays.stream(groupOf).forEach(group -> sizes[group]++);
    return sizes;
  }

  /** Every plan with these sizes. The last row takes whatever room the others leave. */
  static List<long[][]> plans(Case asked, long[] sizes) {
    List<long[][]> plans = new ArrayList<>();
    seat(asked, new long[asked.rows][asked.groups], sizes.clone(), 0, plans);
    return plans;
  }

  private static void seat(Case asked, long[][] plan, long[] room, int cell, List<long[][]> all) {
    int row = cell / asked.groups;
    int group = cell % asked.groups;
    if (row == asked.rows - 1) {
      all.add(
          IntStream.range(0, asked.rows)
              .mapToObj(each -> (each == row ? room : plan[each]).clone())
              .toArray(long[][]::new));
      return;
    }
    long left = asked.counts[row] - Arrays.stream(plan[row], 0, group).sum();
    long most = Math.min(left, room[group]);
    for (long count = group == asked.groups - 1 ? left : 0; count <= most; count++) {
      plan[row][group] = count;
      room[group] -= count;
      seat(asked, plan, room, cell + 1, all);
      room[group] += count;
    }
  }
}
