package org.divpart.roster.run;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.divpart.roster.deal.Places;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.feasibility.Feasibility;
import org.divpart.roster.feasibility.NearlyEven;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.diversity.OneAttribute;
import org.divpart.roster.goal.diversity.Retention;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.goal.proportions.PerfectShares;
import org.divpart.roster.goal.proportions.ShareStarts;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Objective.Result;
import org.divpart.roster.objective.Value;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.RuleSet;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** Members in, groups out: the one door into the roster's methods. */
final class Assigner {
  /** Where sizes are free, even ones are tried first, on this share of the effort. */
  private static final double SHARE_FOR_EVEN_SIZES = 0.3;

  private static final double SHARE_FOR_A_FRESH_START = 0.5;

  /** What the bound on retention may take, where retention is reported but is not the goal. */
  private static final long WORK_FOR_A_SIDE_BOUND = 100_000;

  private static final long WORK_FOR_A_SIDE_BOUND_PER_MEMBER = 2;

  private final Request request;
  private final CategoryInput categories;
  private final RuleSet rules;
  private final Effort effort;
  private final SplitMix seeded;

  private Assigner(Request request, Effort effort) {
    this.request = request;
    this.effort = effort;
    categories = request.goals().categories();
    rules = new RuleSet(request.limits().members(), request.rules());
    seeded = new SplitMix(request.seed());
  }

  /**
   * Groups the roster.
   *
   * @throws Conflict if no grouping that keeps the rules is found
   */
  static Answer assign(Request request, Effort effort) {
    Assigner assigner = new Assigner(request, effort);
    Answer answer = assigner.solve();
    if (!request.goals().isOnlyCategories() || assigner.rules.blocks().any()) {
      // Later goals, and sizes that give way, favour some group numbers for some members.
      IntStream named =
          IntStream.concat(
              assigner.rules.namedGroups(), request.goals().namedGroups(request.limits().groups()));
      int[] numbers = request.limits().shuffledGroups(named, assigner.seeded);
      int[] groupOfRow = answer.groupOfRow();
      Arrays.setAll(groupOfRow, row -> numbers[groupOfRow[row]]);
    }
    return assigner.withNoteOnSizes(answer);
  }

  /** The same before the last lot, so that each group is still within its objective's limits. */
  static Answer unnumbered(Request request, Effort effort) {
    return new Assigner(request, effort).solve();
  }

  private Answer solve() {
    if (!request.goals().isOnlyCategories()) {
      return LaterGoals.assign(request, rules, seeded, effort);
    }
    if (request.limits().areOwnRanges()) {
      return withinOwnRanges();
    }
    return categories.forDiversity() ? forDiversity() : forProportions();
  }

  /** The short cuts assume like ranges or fixed sizes, so only the general search will do. */
  private Answer withinOwnRanges() {
    SizeLimits limits = request.limits();
    Units units = rules.units(categories.features(), seeded);
    int[] start = Starts.dealt(units, SizeLimits.exactly(limits.nearestToEven()));
    Workspace workspace =
        orTheStart(
            new Feasibility(units, rules, request.naming(), 0, new SplitMix(1), seeded, effort),
            limits,
            start);
    GoalOrder order = GoalOrder.of(request, rules, limits, effort);
    Result result = order.objective().optimise(workspace, 0, order.lastTies(), effort.isTimed());
    Retentions bound =
        categories.forDiversity() ? (Retentions) result.bounds().get(0) : sideBound(limits);
    return new Answer(finish(order, result), order, result.bounds(), bound, "");
  }

  /** The bound on the retentions, where they are reported but are not the goal. */
  private @Nullable Retentions sideBound(SizeLimits limits) {
    Setting setting =
        new Setting(rules, limits, request.measure(), List.of(), new int[0], 0, effort);
    long work = WORK_FOR_A_SIDE_BOUND + WORK_FOR_A_SIDE_BOUND_PER_MEMBER * limits.members();
    return categories.columns().isEmpty()
        ? null
        : effort.quietlyWithin(work, () -> new Retention(categories.columns(), setting).bound());
  }

