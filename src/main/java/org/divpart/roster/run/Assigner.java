package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.roster.deal.Places;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.feasibility.Feasibility;
import org.divpart.roster.feasibility.FirstGrouping;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.diversity.OneAttribute;
import org.divpart.roster.goal.diversity.Retention;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.goal.proportions.PerfectShares;
import org.divpart.roster.goal.proportions.ShareStarts;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Value;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Members in, groups out: the one door into the roster's methods. It takes a guarantee if one
 * applies, or else a start that keeps the rules; then improves and proves each goal and breaks the
 * ties; and last lets the seed draw the rows and number the groups.
 */
final class Assigner {
  /** What the bound on retention may take, where retention is reported but is not the goal. */
  private static final long WORK_FOR_A_SIDE_BOUND = 100_000;

  private static final long WORK_FOR_A_SIDE_BOUND_PER_MEMBER = 2;

  /**
   * A grouping that takes no search.
   *
   * @param groupOfRow the group of each member
   * @param bounds the first goal's bound, if it is that goal's answer and the goal has none of its
   *     own
   */
  private record Guarantee(int[] groupOfRow, List<Value> bounds) {}

  private final Request request;
  private final GoalList goals;
  private final CategoryInput categories;
  private final RuleSet rules;
  private final Effort effort;
  private final SplitMix seeded;

  private Assigner(Request request, Effort effort) {
    this.request = request;
    this.effort = effort;
    goals = request.goals();
    categories = goals.categories();
    rules = new RuleSet(request.limits().members(), request.rules());
    seeded = new SplitMix(request.seed());
  }

  /**
   * Groups the roster.
   *
   * @throws Conflict if no grouping that keeps the rules is found
   */
  static Answer assign(Request request, Effort effort) {
    return new Assigner(request, effort).solve();
  }

  private Answer solve() {
    SizeLimits limits = limits();
    Optional<Guarantee> guarantee = guarantee(limits);
    List<Value> bounds = new ArrayList<>(guarantee.map(Guarantee::bounds).orElse(List.of()));
    if (guarantee.isPresent() && goals.isOnlyCategories()) {
      return answer(
          guarantee.get().groupOfRow,
          GoalOrder.toMeasure(request, rules, limits, effort),
          bounds,
          "");
    }
    FirstGrouping start =
        start(limits, guarantee.map(Guarantee::groupOfRow).orElse(request.start()));
    GoalOrder order = GoalOrder.of(request, rules, start.workspace().limits(), effort);
    Objective objective = order.objective();
    Objective.Result result =
        objective.optimise(
            start.workspace(), bounds.size(), order.ties(), objective.criteria().size(), seeded);
    bounds.addAll(result.bounds());
    int[] groupOfRow = result.workspace().rows(seeded);
    return answer(
        groupOfRow, order, bounds, sizesServeTheGoals() ? noteOnSizes(groupOfRow) : start.note());
  }

  private boolean sizesGiveWay() {
    return !request.sizesAsked() && rules.blocks().any();
  }

  /**
   * Whether the groups' shares of the categories are fixed beforehand, and do not follow their
   * sizes.
   */
  private boolean hasShares() {
    return !categories.isEmpty() && !categories.forDiversity() && !request.limits().areOwnRanges();
  }

  private boolean sizesServeTheGoals() {
    return sizesGiveWay() && goals.sharesLead() && hasShares();
  }

  /** The sizes that were asked for or planned, with the shares that proportions have in them. */
  private SizeLimits limits() {
    SizeLimits asked = request.limits();
    if (!hasShares()) {
      return asked;
    }
    return (sizesServeTheGoals() ? SizeLimits.free(asked.members(), asked.groups()) : asked)
        .withShares(asked.shares().orElse(Shares.even(asked.groups())));
  }

