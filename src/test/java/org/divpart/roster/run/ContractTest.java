package org.divpart.roster.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Tie;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Constraint;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.schedule.CountedRepeats;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.GuardedSwaps;
import org.divpart.roster.search.RandomMoves;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.junit.jupiter.api.Test;

/**
 * What every criterion and every constraint must keep to, checked against every grouping of tiny
 * rosters. A new one is picked up by itself, and the last test fails if it is not.
 */
class ContractTest {
  static final int ROSTERS = 400 * Integer.getInteger("divpart.rounds", 1);
  private static final int MOVES = 25;
  private static final int OPTIMA_TRIED = 8;
  private static final long WORK = 50_000_000;

  /**
   * A roster that can be grouped, with all of its valid groupings and the goals for it. No two of
   * the distinct units are of one kind.
   */
  private record Case(
      TinyRoster roster,
      List<int[]> valid,
      Objective objective,
      List<Criterion> withLevels,
      Units units,
      Units distinct) {
    Grouping anyGrouping() {
      return new Grouping(
          units, roster.limits, units.fromRows(valid.get(roster.random.nextInt(valid.size()))));
    }

    /** The distinct values of a criterion, from the best. */
    List<Value> ranked(Criterion criterion) {
      Set<Value> values = new TreeSet<>((one, other) -> other.compare(one));
      valid.forEach(rows -> values.add(value(criterion, rows)));
      return List.copyOf(values);
    }

    Value value(Criterion criterion, int[] rows) {
      return criterion.value(new Recount(rows, roster.groups));
    }

    /**
     * Under a level a bound is on the figure and not on the value, so only the oracle can judge it.
     */
    boolean holds(Criterion criterion, Value bound, Value reached) {
      return withLevels.contains(criterion) || bound.compare(reached) >= 0;
    }

    /** Lets a search find nothing but this grouping, under any numbers for its groups. */
    Pruner only(int[] rows) {
      int index = distinct.features().indexOf(roster.everyRow);
      return new Pruner() {
        @Override
        public boolean accepts(PartialGroup group) {
          long[] holds = group.counts()[index];
          int one =
              IntStream.range(0, rows.length).filter(row -> holds[row] > 0).min().orElseThrow();
          return IntStream.range(0, rows.length)
              .allMatch(row -> (holds[row] > 0) == (rows[row] == rows[one]));
        }
      };
    }

    String describe(Criterion criterion) {
      return criterion.getClass().getSimpleName() + " on " + roster;
    }
  }

  private static Stream<Case> cases() {
    return IntStream.range(0, ROSTERS)
        .mapToObj(seed -> new TinyRoster(seed, Constraints.ALL, seed % 3))
        .map(
            roster -> {
              GoalOrder order =
                  GoalOrder.of(
                      roster.request,
                      roster.rules,
                      roster.limits,
                      Effort.ofWork(Effort.DEFAULT_WORK * 100));
              Objective objective = order.objective();
              List<Criterion> withLevels =
                  roster.request.goals().ranked().stream()
                      .filter(goal -> goal.enough().isPresent())
                      .map(goal -> objective.criteria().get(order.placeOfGoal().get(goal.name())))
                      .toList();
              List<Feature> features =
                  objective.criteria().stream()
                      .<Feature>flatMap(each -> each.features().stream())
                      .distinct()
                      .toList();
              return new Case(
                  roster,
                  roster.validGroupings(),
                  objective,
                  withLevels,
                  roster.rules.units(features, new SplitMix(0)),
                  roster.rules.units(
                      Stream.concat(features.stream(), Stream.of(roster.everyRow)).toList(),
                      new SplitMix(0)));
            })
        .filter(each -> !each.valid.isEmpty());
  }

  /** A tie-break has no value outside a search, so only its demands are checked. */
  private static void forEachCriterion(BiConsumer<Case, Criterion> check) {
    cases()
        .forEach(
            each ->
                each.objective.criteria().stream()
                    .filter(criterion -> !(criterion instanceof Tie))
                    .forEach(criterion -> check.accept(each, criterion)));
  }

