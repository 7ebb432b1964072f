package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.goal.pairs.Pairs;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Identities;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Value;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.RuleSet;
import org.divpart.roster.schedule.CountedRepeats;
import org.divpart.roster.schedule.Sitting;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.GuardedSwaps;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * One section in one round of a schedule, after it was solved alone. It lets the search of all
 * rounds make only the swaps that keep its rules, and its goals that come before the repeats.
 */
final class RoundPart {
  final int round;

  /** Its members' rows in the whole roster, rising. */
  final int[] rows;

  final SizeLimits limits;
  private final Solved alone;
  private final GoalOrder order;
  private final RuleSet rules;
  private final int placeOfRepeats;

  /** Where the groups rotate, its proofs rest on turns that other schedules need not share. */
  private final boolean rotates;

  private final Effort effort;
  private final SplitMix seeded;
  private @Nullable Units units;
  private @Nullable Units alike;
  private int[] groupOfRow;

  /** The rules of the rotation, if any, are not kept here. */
  RoundPart(int round, Solved alone, boolean rotates, Effort effort) {
    this.round = round;
    this.alone = alone;
    this.rotates = rotates;
    this.effort = effort;
    order = alone.answer().order();
    Request request = order.request();
    limits = order.objective().limits();
    rows = IntStream.range(0, limits.members()).map(request.naming().row()).toArray();
    rules =
        new RuleSet(
            rows.length, request.rules().stream().filter(rule -> !Rotation.made(rule)).toList());
    placeOfRepeats = Objects.requireNonNull(order.placeOfGoal().get(RepeatsGoal.NAME));
    seeded = new SplitMix(request.seed());
    groupOfRow = alone.answer().groupOfRow();
  }

  /**
   * Its groups in another round, with lots drawn among members of the same categories and rules.
   */
  RoundPart redrawnFor(int otherRound) {
    alike = alike == null ? rules.units(alone.goals().categories().features(), seeded) : alike;
    RoundPart other = new RoundPart(otherRound, alone, rotates, effort);
    int[] numbers = limits.shuffledGroups(rules.namedGroups(), seeded);
    other.groupOfRow = alike.toRows(alike.fromRows(groupOfRow), seeded);
    Arrays.setAll(other.groupOfRow, row -> numbers[other.groupOfRow[row]]);
    return other;
  }

  private Units units() {
    if (units == null) {
      Stream<Feature> features = held().stream().flatMap(each -> each.features().stream());
      units =
          rules.units(
              Stream.concat(features.distinct(), Stream.of(new Identities())).toList(), seeded);
    }
    return units;
  }

  /** Turns cannot be mended after the search, so under a rotation it holds the later goals too. */
  private List<Criterion> held() {
    List<Criterion> all = order.objective().criteria();
    return IntStream.range(0, rotates ? order.ties() : placeOfRepeats)
        .filter(place -> place != placeOfRepeats)
        .mapToObj(all::get)
        .toList();
  }

  /** Whether any grouping of its sizes is as good as any other, but for the repeats. */
  boolean isFree() {
    return held().isEmpty() && rules.list().isEmpty();
  }

  boolean hasBlocks() {
    return rules.blocks().any();
  }

  /** Its members in a random order, but with those who agree in the attributes side by side. */
  int[] rowsByCategory() {
    int[] sorted = seeded.permutation(rows.length);
    List<Column> columns = new ArrayList<>(alone.goals().categories().columns());
    Collections.reverse(columns);
    for (Column column : columns) {
      sorted = Buckets.sorted(sorted, column.categories(), row -> column.labels()[row]);
    }
    return sorted;
  }

