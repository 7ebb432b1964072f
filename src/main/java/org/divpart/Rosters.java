package org.divpart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.index.Measure;
import org.divpart.roster.Answer;
import org.divpart.roster.Assigner;
import org.divpart.roster.Request;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Effort;
import org.divpart.support.Memory;

/**
 * Checks a roster, hands it to the {@link Assigner}, whole or {@link BySection}, and counts the
 * answer afresh from the rows.
 */
record Rosters(Goals goals, List<Rule> rules, Naming naming, Options options, Effort effort) {
  /** The default effort grows with the roster, since every row must be handled. */
  private static final long WORK_PER_MEMBER = 10_000;

  /** What counting and handing over the answer take, for each attribute. */
  private static final long NANOS_PER_LABEL = 30;

  private static final long NANOS_PER_GROUP = 250;

  private static final double BYTES_PER_MEMBER = 12;

  /** Each section has the default effort of a roster, up to this many. */
  private static final int MAX_SECTIONS_IN_FULL = 20;

  /** Enough broken rules to show what is wrong; a message for each of millions would not help. */
  private static final int MAX_BROKEN_RULES = 1_000;

  private static Rosters start(Goals goals, int groups, Rules rules, Options options) {
    if (options.similarity().isPresent()) {
      throw new IllegalArgumentException(
          "the options have a similarity, but in a roster each attribute has its own");
    }
    int members = goals.members();
    int columns = goals.columns();
    long sections = rules.sections().map(each -> each.categories().size()).orElse(1);
    long work =
        Effort.DEFAULT_WORK * Math.min(sections, MAX_SECTIONS_IN_FULL) + WORK_PER_MEMBER * members;
    Effort effort = options.start(goals.hasLaterGoals() ? 2 * work : work);
    effort.reserve(
        (NANOS_PER_LABEL * members + NANOS_PER_GROUP * Math.min(groups, members)) * (1 + columns));
    // With a similarity, a group may be more diverse than the whole.
    boolean alike = goals.attributes().stream().anyMatch(each -> each.similarity().isPresent());
    effort.publish(0, alike ? members : 1);
    Memory.require(
        members * (BYTES_PER_MEMBER + Integer.BYTES * columns),
        "a roster of " + members + " members");
    return new Rosters(goals, rules.checkedFor(members, groups), rules.naming(), options, effort);
  }

  static Assignment assign(Goals goals, int groups, Rules rules, Options options) {
    Sizes sizes = options.sizes().orElse(Sizes.even());
    SizeLimits limits = sizes.limits(goals.members(), groups);
    Rosters roster = start(goals, groups, rules, options);
    try {
      return rules
          .sections()
          .map(column -> new BySection(roster, column, groups).assign(sizes, groups))
          .map(joined -> roster.checked(joined, SizeLimits.free(goals.members(), groups)))
          .orElseGet(() -> roster.assign(limits));
    } catch (Conflict conflict) {
      throw new InfeasibleException(conflict.getMessage(), conflict.isProved());
    }
  }

  static Score score(Goals goals, int[] groupOfRow, Rules rules, Options options) {
    if (options.sizes().isPresent()) {
      throw new IllegalArgumentException(
          "sizes is set, but a score always uses the sizes of the given groups");
    }
    int groups = groupsIn(groupOfRow, goals.members());
    Rosters roster = start(goals, groups, rules, options);
    Optional<BySection> sections =
        rules.sections().map(column -> new BySection(roster, column, groups));
    Score score =
        sections
            .map(each -> each.score(groupOfRow, groups))
            .orElseGet(() -> roster.score(groupOfRow, groups));
    UnaryOperator<Assignment> withBrokenRules =
        grouping -> {
          List<String> broken = roster.brokenBy(grouping.groups());
          if (sections.isPresent() && sections.get().isCrossedBy(grouping)) {
            broken.add(0, "no group across " + rules.sections().orElseThrow().name());
          }
          return grouping.breaking(broken);
        };
    return new Score(withBrokenRules.apply(score.given()), withBrokenRules.apply(score.best()));
  }

  Rosters withoutRules() {
    return new Rosters(goals, List.of(), naming, options, effort);
  }

  /** False if the sizes are only a plan, which members who stay together may upset. */
  boolean sizesAsked() {
    return options.sizes().filter(Sizes::isBinding).isPresent();
  }

  Assignment assign(SizeLimits limits) {
    boolean mayGiveWay =
        !sizesAsked() && rules.stream().anyMatch(rule -> rule.kind() == Constraints.TOGETHER);
    return checked(
        summarise(solve(limits, sizesAsked(), new int[0]), true),
        mayGiveWay ? SizeLimits.free(limits.members(), limits.groups()) : limits);
  }