  /**
   * Perfect proportions are a good start wherever they stand in the order. One attribute's
   * diversity is worth solving only if it leads.
   */
  private Optional<Guarantee> guarantee(SizeLimits limits) {
    List<Column> columns = categories.columns();
    boolean leads = goals.leadingCategories() > 0;
    if (!request.rules().isEmpty()
        || !categories.tags().isEmpty()
        || limits.areOwnRanges()
        || columns.isEmpty()
        || !goals.isOnlyCategories() && request.start().length > 0) {
      return Optional.empty();
    }
    if (categories.forDiversity()) {
      if (columns.size() > 1 || !leads) {
        return Optional.empty();
      }
      OneAttribute solved =
          effort.withShare(
              1.0 / goals.ranked().size(),
              () -> OneAttribute.solve(columns.get(0), limits, request.measure(), effort));
      return Optional.of(
          new Guarantee(
              Places.drawn(solved.parts(), columns.get(0), limits.groups(), seeded),
              List.of(solved.bound())));
    }
    Shares shares = limits.shares().orElseThrow();
    if (!PerfectShares.applyTo(columns, shares)) {
      return Optional.empty();
    }
    PerfectShares perfect = PerfectShares.of(columns, shares, seeded);
    return Optional.of(
        new Guarantee(
            Places.drawn(
                limits.inGroupOrder(perfect.parts()), perfect.column(), limits.groups(), seeded),
            List.of()));
  }

  /**
   * A grouping that keeps the rules, from these rows or, if there are none, from a deal by the
   * categories.
   */
  private FirstGrouping start(SizeLimits limits, int[] groupOfRow) {
    List<? extends Feature> features =
        categories.forDiversity() ? categories.columns() : categories.features();
    Units units = rules.units(features, seeded);
    int[] dealt =
        groupOfRow.length > 0
            ? units.fromRows(groupOfRow)
            : hasShares() ? ShareStarts.of(units, limits, seeded) : Starts.dealt(units, limits);
    // Diversity's search has numbers of its own, so that the seed cannot change the retentions.
    boolean diversityLeads = categories.forDiversity() && goals.leadingCategories() > 0;
    Feasibility feasibility =
        new Feasibility(
            units, rules, request.naming(), diversityLeads ? new SplitMix(1) : seeded, effort);
    return sizesGiveWay() && !sizesServeTheGoals()
        ? FirstGrouping.nearPlan(feasibility, limits, dealt)
        : new FirstGrouping(feasibility.within(limits, dealt), "");
  }

  private String noteOnSizes(int[] groupOfRow) {
    IntSummaryStatistics sizes =
        Arrays.stream(SizeLimits.sizesIn(groupOfRow, request.limits().groups()))
            .summaryStatistics();
    return !request.limits().isUniform() || sizes.getMax() - sizes.getMin() <= 1
        ? ""
        : "Some members must stay together, so even sizes gave way to the "
            + (goals.isOnlyCategories() ? "proportions" : "goals")
            + ": the groups have from "
            + sizes.getMin()
            + " to "
            + sizes.getMax()
            + " members.";
  }

  /**
   * The seed numbers the groups that nothing tells apart, since every method favours some numbers.
   */
  private Answer answer(int[] groupOfRow, GoalOrder order, List<Value> bounds, String note) {
    IntStream named =
        IntStream.concat(rules.namedGroups(), goals.namedGroups(request.limits().groups()));
    int[] numbers = request.limits().shuffledGroups(named, seeded);
    for (int row = 0; row < groupOfRow.length; row++) {
      groupOfRow[row] = numbers[groupOfRow[row]];
    }
    return new Answer(groupOfRow, order, bounds, retentionBound(order, bounds, effort), note);
  }

  /**
   * What no grouping's retentions exceed, whatever their place among the goals; null if there is no
   * attribute.
   */
  static @Nullable Retentions retentionBound(GoalOrder order, List<Value> bounds, Effort effort) {
    Request request = order.request();
    List<Column> columns = request.goals().categories().columns();
    List<Criterion> criteria = order.objective().criteria();
    for (int place = 0; place < bounds.size(); place++) {
      if (bounds.get(place) instanceof Retentions bound
          && criteria.get(place).features().equals(columns)) {
        return place == 0 ? bound : bound.ofEachAlone();
      }
    }
    SizeLimits limits = order.objective().limits();
    Setting setting = new Setting(order.rules(), limits, request.measure(), List.of(), 0, effort);
    long work = WORK_FOR_A_SIDE_BOUND + WORK_FOR_A_SIDE_BOUND_PER_MEMBER * limits.members();
    return columns.isEmpty()
        ? null
        : effort.quietlyWithin(work, () -> new Retention(columns, setting).bound());
  }
}