  /** It starts from the grouping that is offered if that is as good, and otherwise from its own. */
  Sitting sitting(Optional<int[]> offered) {
    Units units = units();
    Grouping grouping = new Grouping(units, limits, units.fromRows(alone.answer().groupOfRow()));
    offered.filter(this::isAsGood).ifPresent(other -> grouping.restore(units.fromRows(other)));
    List<Demands> kept = rules.demands(grouping, limits);
    held().forEach(each -> kept.addAll(each.track(grouping).hold()));
    int[][] points =
        IntStream.range(0, units.count())
            .mapToObj(
                unit ->
                    Arrays.stream(units.exampleRows(units.kindOf(unit)))
                        .map(row -> rows[row])
                        .toArray())
            .toArray(int[][]::new);
    return new Sitting(
        points,
        grouping.snapshot(),
        limits.groups(),
        isFree() ? null : new GuardedSwaps(grouping, kept, effort));
  }

  /**
   * Whether a grouping keeps the sizes and the rules, and loses in none of the criteria that are
   * held.
   */
  private boolean isAsGood(int[] other) {
    Recount recount = new Recount(other, limits.groups());
    int[] sizes = recount.sizes();
    return IntStream.range(0, sizes.length)
            .allMatch(group -> limits.distance(group, sizes[group]) == 0)
        && rules.list().stream()
            .allMatch(
                rule -> rule.kind().breachesIn(rule, recount, Naming.BY_NUMBER).findAny().isEmpty())
        && held().stream()
            .allMatch(each -> each.value(recount).compare(each.value(alone.rows())) >= 0);
  }

  void take(int[] groupOfUnit) {
    groupOfRow = units().toRows(groupOfUnit.clone(), seeded);
  }

  int[] groupOfRow() {
    return groupOfRow;
  }

  /** Its groups, by the members' rows in the whole roster. */
  List<int[]> teams() {
    Buckets members = Buckets.of(rows.length, limits.groups(), row -> groupOfRow[row]);
    return IntStream.range(0, limits.groups())
        .mapToObj(group -> Arrays.stream(members.all(group)).map(row -> rows[row]).toArray())
        .toList();
  }

  boolean hasLaterGoals() {
    return !rotates && order.ties() > placeOfRepeats + 1;
  }

  /** Improves the goals after the repeats, with no more repeats of these teams. */
  void improveLaterGoals(List<int[]> otherTeams) {
    Objective objective = order.with(placeOfRepeats, avoiding(otherTeams)).objective();
    Units own = rules.units(objective.featuresUpTo(placeOfRepeats + 1), seeded);
    Workspace workspace =
        new Workspace(
            new Grouping(own, limits, own.fromRows(groupOfRow)), rules, limits, seeded, effort);
    groupOfRow =
        objective
            .optimise(workspace, placeOfRepeats + 1, order.ties(), order.ties(), seeded)
            .workspace()
            .rows(seeded);
  }

  private Criterion avoiding(List<int[]> teams) {
    List<int[]> inside =
        teams.stream()
            .map(
                team ->
                    Arrays.stream(team)
                        .map(row -> Arrays.binarySearch(rows, row))
                        .filter(place -> place >= 0)
                        .toArray())
            .filter(team -> team.length > 1)
            .toList();
    Setting setting = new Setting(rules, limits, order.request().measure(), List.of(), 0, effort);
    return Pairs.toPart(inside, setting);
  }

  /**
   * It has so many repeats, whose bound rests on these earlier teams. Only the goals before the
   * repeats keep their searches' bounds.
   */
  Solved solved(long repeats, List<int[]> earlierTeams) {
    Answer first = alone.answer().about(groupOfRow);
    List<Value> bounds =
        first.bounds().subList(0, rotates ? 0 : Math.min(placeOfRepeats, first.bounds().size()));
    Retentions known = first.retentionBound();
    Retentions retentionBound = known != null && rotates ? known.ofEachAlone() : known;
    GoalOrder counted =
        order.with(placeOfRepeats, new CountedRepeats(repeats, avoiding(earlierTeams).bound()));
    return Solved.of(
        alone.goals(), new Answer(groupOfRow, counted, bounds, retentionBound, first.note()));
  }
}