  Score score(int[] groupOfRow, int groups) {
    int[] sizes = SizeLimits.sizesIn(groupOfRow, groups);
    Answer reached = solveWith(sizes, groupOfRow);
    Assignment best = summarise(reached, true);
    Assignment given = summarise(reached.about(groupOfRow), false);
    if (!brokenBy(groupOfRow).isEmpty()) {
      return new Score(given, best);
    }
    // One attribute alone goes to the solver, and so has no criteria to compare by.
    boolean givenIsBetter =
        reached.objective().criteria().isEmpty()
            ? given.counted().retention().exceeds(best.counted().retention())
            : reached.objective().compare(groupOfRow, reached.groupOfRow()) > 0;
    return new Score(given, givenIsBetter ? given : best);
  }

  Assignment bestWith(int[] sizes) {
    return summarise(solveWith(sizes, new int[0]), true);
  }

  /**
   * The best grouping with these sizes, which keeps the rules if it can. The start may be empty.
   */
  private Answer solveWith(int[] sizes, int[] start) {
    SizeLimits limits = SizeLimits.exactly(sizes).withShares(Shares.ofGroups(sizes));
    try {
      boolean usable = start.length > 0 && brokenBy(start).isEmpty();
      Answer answer = solve(limits, true, usable ? start : new int[0]);
      check(answer.groupOfRow(), SizeLimits.sizesIn(answer.groupOfRow(), sizes.length), limits);
      return answer;
    } catch (Conflict conflict) {
      return withoutRules().solveWith(sizes, start).noting(ignoringRules(conflict));
    }
  }

  static String ignoringRules(Conflict conflict) {
    return "With these sizes, " + conflict.getMessage() + ". So the comparison ignores the rules.";
  }

  private Assignment checked(Assignment answer, SizeLimits limits) {
    check(answer.sharedGroups(), answer.sizes(), limits);
    return answer;
  }

  /** The last step of every call: a fault in a search is an error, and never an answer. */
  private void check(int[] groupOfRow, int[] sizes, SizeLimits limits) {
    List<String> broken = brokenBy(groupOfRow);
    IntStream.range(0, sizes.length)
        .filter(group -> limits.distance(group, sizes[group]) > 0)
        .findFirst()
        .ifPresent(group -> broken.add("the size of " + naming.group().apply(group)));
    if (!broken.isEmpty()) {
      throw new IllegalStateException("the answer breaks " + broken.get(0));
    }
  }

  private List<String> brokenBy(int[] groupOfRow) {
    return rules.stream()
        .filter(rule -> !rule.kind().isKept(rule, groupOfRow))
        .limit(MAX_BROKEN_RULES)
        .map(rule -> rule.kind().describe(rule, naming))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Answer solve(SizeLimits limits, boolean sizesAsked, int[] start) {
    Request request =
        new Request(
            goals.keeping(),
            rules,
            naming,
            limits,
            sizesAsked,
            Measure.ofOrder(options.order()),
            options.seed(),
            start);
    return Assigner.assign(request, effort);
  }

  private static int groupsIn(int[] groupOfRow, int members) {
    if (groupOfRow.length != members) {
      throw new IllegalArgumentException(
          "groups has "
              + groupOfRow.length
              + " entries; it must have one for each of the "
              + members
              + " members");
    }
    int last = 0;
    for (int row = 0; row < members; row++) {
      if (groupOfRow[row] < 0 || groupOfRow[row] >= members) {
        throw new IllegalArgumentException(
            "groups["
                + row
                + "] is "
                + groupOfRow[row]
                + "; groups must be numbered from 0 without gaps");
      }
      last = Math.max(last, groupOfRow[row]);
    }
    int[] sizes = SizeLimits.sizesIn(groupOfRow, last + 1);
    for (int group = 0; group < last; group++) {
      if (sizes[group] == 0) {
        throw new IllegalArgumentException(
            "group " + group + " has no member; groups must be numbered from 0 without gaps");
      }
    }
    return sizes.length;
  }

  private Assignment summarise(Answer answer, boolean chosen) {
    List<String> warnings = AttributeWarnings.about(goals.attributes());
    if (!answer.note().isEmpty()) {
      warnings.add(answer.note());
    }
    Tally counted = new Tabulated(goals, answer, Measure.ofOrder(options.order()), chosen).tally();
    return new Assignment(answer.groupOfRow(), counted, warnings, List.of());
  }
}
