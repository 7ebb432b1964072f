package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.solver.model.SizeClasses;

/**
 * The groups that an exact search has yet to fill, in <em>families</em> of interchangeable ones. A
 * group with a pin is a family of its own, and those come first. If all groups differ, all count as
 * pinned.
 */
public final class OpenGroups {
  private final SizeLimits limits;
  private final List<List<Integer>> families = new ArrayList<>();
  private final int pinnedFamilies;
  private final int[] open;
  private int count;
  private long leastMembers;
  private long mostMembers;

  OpenGroups(Units units, SizeLimits limits, List<Pruner> pruners) {
    this.limits = limits;
    boolean[] pinned = new boolean[limits.groups()];
    Arrays.fill(pinned, pruners.stream().anyMatch(Pruner::tellsGroupsApart));
    for (int kind = 0; kind < units.kinds(); kind++) {
      if (units.pin(kind) >= 0) {
        pinned[units.pin(kind)] = true;
      }
    }
    Map<List<Long>, List<Integer>> byLimits = new LinkedHashMap<>();
    for (int group = 0; group < pinned.length; group++) {
      if (pinned[group]) {
        families.add(List.of(group));
      } else {
        byLimits.computeIfAbsent(limits.likenessOf(group), limit -> new ArrayList<>()).add(group);
      }
    }
    pinnedFamilies = families.size();
    families.addAll(byLimits.values());
    open = new int[families.size()];
    for (int family = 0; family < open.length; family++) {
      change(family, families.get(family).size());
    }
  }

  public int families() {
    return open.length;
  }

  /** One of the family's groups. */
  public int example(int family) {
    return families.get(family).get(0);
  }

  /** The groups that pass a test, open or not, in their families. */
  List<int[]> among(IntPredicate test) {
    return families.stream()
        .map(family -> family.stream().mapToInt(group -> group).filter(test).toArray())
        .filter(groups -> groups.length > 0)
        .toList();
  }

  boolean isPinned(int family) {
    return family < pinnedFamilies;
  }

  public int open(int family) {
    return open[family];
  }

  /** Whether some of them may stay empty, and then keep no rule and count in no goal. */
  public boolean mayClose() {
    return limits.mayClose();
  }

  public int count() {
    return count;
  }

  /** The sum over the open groups of a number that is the same throughout a family. */
  public long total(IntUnaryOperator ofGroup) {
    long total = 0;
    for (int family = 0; family < open.length; family++) {
      total += (long) open[family] * ofGroup.applyAsInt(example(family));
    }
    return total;
  }

  long leastMembers() {
    return leastMembers;
  }

  long mostMembers() {
    return mostMembers;
  }

  /** Takes a group of the family, to fill it or leave it empty. */
  int take(int family) {
    change(family, -1);
    return families.get(family).get(open[family]);
  }

  void putBack(int family) {
    change(family, 1);
  }

  private void change(int family, int groups) {
    int example = example(family);
    open[family] += groups;
    count += groups;
    leastMembers += (long) groups * limits.fewestIn(example);
    mostMembers += (long) groups * limits.max(example);
  }

  int[] groups() {
    int[] groups = new int[count];
    for (int family = 0, next = 0; family < open.length; family++) {
      for (int i = 0; i < open[family]; i++) {
        groups[next++] = families.get(family).get(i);
      }
    }
    return groups;
  }

  /** A size rule for the open groups, which must be able to hold this many members. */
  public SizeClasses sizeClasses(int members) {
    int[] groups = groups();
    int[] least = Arrays.stream(groups).map(limits::min).toArray();
    int[] most = Arrays.stream(groups).map(limits::max).toArray();
    return new SizeLimits(members, count, least, most).sizeClasses();
  }
}
