package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.index.Measure;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.sections.Section;
import org.divpart.schema.Figures;
import org.divpart.support.Effort;
import org.divpart.support.Memory;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Groups or scores a roster, whole or {@link BySection}.
 *
 * @param goals its goals
 * @param rules its rules, which name only members and groups that are there
 * @param naming the words for its members and groups
 * @param measure the diversity to preserve, or to report
 * @param seed what decides among equally good groupings
 * @param effort the effort to charge
 */
public record RosterRun(
    GoalList goals, List<Rule> rules, Naming naming, Measure measure, long seed, Effort effort) {
  /** The default effort grows with the roster, since every row must be handled. */
  private static final long WORK_PER_MEMBER = 10_000;

  /** What counting and handing over the answer take, for each column. */
  private static final long NANOS_PER_LABEL = 30;

  private static final long NANOS_PER_GROUP = 250;

  private static final double SHARE_FOR_PLANNED_SIZES = 0.7;
  private static final double BYTES_PER_MEMBER = 12;

  /** Each section has the default effort of a roster, up to this many. */
  private static final int MAX_SECTIONS_IN_FULL = 20;

  /** Enough broken rules to show what is wrong; a message for each of millions would not help. */
  private static final int MAX_BROKEN_RULES = 1_000;

  private static final int MAX_BREACHES_OF_A_RULE = 12;

  /** What a roster may spend if there is no time limit. */
  public static long defaultWork(GoalList goals, @Nullable LabelledColumn sections) {
    int count = sections == null ? 1 : Math.min(sections.categories().size(), MAX_SECTIONS_IN_FULL);
    long work = Effort.DEFAULT_WORK * count + WORK_PER_MEMBER * goals.members();
    return work * Math.max(1, goals.ranked().size());
  }

  private void start(int groups) {
    int members = goals.members();
    int columns = goals.inputs().stream().mapToInt(GoalInput::width).sum();
    effort.reserve(
        (NANOS_PER_LABEL * members + NANOS_PER_GROUP * Math.min(groups, members)) * (1 + columns));
    // With a similarity, a group may be more diverse than the whole.
    boolean alike =
        goals.categories().columns().stream().anyMatch(each -> each.similarity() != null);
    effort.publish(0, alike ? members : 1);
    Memory.require(
        members * (BYTES_PER_MEMBER + Integer.BYTES * columns),
        "a roster of " + members + " members");
  }

  /**
   * The figures of the best grouping that it finds.
   *
   * @throws Conflict if it finds none that keeps the rules
   */
  public Figures assign(SizeRule sizes, int groups, @Nullable LabelledColumn sections) {
    return Report.of(this, group(sizes, groups, sections), List.of(), true).figures(null);
  }

  Grouped group(SizeRule sizes, int groups, @Nullable LabelledColumn sections) {
    SizeRule range = sizes.range();
    if (range == null) {
      return groupOnce(sizes, groups, sections);
    }
    SizeLimits allowed = range.limits(goals.members(), groups);
    Grouped planned =
        effort.withShare(SHARE_FOR_PLANNED_SIZES, () -> groupOnce(sizes, groups, sections));
    return Arrays.stream(planned.sizes()).allMatch(size -> allowed.distance(0, size) == 0)
        ? planned
        : groupOnce(range, groups, sections);
  }

  private Grouped groupOnce(SizeRule sizes, int groups, @Nullable LabelledColumn sections) {
    SizeLimits limits = sizes.limits(goals.members(), groups);
    start(groups);
    if (sections == null) {
      return Grouped.of(assign(limits, sizes.isBinding()));
    }
    Grouped joined = new BySection(this, sections, groups).assign(sizes, limits);
    check(
        joined.groupOfRow(),
        joined.sizes(),
        sizes.listsGroups() ? limits : SizeLimits.free(goals.members(), groups));
    return joined;
  }

  /** The figures of a grouping that someone has, and those of the best with its sizes. */
  public List<Figures> score(int[] groupOfRow, int groups, @Nullable LabelledColumn sections) {
    start(groups);
    BySection bySection = sections == null ? null : new BySection(this, sections, groups);
    List<Grouped> both =
        bySection == null
            ? score(groupOfRow, groups).stream().map(Grouped::of).toList()
            : bySection.score(groupOfRow);
    List<Report> reports = new ArrayList<>();
    for (Grouped each : both) {
      List<String> broken = brokenBy(each.groupOfRow(), groups);
      if (bySection != null && bySection.isCrossedBy(each.groupOfRow())) {
        broken.add(0, "no group across " + sections.name());
      }
      reports.add(Report.of(this, each, broken, !reports.isEmpty()));
    }
    return List.of(reports.get(0).figures(reports.get(1)), reports.get(1).figures(null));
  }

  /** One part as a roster of its own, with its part of these goals and a seed of its own. */
  RosterRun of(Section section, GoalList ofAll, long index) {
    return new RosterRun(
        ofAll.among(section.rows(), section.groups()),
        section.rules(),
        section.naming(),
        measure,
        seed + index,
        effort);
  }

  RosterRun with(GoalList otherGoals, List<Rule> otherRules) {
    return new RosterRun(otherGoals, otherRules, naming, measure, seed, effort);
  }

  Solved assign(SizeLimits limits, boolean binding) {
    return assign(limits, binding, new int[0]);
  }

  /** The start may be empty, and need not keep the rules or the sizes. */
  Solved assign(SizeLimits limits, boolean binding, int[] start) {
    boolean mayGiveWay =
        !binding && rules.stream().anyMatch(rule -> rule.kind() == Constraints.TOGETHER);
    return checked(
        solve(limits, binding, start),
        mayGiveWay ? SizeLimits.free(limits.members(), limits.groups()) : limits);
  }

  /** The given grouping, and then the best. */
  List<Solved> score(int[] groupOfRow, int groups) {
    Solved best = bestWith(SizeLimits.sizesIn(groupOfRow, groups), groupOfRow);
    Answer reached = best.answer();
    Solved given = Solved.of(goals, reached.about(groupOfRow));
    boolean givenIsBetter =
        brokenBy(groupOfRow, groups).isEmpty()
            && reached.objective().compare(given.rows(), best.rows()) > 0;
    return List.of(given, givenIsBetter ? given : best);
  }

  /**
   * The best grouping with these sizes, which keeps the rules if it can. The start may be empty.
   */
  Solved bestWith(int[] sizes, int[] start) {
    SizeLimits limits = SizeLimits.exactly(sizes).withShares(Shares.ofGroups(sizes));
    try {
      boolean usable = start.length > 0 && brokenBy(start, sizes.length).isEmpty();
      return checked(solve(limits, true, usable ? start : new int[0]), limits);
    } catch (Conflict conflict) {
      Answer without = with(goals, List.of()).bestWith(sizes, start).answer();
      return Solved.of(goals, without.noting(ignoringRules(conflict)));
    }
  }

  static String ignoringRules(Conflict conflict) {
    return "With these sizes, " + conflict.getMessage() + ". So the comparison ignores the rules.";
  }

  private Answer solve(SizeLimits limits, boolean binding, int[] start) {
    return Assigner.assign(
        new Request(goals, rules, naming, limits, binding, measure, seed, start), effort);
  }

  private Solved checked(Answer answer, SizeLimits limits) {
    Solved solved = Solved.of(goals, answer);
    check(answer.groupOfRow(), solved.sizes(), limits);
    return solved;
  }

  /** The last step of every call: a fault in a search is an error, and never an answer. */
  void check(int[] groupOfRow, int[] sizes, SizeLimits limits) {
    List<String> broken = brokenBy(groupOfRow, sizes.length);
    IntStream.range(0, sizes.length)
        .filter(group -> limits.distance(group, sizes[group]) > 0)
        .findFirst()
        .ifPresent(group -> broken.add("the size of " + naming.group().apply(group)));
    if (!broken.isEmpty()) {
      throw new IllegalStateException("the answer breaks " + broken.get(0));
    }
  }

  private static String inWords(List<String> breaches) {
    int more = breaches.size() - MAX_BREACHES_OF_A_RULE;
    return more <= 0
        ? String.join("; ", breaches)
        : String.join("; ", breaches.subList(0, MAX_BREACHES_OF_A_RULE))
            + "; and so in "
            + Prose.counted(more, "more group");
  }

  /** Each place where a rule is broken, which {@link #brokenBy} joins rule by rule. */
  List<String> breachesIn(int[] groupOfRow, int groups) {
    Recount rows = new Recount(groupOfRow, groups);
    return rules.stream()
        .flatMap(rule -> rule.kind().breachesIn(rule, rows, naming))
        .limit(MAX_BROKEN_RULES)
        .toList();
  }

  List<String> brokenBy(int[] groupOfRow, int groups) {
    Recount rows = new Recount(groupOfRow, groups);
    return rules.stream()
        .map(rule -> inWords(rule.kind().breachesIn(rule, rows, naming).toList()))
        .filter(words -> !words.isEmpty())
        .limit(MAX_BROKEN_RULES)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
