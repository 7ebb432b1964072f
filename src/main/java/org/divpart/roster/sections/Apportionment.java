package org.divpart.roster.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.divpart.support.Refusal;

/**
 * How many groups each section gets: by Dean's method or, if the rules or the sizes forbid that, in
 * a way near it that they allow.
 */
public final class Apportionment {
  /** What was asked of the sizes. */
  public enum Sizing {
    /** They are within the limits. */
    RANGE,
    /** They are even in each section, and nowhere further apart than Dean's method leaves them. */
    EVEN,
    /** The same, unless members must stay together. */
    EVEN_UNLESS_BLOCKS
  }

  /** The work of weighing one number of groups for one section. */
  private static final int WORK_PER_CHOICE = 20;

  private record Choice(int section, int groups) {}

  private final Sections sections;
  private final SectionTrials trials;
  private final Sizing sizing;
  private final boolean keepsStandingCounts;
  private final int groups;
  private final int[] deans;
  private final long leastSize;
  private final long mostSize;
  private final Map<Choice, Boolean> tried = new HashMap<>();
  private int[] counts;

  /**
   * Finds one.
   *
   * @param previous each member's present group, whose section keeps it if it can; or nothing
   * @throws Conflict if the rules allow none
   */
  public Apportionment(
      Sections sections, SizeLimits whole, Sizing sizing, int[] previous, Effort effort) {
    this.sections = sections;
    this.sizing = sizing;
    groups = whole.groups();
    deans = byDean();
    trials = new SectionTrials(sections, groups, effort);
    double[] means = new double[deans.length];
    Arrays.setAll(means, section -> (double) sections.members(section) / deans[section]);
    if (sizing == Sizing.RANGE) {
      leastSize = whole.min(0);
      mostSize = whole.max(0);
    } else if (givesWay(sections.rules())) {
      leastSize = 1;
      mostSize = whole.members();
    } else {
      leastSize = (long) Arrays.stream(means).min().orElseThrow();
      mostSize = (long) Math.ceil(Arrays.stream(means).max().orElseThrow());
    }
    Optional<int[]> standing = sections.groupsHeld(previous, groups).filter(this::allMayWork);
    keepsStandingCounts = standing.isPresent();
    counts = standing.orElse(deans);
    while (!allMayWork(counts)) {
      counts = nearestUntried().orElseThrow(this::refusal);
    }
  }

  /**
   * Each further group goes where the mean size is largest, halfway through the step. That agrees
   * with the choice of a number of groups for a group size, and leaves no one alone if it can.
   */
  private int[] byDean() {
    int members = sections.column().labels().length;
    if (groups < sections.count()) {
      throw Refusal.of(
          "groups is %s; with %s sections in '%s' it must be from %s to %s",
          groups, sections.count(), sections.name(), sections.count(), members);
    }
    int[] own = new int[sections.count()];
    Arrays.fill(own, 1);
    ToDoubleFunction<Integer> claim =
        section -> {
          double size = sections.members(section);
          double after = size / (own[section] + 1);
          return after < 2 ? after : (after + size / own[section]) / 2;
        };
    PriorityQueue<Integer> next =
        new PriorityQueue<>(
            Comparator.comparingDouble(claim).reversed().thenComparing(section -> section));
    IntStream.range(0, own.length).forEach(next::add);
    for (int given = own.length; given < groups; given++) {
      int section = next.remove();
      own[section]++;
      next.add(section);
    }
    return own;
  }

  private boolean givesWay(List<Rule> rules) {
    return sizing == Sizing.EVEN_UNLESS_BLOCKS
        && rules.stream().anyMatch(rule -> rule.kind() == Constraints.TOGETHER);
  }

  private boolean fitsTheSizes(int section, int count) {
    return count >= 1 && SizeClasses.canFill(sections.members(section), count, leastSize, mostSize);
  }

  /** It tries every section, so that one round rules out all that it can. */
  private boolean allMayWork(int[] own) {
    boolean all = true;
    for (int section = 0; section < own.length; section++) {
      all &= tried.computeIfAbsent(new Choice(section, own[section]), this::mayWork);
    }
    return all;
  }