  private boolean hasOnlyAttributes() {
    return request.rules().isEmpty() && categories.tags().isEmpty();
  }

  private Answer forDiversity() {
    SizeLimits asked = request.limits();
    if (hasOnlyAttributes() && categories.columns().size() == 1) {
      Column column = categories.columns().get(0);
      OneAttribute solved = OneAttribute.solve(column, asked, request.measure(), effort);
      return new Answer(
          drawn(solved.parts(), column),
          GoalOrder.toMeasure(request, rules, asked, effort),
          List.of(solved.bound()),
          solved.bound(),
          "");
    }
    Units units = rules.units(categories.columns(), seeded);
    int workPerGroup = Retention.workPerGroup(categories.columns(), request.measure());
    // This search has numbers of its own, so that the seed cannot change the retentions.
    Feasibility feasibility =
        new Feasibility(
            units, rules, request.naming(), workPerGroup, new SplitMix(1), seeded, effort);
    NearlyEven first =
        request.sizesAsked()
            ? new NearlyEven(orTheStart(feasibility, asked, Starts.dealt(units, asked)), asked, "")
            : asked.isUniform()
                ? NearlyEven.find(feasibility, asked.groups())
                : nearPlannedSizes(feasibility);
    Workspace workspace = first.workspace();
    GoalOrder order = GoalOrder.of(request, rules, first.limits(), effort);
    SizeLimits even = SizeLimits.even(asked.members(), asked.groups());
    boolean mayBeEven =
        asked.isUniform() && !asked.sizeClasses().isEven() && workspace.isValid(even);
    Result evenly =
        mayBeEven
            ? effort.withShare(
                SHARE_FOR_EVEN_SIZES,
                () ->
                    GoalOrder.of(request, rules, even, effort)
                        .objective()
                        .optimise(workspace, 0, order.lastTies(), effort.isTimed()))
            : null;
    Result result = order.objective().optimise(workspace, 0, order.lastTies(), effort.isTimed());
    int evenIsBetter = evenly == null ? -1 : Objective.compare(evenly.values(), result.values());
    // A search that was cut short has fewer values, and may be worse in those that it lacks.
    boolean takesEven =
        evenIsBetter > 0 || evenIsBetter == 0 && evenly.values().size() >= result.values().size();
    // A later bound holds only beside the earlier values that it was found with.
    List<Value> bounds = evenIsBetter > 0 ? result.bounds().subList(0, 1) : result.bounds();
    int[] groupOfRow = finish(order, takesEven ? evenly : result);
    return new Answer(groupOfRow, order, bounds, (Retentions) bounds.get(0), first.note());
  }

  /** A grouping that keeps the rules: from this deal or, failing that, the request's own start. */
  private Workspace orTheStart(Feasibility feasibility, SizeLimits limits, int[] dealt) {
    if (request.start().length == 0) {
      return feasibility.within(limits, dealt);
    }
    try {
      return effort.withShare(SHARE_FOR_A_FRESH_START, () -> feasibility.within(limits, dealt));
    } catch (Conflict noneFound) {
      return feasibility.within(limits, feasibility.units().fromRows(request.start()));
    }
  }

  /** Uneven sizes that are only a plan: as near to it as the blocks allow, and then fixed. */
  private NearlyEven nearPlannedSizes(Feasibility feasibility) {
    SizeLimits planned = request.limits();
    if (!rules.blocks().any()) {
      return new NearlyEven(feasibility.within(planned), planned, "");
    }
    Column everyone = Column.constant(planned.members());
    Request forSizes =
        new Request(
            GoalList.ofCategories(
                planned.members(), CategoryInput.unnamed(List.of(everyone), true)),
            request.rules(),
            request.naming(),
            planned,
            false,
            request.measure(),
            0,
            new int[0]);
    int[] groupOfRow =
        effort
            .quietlyWithin(effort.share(SHARE_FOR_EVEN_SIZES), () -> unnumbered(forSizes, effort))
            .groupOfRow();
    SizeLimits near =
        SizeLimits.exactly(SizeLimits.sizesIn(groupOfRow, planned.groups()))
            .withShares(planned.shares().orElseThrow());
    return new NearlyEven(
        feasibility.within(near, feasibility.units().fromRows(groupOfRow)), near, "");
  }

