package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.solver.model.PartKey;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;

/**
 * The exact search for few kinds: backtracking with memoised failures, as in bin completion. It
 * fills one group at a time with so many units of each kind, the hardest unit left always among
 * them. {@link Pruner}s cut it short wherever a rule or a goal is already lost. Its cost is
 * exponential in the number of kinds.
 */
final class Backtracking {
  /** Java runs on its caller's stack, which may be small. */
  private static final int MAX_DEPTH = 400;

  private static final int MAX_REMEMBERED_NUMBERS = 6_000_000;

  /** What the set itself takes for each remainder, counted in longs. */
  private static final int NUMBERS_PER_ENTRY = 8;

  private record Placement(int kind, int copies, int group) {}

  private final Units units;
  private final SizeLimits limits;
  private final Predicate<int[]> isAcceptable;
  private final Effort effort;
  private final OpenGroups openGroups;
  private final Ledger ledger;
  private final int[] kinds;
  private final int[] left;
  private final List<Placement> placements = new ArrayList<>();
  private final Set<PartKey> failed = new HashSet<>();
  private int membersLeft;
  private boolean cutShort;
  private long refusals;

  Backtracking(
      Units units,
      SizeLimits limits,
      List<Pruner> pruners,
      Predicate<int[]> isAcceptable,
      Effort effort) {
    this.isAcceptable = isAcceptable;
    this.units = units;
    this.limits = limits;
    this.effort = effort;
    openGroups = new OpenGroups(units, limits, pruners);
    ledger = new Ledger(units, pruners, effort);
    membersLeft = units.members();
    left = new int[units.kinds()];
    Arrays.setAll(left, units::copies);
    double[] ease = new double[units.kinds()];
    Arrays.setAll(ease, kind -> -ledger.difficulty(kind));
    kinds = Argsort.rising(ease);
    effort.spend(RosterWork.setUpExactSearch(units.kinds(), limits.groups()));
  }

  Verdict run() {
    if (fillNext(0)) {
      return Verdict.FOUND;
    }
    return cutShort || effort.exhausted() ? Verdict.UNKNOWN : Verdict.IMPOSSIBLE;
  }

  /** The group of each unit, after a search that found one. */
  int[] found() {
    int[] groupOfUnit = new int[units.count()];
    int[] placed = new int[units.kinds()];
    for (Placement placement : placements) {
      int from = units.firstUnit(placement.kind) + placed[placement.kind];
      Arrays.fill(groupOfUnit, from, from + placement.copies, placement.group);
      placed[placement.kind] += placement.copies;
    }
    return groupOfUnit;
  }

  private boolean fillNext(int depth) {
    if (membersLeft < openGroups.leastMembers() || membersLeft > openGroups.mostMembers()) {
      return false;
    }
    if (membersLeft == 0) {
      boolean taken = isAcceptable.test(found());
      refusals += taken ? 0 : 1;
      return taken;
    }
    if (fillWithPlainMembers()) {
      return true;
    }
    long refusedBefore = refusals;
    PartKey state = state();
    if (failed.contains(state) || !ledger.restMayWork(openGroups, membersLeft)) {
      return false;
    }
    for (int family = 0; family < openGroups.families() && !effort.exhausted(); family++) {
      if (openGroups.open(family) > 0) {
        if (fillGroup(family, depth)) {
          return true;
        }
        if (openGroups.isPinned(family)) {
          break;
        }
      }
    }
    // A refusal depends on the groups before, and so says nothing of this remainder.
    if (refusals == refusedBefore
        && (long) failed.size() * (state.counts().length + NUMBERS_PER_ENTRY)
            < MAX_REMEMBERED_NUMBERS) {
      failed.add(state);
    }
    return false;
  }

  private PartKey state() {
    long[] budgets = ledger.budgets();
    long[] state = Arrays.copyOf(budgets, budgets.length + left.length + openGroups.families());
    int next = budgets.length;
    for (int copies : left) {
      state[next++] = copies;
    }
    for (int family = 0; family < openGroups.families(); family++) {
      state[next++] = openGroups.open(family);
    }
    effort.spend(RosterWork.rememberRemainder(state.length));
    return new PartKey(state);
  }