  private boolean mayWork(Choice choice) {
    int members = sections.members(choice.section);
    boolean even = sizing != Sizing.RANGE && !givesWay(trials.section(choice.section).rules());
    return fitsTheSizes(choice.section, choice.groups)
        && trials.mayWork(
            choice.section,
            even
                ? SizeLimits.even(members, choice.groups)
                : SizeLimits.between(members, choice.groups, leastSize, mostSize));
  }

  private RuntimeException refusal() {
    return trials
        .conflict()
        .<RuntimeException>map(conflict -> conflict)
        .orElseGet(
            () ->
                Refusal.of(
                    "the sections in '%s' cannot make %s groups of %s to %s members; they have from %s to %s",
                    sections.name(),
                    groups,
                    leastSize,
                    mostSize,
                    Arrays.stream(sections.column().counts()).min().orElseThrow(),
                    Arrays.stream(sections.column().counts()).max().orElseThrow()));
  }

  private Optional<int[]> nearestUntried() {
    Optional<int[]> found = Optional.empty();
    for (int reach = 1; found.isEmpty() && reach < 2L * groups; reach *= 2) {
      found = mostAlikeWithin(reach);
    }
    return found;
  }

  /**
   * The counts with the least sum of squared sizes, by dynamic programming over the sections. A
   * state is how many more groups than Dean's the sections so far have, from −reach to reach.
   */
  private Optional<int[]> mostAlikeWithin(int reach) {
    double[] costs = new double[2 * reach + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[reach] = 0;
    List<int[]> chosen = new ArrayList<>();
    for (int section = 0; section < deans.length; section++) {
      double[] next = new double[costs.length];
      Arrays.fill(next, Double.POSITIVE_INFINITY);
      chosen.add(new int[costs.length]);
      double members = sections.members(section);
      for (int extra = -reach; extra <= reach; extra++) {
        int count = deans[section] + extra;
        if (!fitsTheSizes(section, count)
            || !tried.getOrDefault(new Choice(section, count), true)) {
          continue;
        }
        trials.spend(WORK_PER_CHOICE + costs.length);
        for (int state = Math.max(0, extra); state < costs.length + Math.min(0, extra); state++) {
          double cost = costs[state - extra] + members * members / count;
          if (cost < next[state]) {
            next[state] = cost;
            chosen.get(section)[state] = extra;
          }
        }
      }
      costs = next;
    }
    if (Double.isInfinite(costs[reach])) {
      return Optional.empty();
    }
    int[] own = deans.clone();
    for (int section = own.length - 1, state = reach; section >= 0; section--) {
      own[section] += chosen.get(section)[state];
      state -= chosen.get(section)[state];
    }
    return Optional.of(own);
  }

  /** The section of each group. Those without a pin are numbered section by section. */
  public int[] sectionOfGroup() {
    int[] sectionOfGroup = trials.ofPinnedGroups();
    int[] left = new int[counts.length];
    Arrays.setAll(left, section -> counts[section] - trials.section(section).groups().length);
    for (int section = 0, group = 0; section < counts.length; section++) {
      for (; left[section] > 0; group++) {
        if (sectionOfGroup[group] == Sections.OPEN) {
          sectionOfGroup[group] = section;
          left[section]--;
        }
      }
    }
    return sectionOfGroup;
  }

  /**
   * What a conflict that turned up in a section says of the whole roster. The trials missed it for
   * want of effort, so it is a proof only if that section can have no other number of groups.
   */
  public Conflict ofTheWhole(Conflict conflict, int section) {
    Conflict here = conflict.in(sections.nameOf(section));
    tried.put(new Choice(section, counts[section]), false);
    return !conflict.isProved() || nearestUntried().isEmpty()
        ? here
        : new Conflict(
            "none found within the limit: the sections may have to share the groups in another way, since in this one "
                + here.getMessage(),
            false);
  }

  /** What to tell the user if it is not Dean's. */
  public Optional<String> note() {
    return IntStream.range(0, counts.length)
        .filter(section -> counts[section] > deans[section] && !keepsStandingCounts)
        .mapToObj(
            section ->
                "To keep the rules and sizes, "
                    + sections.nameOf(section)
                    + " has "
                    + counts[section]
                    + " of the groups, where its share is "
                    + deans[section]
                    + ".")
        .findFirst();
  }
}