  private Answer forProportions() {
    SizeLimits asked = request.limits();
    Shares shares = asked.shares().orElse(Shares.even(asked.groups()));
    SizeLimits limits =
        (sizesGiveWay() ? SizeLimits.free(asked.members(), asked.groups()) : asked)
            .withShares(shares);
    Retentions retentionBound = sideBound(limits);
    if (hasOnlyAttributes() && PerfectShares.applyTo(categories.columns(), shares)) {
      PerfectShares perfect = PerfectShares.of(categories.columns(), shares, seeded);
      return new Answer(
          drawn(limits.inGroupOrder(perfect.parts()), perfect.column()),
          GoalOrder.toMeasure(request, rules, limits, effort),
          List.of(),
          retentionBound,
          "");
    }
    Units units = rules.units(categories.features(), seeded);
    int[] start = ShareStarts.of(units, categories.features(), limits, seeded);
    Workspace workspace =
        orTheStart(
            new Feasibility(units, rules, request.naming(), 0, seeded, seeded, effort),
            limits,
            start);
    GoalOrder order = GoalOrder.of(request, rules, limits, effort);
    Result result = order.objective().optimise(workspace, 0, order.lastTies(), effort.isTimed());
    return new Answer(finish(order, result), order, result.bounds(), retentionBound, "");
  }

  private boolean sizesGiveWay() {
    return !request.sizesAsked() && rules.blocks().any();
  }

  /** Where share gaps come first, any goal may move the sizes, so they are looked at last. */
  private Answer withNoteOnSizes(Answer answer) {
    SizeLimits asked = request.limits();
    boolean sharesComeFirst = !categories.forDiversity() && !categories.isEmpty();
    if (!sharesComeFirst || !sizesGiveWay() || !asked.isUniform()) {
      return answer;
    }
    IntSummaryStatistics sizes =
        Arrays.stream(SizeLimits.sizesIn(answer.groupOfRow(), asked.groups())).summaryStatistics();
    return sizes.getMax() - sizes.getMin() <= 1
        ? answer
        : answer.noting(
            "Some members must stay together, so even sizes gave way to the "
                + (request.goals().isOnlyCategories() ? "proportions" : "goals")
                + ": the groups have from "
                + sizes.getMin()
                + " to "
                + sizes.getMax()
                + " members.");
  }

  /** Settles the last ties, and lets the seed number the groups and draw the rows. */
  private int[] finish(GoalOrder order, Result chosen) {
    Objective objective = order.objective();
    Result result = chosen;
    if (order.lastTies() < objective.criteria().size() && !effort.exhausted()) {
      chosen.workspace().grouping().restore(chosen.groupOfUnit());
      result =
          objective.optimise(
              chosen.workspace(), order.lastTies(), objective.criteria().size(), false);
    }
    int[] groupOfUnit = result.groupOfUnit();
    int[] numbers = objective.limits().shuffledGroups(rules.namedGroups(), seeded);
    Arrays.setAll(groupOfUnit, unit -> numbers[groupOfUnit[unit]]);
    return result.workspace().grouping().units().toRows(groupOfUnit, seeded);
  }

  /** Lets the seed number the groups, and draw which member of each category goes where. */
  private int[] drawn(List<EqualParts> parts, Column column) {
    SizeLimits limits = request.limits();
    UnaryOperator<int[]> draw = Places.drawing(parts, column, limits.groups(), seeded);
    int[] numbers = limits.shuffledGroups(rules.namedGroups(), seeded);
    int[] groupOfRow = draw.apply(column.labels());
    for (int row = 0; row < groupOfRow.length; row++) {
      groupOfRow[row] = numbers[groupOfRow[row]];
    }
    return groupOfRow;
  }
}