  /** Swaps two units, or moves one, and leaves no group empty. */
  private static void moveAtRandom(Grouping grouping, Random random) {
    int unit = random.nextInt(grouping.units().count());
    int other = random.nextInt(grouping.units().count());
    int home = grouping.groupOf(unit);
    int away = grouping.groupOf(other);
    grouping.move(unit, away);
    if (grouping.size(home) == 0 || random.nextBoolean()) {
      grouping.move(other, home);
    }
  }

  @Test
  void aRunningValueEqualsARecountAfterAnyMoves() {
    forEachCriterion(
        (each, criterion) -> {
          Grouping grouping = each.anyGrouping();
          Tracker tracker = criterion.track(grouping);
          for (int move = 0; move < MOVES; move++) {
            int[] rows = TinyRoster.rows(grouping);
            // A criterion may count on the rules, as friends who must be apart do.
            if (each.roster.keepsTheRules(rows)) {
              assertEquals(
                  0,
                  tracker.value().compare(each.value(criterion, rows)),
                  each.describe(criterion));
            }
            moveAtRandom(grouping, each.roster.random);
          }
        });
  }

  @Test
  void heldDemandsLetNoLossByButLetSomeChangeBy() {
    Map<Class<?>, Integer> changesLetBy = new HashMap<>();
    forEachCriterion(
        (each, criterion) -> {
          Grouping grouping = each.anyGrouping();
          Value held = each.value(criterion, TinyRoster.rows(grouping));
          List<Demands> demands = criterion.track(grouping).hold();
          assertTrue(demands.stream().allMatch(Demands::areMet), each.describe(criterion));
          GuardedSwaps swaps = new GuardedSwaps(grouping, demands, Effort.ofWork(WORK));
          changesLetBy.putIfAbsent(criterion.getClass(), 0);
          for (int move = 0; move < MOVES; move++) {
            int unit = each.roster.random.nextInt(grouping.units().count());
            int other = each.roster.random.nextInt(grouping.units().count());
            if (grouping.groupOf(unit) != grouping.groupOf(other) && swaps.allows(unit, other)) {
              swaps.swap(unit, other);
              assertTrue(
                  each.value(criterion, TinyRoster.rows(grouping)).compare(held) >= 0,
                  each.describe(criterion));
              changesLetBy.merge(criterion.getClass(), 1, Integer::sum);
            }
          }
        });
    assertTrue(
        changesLetBy.values().stream().allMatch(count -> count > ROSTERS / 4),
        changesLetBy::toString);
  }

  @Test
  void whatDemandsExpectOfAMoveEqualsARecountAfterIt() {
    cases()
        .forEach(
            each -> {
              for (Criterion criterion : each.objective.criteria()) {
                Grouping grouping = each.anyGrouping();
                List<Demands> demands = each.roster.rules.demands(grouping, each.roster.limits);
                demands.addAll(criterion.track(grouping).hold());
                assertEquals(
                    List.of(),
                    RandomMoves.faults(
                        grouping, each.roster.limits, demands, MOVES, each.roster.random),
                    each.describe(criterion));
              }
            });
  }

  @Test
  void noBoundOrPrunerCutsOffAnOptimum() {
    forEachCriterion(
        (each, criterion) -> {
          List<Value> ranked = each.ranked(criterion);
          assertTrue(
              each.holds(criterion, criterion.bound(), ranked.get(0)), each.describe(criterion));
          List<int[]> optima =
              new ArrayList<>(
                  each.valid.stream()
                      .filter(rows -> each.value(criterion, rows).compare(ranked.get(0)) == 0)
                      .toList());
          Collections.shuffle(optima, each.roster.random);
          // An optimum is as good as the best value, and as the second best.
          for (Value reached : ranked.subList(0, Math.min(2, ranked.size()))) {
            for (int[] optimum : optima.subList(0, Math.min(OPTIMA_TRIED, optima.size()))) {
              List<Pruner> pruners =
                  new ArrayList<>(criterion.holding(each.distinct, reached, criterion.bound()));
              pruners.add(each.only(optimum));
              assertEquals(
                  Verdict.FOUND,
                  search(each.roster, each.distinct, pruners).run(),
                  each.describe(criterion));
            }
          }
        });
  }

