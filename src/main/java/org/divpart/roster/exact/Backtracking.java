package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.solver.model.PartKey;
import org.divpart.support.Effort;

/**
 * Solves a whole {@link Programme} by backtracking with memoised failures, as in bin completion. It
 * fills one group at a time with so many units of each kind, the hardest unit left always among
 * them. Its cost is exponential in the number of kinds, but it needs no list of the groups.
 */
final class Backtracking {
  /** Java runs on its caller's stack, which may be small. */
  private static final int MAX_DEPTH = 400;

  private static final int MAX_REMEMBERED_NUMBERS = 6_000_000;

  /** What the set itself takes for each remainder, counted in longs. */
  private static final int NUMBERS_PER_ENTRY = 8;

  private final Programme programme;
  private final Units units;
  private final SizeLimits limits;
  private final Predicate<List<Candidate>> isAcceptable;
  private final Effort effort;

  /** The rows of the kinds, from the hardest to place. */
  private final int[] rows;

  /** The <em>remainder</em>: what the chosen groups leave of the supply. */
  private final long[] left;

  private final OpenGroups open;
  private final PartialGroup placed;
  private final List<Candidate> chosen = new ArrayList<>();

  /** One for each chosen group and for the next, kept since they take long to make. */
  private final List<PartialGroup> groups = new ArrayList<>();

  private final Set<PartKey> failed = new HashSet<>();
  private boolean cutShort;
  private long refusals;

