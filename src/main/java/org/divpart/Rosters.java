package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.divpart.index.Measure;
import org.divpart.roster.Answer;
import org.divpart.roster.Assigner;
import org.divpart.roster.Request;
import org.divpart.roster.constraints.Conflict;
import org.divpart.roster.constraints.Naming;
import org.divpart.roster.constraints.Rule;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Effort;
import org.divpart.support.Memory;

/**
 * Checks a roster, hands it to the {@link Assigner}, whole or section by section, and counts the
 * answer afresh from the rows.
 */
final class Rosters {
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

  private final Goals goals;
  private final List<Rule> rules;
  private final Naming naming;
  private final Options options;
  private final Effort effort;

  private Rosters(Goals goals, List<Rule> rules, Naming naming, Options options, Effort effort) {
    this.goals = goals;
    this.rules = rules;
    this.naming = naming;
    this.options = options;
    this.effort = effort;
  }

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
    Optional<Attribute> column = rules.sections();
    if (column.isPresent() && sizes.listed(goals.members()).length > 0) {
      throw new IllegalArgumentException(
          "sizes lists the groups, which within cannot share among its sections; give even or free sizes, or a range");
    }
    SizeLimits limits = sizes.limits(goals.members(), groups);
    Rosters roster = start(goals, groups, rules, options);
    if (column.isEmpty()) {
      return roster.assign(limits);
    }
    Sections sections = Sections.plan(column.get(), groups, roster.rules, roster.naming);
    List<Assignment> parts =
        roster.inEach(
            sections,
            (part, section) ->
                part.assign(sizes.limits(section.rows().length, section.groups().length)));
    return sections.join(goals, parts, List.of());
  }

  static Score score(Goals goals, int[] groupOfRow, Rules rules, Options options) {
    if (options.sizes().isPresent()) {
      throw new IllegalArgumentException(
          "sizes is set, but a score always uses the sizes of the given groups");
    }
    int groups = groupsIn(groupOfRow, goals.members());
    Rosters roster = start(goals, groups, rules, options);
    List<String> broken = roster.brokenBy(groupOfRow);
    Optional<Attribute> column = rules.sections();
    Optional<Sections> sections = column.flatMap(each -> Sections.of(each, groupOfRow, groups));
    if (sections.isPresent()) {
      List<Score> parts =
          roster.inEach(
              sections.get(),
              (part, section) ->
                  part.score(
                      Arrays.stream(section.rows())
                          .map(row -> Arrays.binarySearch(section.groups(), groupOfRow[row]))
                          .toArray(),
                      section.groups().length));
      return new Score(
          sections.get().join(goals, parts.stream().map(Score::given).toList(), broken),
          sections.get().join(goals, parts.stream().map(Score::best).toList(), List.of()));
    }
    Score score = roster.score(groupOfRow, groups);
    if (column.isEmpty()) {
      return score;
    }
    broken.add(0, "no group across " + column.get().name());
    boolean canBeKept = groups >= column.get().categories().size();
    return new Score(
        score.given().breaking(broken),
        canBeKept ? assign(goals, groups, rules, options) : score.best());
  }

  private <T> List<T> inEach(Sections sections, BiFunction<Rosters, Sections.Section, T> solve) {
    List<Goals> ownGoals = sections.split(goals);
    List<List<Rule>> ownRules = sections.split(rules);
    List<T> results = new ArrayList<>();
    for (Sections.Section section : sections.list()) {
      int index = results.size();
      Naming ownNaming =
          new Naming(
              row -> naming.member().apply(section.rows()[row]),
              group -> naming.group().apply(section.groups()[group]));
      Rosters part =
          new Rosters(
              ownGoals.get(index),
              ownRules.get(index),
              ownNaming,
              options.withSeed(options.seed() + index),
              effort);
      try {
        results.add(
            effort.withShare(1.0 / (ownGoals.size() - index), () -> solve.apply(part, section)));
      } catch (InfeasibleException refused) {
        throw new InfeasibleException(
            refused.getMessage() + " (in " + section.name() + ")", refused.proved());
      } catch (IllegalArgumentException refused) {
        throw new IllegalArgumentException(
            "in " + section.name() + ", " + refused.getMessage(), refused);
      }
    }
    return results;
  }

  private Assignment assign(SizeLimits limits) {
    boolean sizesAsked = options.sizes().filter(Sizes::isBinding).isPresent();
    return summarise(solve(rules, limits, sizesAsked, new int[0]), true);
  }

  private Score score(int[] groupOfRow, int groups) {
    int[] sizes = SizeLimits.sizesIn(groupOfRow, groups);
    SizeLimits limits = SizeLimits.exactly(sizes).withShares(Shares.ofGroups(sizes));
    List<String> broken = brokenBy(groupOfRow);
    Answer reached;
    try {
      reached = solve(rules, limits, true, broken.isEmpty() ? groupOfRow : new int[0]);
    } catch (InfeasibleException refused) {
      // The groups can be measured all the same.
      reached =
          solve(List.of(), limits, true, groupOfRow)
              .noting(
                  "With these sizes, "
                      + refused.getMessage()
                      + ". So the comparison ignores the rules.");
    }
    Assignment best = summarise(reached, true);
    Assignment given = summarise(reached.about(groupOfRow), false);
    if (!broken.isEmpty()) {
      return new Score(given.breaking(broken), best);
    }
    // One attribute alone goes to the solver, and so has no criteria to compare by.
    boolean givenIsBetter =
        reached.objective().criteria().isEmpty()
            ? given.counted().retention().exceeds(best.counted().retention())
            : reached.objective().compare(groupOfRow, reached.groupOfRow()) > 0;
    return new Score(given, givenIsBetter ? given : best);
  }

  private List<String> brokenBy(int[] groupOfRow) {
    return rules.stream()
        .filter(rule -> !rule.kind().isKept(rule, groupOfRow))
        .limit(MAX_BROKEN_RULES)
        .map(rule -> rule.kind().describe(rule, naming))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Answer solve(List<Rule> kept, SizeLimits limits, boolean sizesAsked, int[] start) {
    Request request =
        new Request(
            goals.keeping(),
            kept,
            naming,
            limits,
            sizesAsked,
            Measure.ofOrder(options.order()),
            options.seed(),
            start);
    try {
      return Assigner.assign(request, effort);
    } catch (Conflict conflict) {
      throw new InfeasibleException(conflict.getMessage(), conflict.isProved());
    }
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