  /**
   * With no goals, members whom no rule binds fill any groups; this keeps large rosters shallow.
   */
  private boolean fillWithPlainMembers() {
    int plain = kinds[kinds.length - 1];
    if (left[plain] < membersLeft || limits.mayClose() || !ledger.isFiller(plain)) {
      return false;
    }
    long spare = membersLeft - openGroups.leastMembers();
    for (int group : openGroups.groups()) {
      int extra = (int) Math.min(spare, limits.max(group) - limits.min(group));
      placements.add(new Placement(plain, limits.min(group) + extra, group));
      spare -= extra;
    }
    return true;
  }

  private boolean fillGroup(int family, int depth) {
    int group = openGroups.take(family);
    int least = (int) Math.max(limits.min(group), membersLeft - openGroups.mostMembers());
    int most = (int) Math.min(limits.max(group), membersLeft - openGroups.leastMembers());
    int[] required = new int[kinds.length];
    int[] membersFrom = new int[kinds.length + 1];
    int firstLeft = 0;
    for (int place = kinds.length - 1; place >= 0; place--) {
      int kind = kinds[place];
      required[place] = units.pin(kind) == group ? 1 : 0;
      membersFrom[place] = membersFrom[place + 1] + left[kind] * units.size(kind);
      firstLeft = left[kind] > 0 ? place : firstLeft;
    }
    // Unless a pin names the group, it may as well be the one that takes the hardest unit.
    required[firstLeft] |= openGroups.isPinned(family) ? 0 : 1;
    Filling filling =
        new Filling(group, least, most, required, membersFrom, ledger.open(group, most));
    boolean filled = least <= most && extend(filling, 0, 0, depth + 1);
    // Other groups stay empty by never being reached.
    if (!filled
        && limits.mayClose()
        && openGroups.isPinned(family)
        && Arrays.stream(required).sum() == 0) {
      cutShort |= depth > MAX_DEPTH;
      filled = depth <= MAX_DEPTH && fillNext(depth + 1);
    }
    openGroups.putBack(family);
    return filled;
  }

  /** A group being filled, with the copies that each place must give and the members from it on. */
  private record Filling(
      int group, int least, int most, int[] required, int[] membersFrom, PartialGroup partial) {}

  private boolean extend(Filling filling, int from, int size, int depth) {
    if (depth > MAX_DEPTH) {
      cutShort = true;
      return false;
    }
    for (int place = from; place < kinds.length; place++) {
      if (size + filling.membersFrom[place] < filling.least
          || !effort.spend(RosterWork.CONSIDER_KIND)) {
        return false;
      }
      int kind = kinds[place];
      boolean allowed = units.pin(kind) < 0 || units.pin(kind) == filling.group;
      if (allowed && left[kind] > 0 && take(filling, place, size, depth)) {
        return true;
      }
      if (filling.required[place] > 0) {
        return false;
      }
    }
    if (size < filling.least || !ledger.accepts(filling.partial)) {
      return false;
    }
    boolean found = ledger.pay(filling.partial, 1) && fillNext(depth + 1);
    ledger.pay(filling.partial, -1);
    return found;
  }

  /** Tries each number of copies of one kind. */
  private boolean take(Filling filling, int place, int size, int depth) {
    int kind = kinds[place];
    int unitSize = units.size(kind);
    int fewest =
        Math.max(
            1, (filling.least - size - filling.membersFrom[place + 1] + unitSize - 1) / unitSize);
    int most = Math.min(left[kind], (filling.most - size) / unitSize);
    for (int copies = fewest; copies <= most; copies++) {
      boolean hopeful = move(filling, kind, copies);
      placements.add(new Placement(kind, copies, filling.group));
      if (hopeful && extend(filling, place + 1, size + copies * unitSize, depth + 1)) {
        return true;
      }
      placements.remove(placements.size() - 1);
      move(filling, kind, -copies);
      if (!hopeful || effort.exhausted()) {
        return false;
      }
    }
    return false;
  }

  private boolean move(Filling filling, int kind, int copies) {
    left[kind] -= copies;
    membersLeft -= copies * units.size(kind);
    return ledger.add(filling.partial, kind, copies);
  }
}
