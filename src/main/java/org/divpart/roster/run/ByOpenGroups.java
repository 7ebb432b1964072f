package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.roster.goal.placement.Closures;
import org.divpart.roster.goal.placement.PlacementGoal;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.rule.RuleSet;
import org.divpart.roster.sections.Section;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A roster whose groups may stay empty. The {@link Closures} are tried from the most promising,
 * each as a roster of its open groups, until the rules hold and no other could place the members
 * better.
 */
final class ByOpenGroups {
  private static final double SHARE_FOR_CLOSURES = 0.4;
  private static final double SHARE_FOR_A_WAY = 0.6;

  private final RosterRun whole;
  private final SizeLimits limits;
  private final Effort effort;
  private final Optional<PlacementGoal> goal;

  ByOpenGroups(RosterRun whole, SizeLimits limits) {
    this.whole = whole;
    this.limits = limits;
    effort = whole.effort();
    goal = whole.goals().placement();
  }

  Grouped assign() {
    int[] pins = new RuleSet(limits.members(), whole.rules()).pins();
    Closures closures =
        effort.withShare(
            SHARE_FOR_CLOSURES,
            () -> new Closures(goal.map(PlacementGoal::rankings), pins, limits, effort));
    Grouped best = null;
    Conflict first = null;
    boolean allAreImpossible = closures.areAll();
    for (Closures.Way way : closures.ways()) {
      if (best != null
          && (effort.exhausted() || goal.isEmpty() || way.bound().compare(placement(best)) <= 0)) {
        break;
      }
      try {
        Grouped found =
            effort.withShare(SHARE_FOR_A_WAY, () -> solve(way.open(), closures.bound()));
        best = best == null || placement(found).compare(placement(best)) > 0 ? found : best;
      } catch (Conflict conflict) {
        first = first == null ? conflict : first;
        allAreImpossible &= conflict.isProved();
      }
    }
    if (best == null) {
      throw refusal(first, allAreImpossible);
    }
    return best;
  }

  private static Conflict refusal(@Nullable Conflict first, boolean isProved) {
    if (!isProved) {
      return new Conflict(
          "none found within the limit: there may be groups to close so that the others keep their sizes and every rule"
              + (first == null ? "" : "; in the best way, " + first.getMessage()),
          false);
    }
    return first == null
        ? Conflict.impossible("whichever groups close, the others cannot keep their sizes and pins")
        : new Conflict(first.getMessage() + "; no other choice of groups to close works", true);
  }

  private Costs placement(Grouped grouped) {
    return goal.orElseThrow().rankings().costs(grouped.groupOfRow());
  }

  private Grouped solve(int[] open, Costs boundOfAll) {
    int[] rows = IntStream.range(0, limits.members()).toArray();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : whole.rules()) {
      if (rule.kind() == Constraints.PINNED && Arrays.binarySearch(open, rule.group()) < 0) {
        throw Conflict.impossible(
            whole.naming().rules(List.of(rule)) + " conflicts with another pin");
      }
      rule.among(rule.members(), open).ifPresent(rules::add);
    }
    Section section = new Section("", rows, open, rules, whole.naming().among(rows, open));
    SizeLimits own =
        SizeLimits.ranges(
            rows.length,
            Arrays.stream(open).map(limits::min).toArray(),
            Arrays.stream(open).map(limits::max).toArray());
    Solved solved = whole.of(section, whole.goals(), 0).assign(own, true);
    Answer answer =
        goal.map(placed -> solved.answer().withBound(placed.name(), boundOfAll))
            .orElse(solved.answer());
    return Grouped.of(
        List.of(section), List.of(Solved.of(solved.goals(), answer)), limits.groups(), List.of());
  }
}
