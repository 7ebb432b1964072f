package org.divpart.roster.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.balance.BalanceGoal;
import org.divpart.roster.goal.diversity.DiversityGoal;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.proportions.ProportionsGoal;
import org.divpart.roster.model.Column;
import org.divpart.roster.randomise.Trial;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Refusal;

/**
 * Reads a roster's goals as a trial: the attributes are its strata, and previous its earlier waves.
 */
public final class Trials {
  private Trials() {}

  /** The weights are those of the arms' shares. */
  public static Trial of(
      GoalList goals, List<Rule> rules, double[] weights, long[] sizes, Naming naming) {
    for (RankedGoal goal : goals.ranked()) {
      boolean isOfAttributes =
          goal.goal() instanceof DiversityGoal
              || goal.goal() instanceof ProportionsGoal && goals.categories().tags().isEmpty();
      if (!(isOfAttributes
              || goal.goal() instanceof BalanceGoal
              || goal.goal() instanceof MovesGoal)
          || goals.hasPriorities()) {
        throw Refusal.of(
            "randomise takes strata, numbers to balance, rules and earlier waves, but not %s; only assign seeks the best grouping",
            goals.hasPriorities() ? "priority or enough" : "the goal " + goal.name());
      }
    }
    int members = goals.members();
    if (weights.length < 2 || weights.length > members) {
      throw Refusal.of(
          "groups is %s; there must be from 2 arms to the number of members, %s",
          weights.length, members);
    }
    int[] settled =
        goals.input(MovesGoal.class).rankings().choices().stream()
            .findFirst()
            .orElseGet(() -> IntStream.range(0, members).map(row -> -1).toArray());
    IntStream.range(0, members)
        .filter(row -> settled[row] >= weights.length)
        .forEach(
            row -> {
              throw Refusal.of(
                  "previous puts %s in a group that is none of the %s arms",
                  naming.members(row), weights.length);
            });
    List<Column> columns = goals.categories().columns();
    int[] strata = columns.isEmpty() ? new int[members] : Column.combining(columns).labels();
    double total = Arrays.stream(weights).sum();
    return new Trial(
        strata,
        goals.input(BalanceGoal.class).numbers(),
        rules,
        settled,
        Arrays.stream(weights).map(weight -> weight / total).toArray(),
        sizes,
        naming);
  }
}
