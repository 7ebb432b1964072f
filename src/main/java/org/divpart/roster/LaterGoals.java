package org.divpart.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.roster.goal.balance.Balance;
import org.divpart.roster.goal.pairs.Pairs;
import org.divpart.roster.goal.pairs.Wishes;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.MemberSets;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.rule.RuleSet;

/**
 * The goals that come after the categories.
 *
 * @param numbers the columns to balance
 * @param earlierRounds for each round to avoid, the rows of its teams of two or more
 * @param wishes who would rather be with whom, and who not
 */
public record LaterGoals(
    List<Measurement> numbers, List<List<int[]>> earlierRounds, Wishes wishes) {
  public static final LaterGoals NONE = new LaterGoals(List.of(), List.of(), Wishes.NONE);

  public boolean any() {
    return numbers.size() + earlierRounds.size() + wishes.count() > 0;
  }

  /** For each column with missing numbers, the members who lack one; nothing if none does. */
  public Optional<MemberSets> missing() {
    List<int[]> missing =
        numbers.stream()
            .filter(column -> column.present() < column.members())
            .map(column -> IntStream.range(0, column.members()).filter(column::isMissing).toArray())
            .toList();
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(new MemberSets(numbers.get(0).members(), missing));
  }

  /** Their criteria, in order. Missing numbers are spread evenly before the means are looked at. */
  List<Criterion> criteria(RuleSet rules, SizeLimits limits) {
    List<Criterion> criteria = new ArrayList<>();
    missing()
        .ifPresent(
            members -> criteria.add(Proportions.asTieBreak(List.of(members), rules, limits)));
    if (!numbers.isEmpty()) {
      criteria.add(new Balance(numbers, limits));
    }
    if (!earlierRounds.isEmpty()) {
      criteria.add(
          Pairs.ofRepeats(earlierRounds.stream().flatMap(List::stream).toList(), rules, limits));
    }
    if (wishes.count() > 0) {
      criteria.add(Pairs.ofWishes(wishes, rules, limits));
    }
    return criteria;
  }
}