  @Test
  void eachTurnKeepsTheRulesAndGivesATrueBound() {
    cases()
        .forEach(
            each -> {
              List<Criterion> criteria = each.objective.criteria();
              Workspace workspace =
                  new Workspace(
                      each.anyGrouping(),
                      each.roster.rules,
                      each.roster.limits,
                      new SplitMix(1),
                      Effort.ofWork(WORK));
              Objective.Result result =
                  each.objective.optimise(
                      workspace, 0, criteria.size(), criteria.size(), new SplitMix(2));
              assertTrue(result.workspace().isValid(), each.roster::toString);
              List<int[]> rivals = each.valid;
              for (int place = 0; place < criteria.size(); place++) {
                Criterion criterion = criteria.get(place);
                Value reached =
                    criterion.value(
                        new Recount(
                            TinyRoster.rows(result.workspace().grouping()), each.roster.groups));

                for (int[] rows : criterion instanceof Tie ? List.<int[]>of() : rivals) {
                  assertTrue(
                      each.holds(
                          criterion, result.bounds().get(place), each.value(criterion, rows)),
                      each.describe(criterion));
                }
                rivals =
                    rivals.stream()
                        .filter(
                            rows ->
                                criterion
                                        .value(new Recount(rows, each.roster.groups))
                                        .compare(reached)
                                    == 0)
                        .toList();
              }
            });
  }

  static ExactSearch search(TinyRoster roster, Units units, List<Pruner> ofGoals) {
    return new ExactSearch(
        units, roster.limits, roster.rules.pruners(units, ofGoals), Effort.ofWork(WORK));
  }

  @Test
  void theRulesDemandsCountTheirBreaches() {
    cases()
        .forEach(
            each -> {
              Grouping grouping = each.anyGrouping();
              List<Demands> demands = each.roster.rules.demands(grouping, each.roster.limits);
              for (int move = 0; move < MOVES; move++) {
                moveAtRandom(grouping, each.roster.random);
                int[] rows = TinyRoster.rows(grouping);
                int recount = 0;
                for (Rule rule : each.roster.rules.list()) {
                  for (int group = 0; group < each.roster.groups; group++) {
                    recount += TinyRoster.breaches(rule, group, rows);
                  }
                }
                assertEquals(
                    each.roster.keepsTheRules(rows),
                    each.roster.rules.list().stream()
                        .allMatch(
                            rule ->
                                rule.kind()
                                    .breachesIn(
                                        rule,
                                        new Recount(rows, each.roster.groups),
                                        Naming.BY_NUMBER)
                                    .findAny()
                                    .isEmpty()),
                    each.roster::toString);
                // The first demands are those of the sizes.
                assertEquals(
                    recount,
                    demands.stream().skip(1).mapToDouble(Demands::total).sum(),
                    each.roster::toString);
              }
            });
  }

  @Test
  void everyCriterionAndConstraintIsChecked()
      throws IOException, URISyntaxException, ClassNotFoundException {
    // A finished round's repeats are only reported, and the oracle of schedules recounts them.
    Set<Class<?>> checked = new HashSet<>(Set.of(Tie.class, CountedRepeats.class));
    forEachCriterion((each, criterion) -> checked.add(criterion.getClass()));
    Constraints.ALL.forEach(kind -> checked.add(kind.getClass()));
    Path root =
        Path.of(Criterion.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Set<Class<?>> all = new HashSet<>();
    try (Stream<Path> files = Files.walk(root.resolve("org/divpart/roster"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Class<?> type =
            Class.forName(
                root.relativize(file)
                    .toString()
                    .replaceAll("\\.class$", "")
                    .replaceAll("[/\\\\]", "."));
        boolean concrete = !Modifier.isAbstract(type.getModifiers());
        if (concrete
            && (Criterion.class.isAssignableFrom(type)
                || Constraint.class.isAssignableFrom(type))) {
          all.add(type);
        }
      }
    }
    assertEquals(all, checked);
  }
}