  Backtracking(Programme programme, Predicate<List<Candidate>> isAcceptable, Effort effort) {
    this.programme = programme;
    this.isAcceptable = isAcceptable;
    this.effort = effort;
    units = programme.units;
    limits = programme.limits;
    left = programme.supply.clone();
    open = new OpenGroups(programme, left);
    placed = new PartialGroup(units);
    double[] bulks = new double[units.kinds()];
    for (Pruner pruner : programme.pruners) {
      Arrays.setAll(bulks, kind -> bulks[kind] + pruner.bulk(kind));
    }
    rows =
        IntStream.range(0, units.kinds())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(kind -> -bulks[kind])
                    .thenComparingInt(kind -> -difficulty(kind)))
            .mapToInt(programme::row)
            .toArray();
    effort.spend(RosterWork.setUpExactSearch(units.kinds(), limits.groups()));
  }

  private int labels(int kind) {
    return units.features().end(kind) - units.features().start(kind);
  }

  private int difficulty(int kind) {
    return units.pin(kind) >= 0 ? Integer.MAX_VALUE : labels(kind) + units.size(kind) - 1;
  }

  Verdict run() {
    if (fillNext(0)) {
      return Verdict.FOUND;
    }
    return cutShort || effort.exhausted() ? Verdict.UNKNOWN : Verdict.IMPOSSIBLE;
  }

  private boolean fillNext(int depth) {
    int members = units.members() - placed.size();
    long spare = members - open.total(limits::fewestIn);
    long room = open.total(limits::max) - members;
    if (spare < 0 || room < 0) {
      return false;
    }
    if (members == 0) {
      boolean taken = isAcceptable.test(chosen);
      refusals += taken ? 0 : 1;
      return taken;
    }
    if (fillWithPlainMembers(members, spare)) {
      return true;
    }
    long refusedBefore = refusals;
    PartKey remainder = new PartKey(left.clone());
    effort.spend(RosterWork.rememberRemainder(left.length));
    if (failed.contains(remainder)
        || !programme.pruners.stream().allMatch(pruner -> pruner.restMayWork(placed, open))) {
      return false;
    }
    for (int family = programme.firstFamily; family < left.length; family++) {
      if (left[family] > 0 && !effort.exhausted()) {
        if (fill(family, spare, room, depth)) {
          return true;
        } else if (programme.isPinned(family)) {
          break;
        }
      }
    }
    // A refusal depends on the groups before, and so says nothing of this remainder.
    if (refusals == refusedBefore
        && (long) failed.size() * (left.length + NUMBERS_PER_ENTRY) < MAX_REMEMBERED_NUMBERS) {
      failed.add(remainder);
    }
    return false;
  }

  /** With no goals, members whom no rule binds fill any groups; this keeps the search shallow. */
  private boolean fillWithPlainMembers(int members, long spareMembers) {
    int plain = rows[rows.length - 1];
    if (left[plain] < members
        || limits.mayClose()
        || difficulty(programme.kind(plain)) > 0
        || !programme.pruners.stream().allMatch(Pruner::ignoresPlainMembers)) {
      return false;
    }
    List<Candidate> all = new ArrayList<>(chosen);
    long spare = spareMembers;
    for (int family = programme.firstFamily; family < left.length; family++) {
      int group = programme.example(family);
      for (int copy = 0; copy < left[family]; copy++) {
        int extra = (int) Math.min(spare, limits.max(group) - limits.min(group));
        all.add(new Candidate(new int[] {plain, family}, new int[] {limits.min(group) + extra, 1}));
        spare -= extra;
      }
    }
    return isAcceptable.test(all);
  }

  /** The open groups need all but the spare members, and have so much room beyond all. */
  private boolean fill(int family, long spare, long room, int depth) {
    int number = programme.example(family);
    int least = (int) Math.max(limits.min(number), limits.max(number) - room);
    int most = (int) Math.min(limits.max(number), limits.fewestIn(number) + spare);
    boolean[] required = new boolean[rows.length];
    int[] membersFrom = new int[rows.length + 1];
    boolean mayClose = limits.mayClose() && programme.isPinned(family);
    int firstLeft = 0;
    for (int place = rows.length - 1; place >= 0; place--) {
      int kind = programme.kind(rows[place]);
      required[place] = units.pin(kind) == number;
      mayClose &= !required[place];
      membersFrom[place] = membersFrom[place + 1] + (int) left[rows[place]] * units.size(kind);
      firstLeft = left[rows[place]] > 0 ? place : firstLeft;
    }
    // Unless a pin names the group, it may as well be the one that takes the hardest unit.
    required[firstLeft] |= !programme.isPinned(family);
    if (groups.size() == chosen.size()) {
      groups.add(new PartialGroup(units));
    }
    PartialGroup group = groups.get(chosen.size()).as(number, Math.max(1, most));
    left[family]--;
    boolean filled =
        least <= most && extend(new Filling(family, least, required, membersFrom, group), 0, depth);
    // Other groups stay empty by never being reached.
    filled = filled || mayClose && mayGoDeeper(depth) && fillNext(depth + 1);
    left[family]++;
    return filled;
  }

  private boolean mayGoDeeper(int depth) {
    cutShort |= depth > MAX_DEPTH;
    return depth <= MAX_DEPTH;
  }

  /** A group being filled. By place: whether it must have that kind, and the members from it on. */
  private record Filling(
      int family, int least, boolean[] required, int[] membersFrom, PartialGroup group) {}

  private boolean extend(Filling filling, int from, int depth) {
    int size = filling.group.size();
    for (int place = from; place < rows.length; place++) {
      if (size + filling.membersFrom[place] < filling.least
          || !effort.spend(RosterWork.CONSIDER_KIND)) {
        return false;
      } else if (left[rows[place]] > 0 && take(filling, place, depth)) {
        return true;
      } else if (filling.required[place]) {
        return false;
      }
    }
    return size >= filling.least && mayGoDeeper(depth) && choose(filling, depth);
  }

  /** Tries each number of copies of one kind. */
  private boolean take(Filling filling, int place, int depth) {
    PartialGroup group = filling.group;
    int row = rows[place];
    int kind = programme.kind(row);
    int needed = filling.least - group.size() - filling.membersFrom[place + 1];
    int fewest = Math.max(1, (needed + units.size(kind) - 1) / units.size(kind));
    long most = Math.min(left[row], (group.mostMembers() - group.size()) / units.size(kind));
    boolean isHopeful = true;
    for (int copies = fewest; copies <= most && isHopeful && mayGoDeeper(depth); copies++) {
      left[row] -= copies;
      placed.add(kind, copies);
      isHopeful =
          programme.join(group, kind, copies) & effort.spend(RosterWork.growGroup(labels(kind)));
      if (isHopeful && extend(filling, place + 1, depth + 1)) {
        return true;
      }
      group.add(kind, -copies);
      placed.add(kind, -copies);
      left[row] += copies;
    }
    return false;
  }

  /** Pays for the group as it stands, and goes on to the next. */
  private boolean choose(Filling filling, int depth) {
    Candidate candidate = programme.candidate(filling.group, filling.family, left, effort);
    if (candidate == null) {
      return false;
    }
    long[] budgets = Arrays.copyOf(left, programme.firstKind);
    for (int entry = 0; candidate.rows()[entry] < programme.firstKind; entry++) {
      left[candidate.rows()[entry]] -= candidate.amounts()[entry];
    }
    chosen.add(candidate);
    boolean found = fillNext(depth + 2);
    chosen.remove(chosen.size() - 1);
    System.arraycopy(budgets, 0, left, 0, budgets.length);
    return found;
  }
}
