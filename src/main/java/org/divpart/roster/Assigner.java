package org.divpart.roster;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.divpart.roster.constraints.Rule;
import org.divpart.roster.constraints.RuleSet;
import org.divpart.roster.criteria.diversity.OneAttribute;
import org.divpart.roster.criteria.diversity.Retention;
import org.divpart.roster.criteria.diversity.Retentions;
import org.divpart.roster.deal.Places;
import org.divpart.roster.feasibility.Feasibility;
import org.divpart.roster.feasibility.NearlyEven;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Objective.Result;
import org.divpart.roster.objective.Workspace;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/** Members in, groups out: the one door into the roster's methods. */
public final class Assigner {
  /** Where sizes are free, even ones are tried first, on this share of the effort. */
  private static final double SHARE_FOR_EVEN_SIZES = 0.3;

  /**
   * A grouping, and what no other can exceed.
   *
   * @param groupOfRow the group of each member
   * @param bound the bound on the retentions
   * @param note what to tell the user about the sizes, or nothing
   */
  public record Answer(int[] groupOfRow, Retentions bound, String note) {}

  private final Request request;
  private final RuleSet rules;
  private final Effort effort;

  /**
   * The searches have numbers of their own, so the seed changes who goes where and nothing else.
   */
  private final SplitMix searchRandom = new SplitMix(1);

  private final SplitMix seeded;

  private Assigner(Request request, Effort effort) {
    this.request = request;
    this.effort = effort;
    rules = new RuleSet(request.limits().members(), request.rules());
    seeded = new SplitMix(request.seed());
  }

  /**
   * Groups the roster.
   *
   * @throws Conflict if no grouping that keeps the rules is found
   */
  public static Answer assign(Request request, Effort effort) {
    Assigner assigner = new Assigner(request, effort);
    boolean plain = request.columns().size() == 1 && request.rules().isEmpty();
    Answer answer = plain ? assigner.byCounts() : assigner.bySearch();
    List<Rule> broken = assigner.rules.brokenBy(answer.groupOfRow);
    if (!broken.isEmpty()) {
      throw new IllegalStateException("the answer breaks " + request.naming().rules(broken));
    }
    return answer;
  }

  private Answer byCounts() {
    Column column = request.columns().get(0);
    SizeLimits limits = request.limits();
    OneAttribute solved = OneAttribute.solve(column, limits, request.measure(), effort);
    IntUnaryOperator draw = Places.drawing(solved.parts(), column, limits.groups(), seeded);
    int[] numbers = limits.shuffledGroups(rules.namedGroups(), seeded);
    int[] groupOfRow = new int[column.labels().length];
    for (int row = 0; row < groupOfRow.length; row++) {
      groupOfRow[row] = numbers[draw.applyAsInt(column.labels()[row])];
    }
    return new Answer(groupOfRow, solved.bound(), "");
  }

  private Answer bySearch() {
    SizeLimits asked = request.limits();
    Units units = rules.units(request.columns(), seeded);
    int workPerGroup = Retention.workPerGroup(request.columns(), request.measure());
    Feasibility feasibility =
        new Feasibility(units, rules, request.naming(), workPerGroup, searchRandom, effort);
    NearlyEven first =
        request.sizesAsked()
            ? new NearlyEven(feasibility.within(asked), asked, "")
            : NearlyEven.find(feasibility, asked.groups());
    Workspace workspace = first.workspace();
    Objective objective = GoalOrder.of(request, rules, first.limits(), effort);
    SizeLimits even = SizeLimits.even(asked.members(), asked.groups());
    boolean mayBeEven =
        asked.isUniform() && !asked.sizeClasses().isEven() && workspace.isValid(even);
    Result evenly =
        mayBeEven
            ? effort.withShare(
                SHARE_FOR_EVEN_SIZES,
                () -> GoalOrder.of(request, rules, even, effort).optimise(workspace))
            : null;
    Result result = objective.optimise(workspace);
    boolean keepEven = evenly != null && Objective.compare(evenly.values(), result.values()) >= 0;
    int[] groupOfUnit = (keepEven ? evenly : result).groupOfUnit();
    int[] numbers = first.limits().shuffledGroups(rules.namedGroups(), seeded);
    Arrays.setAll(groupOfUnit, unit -> numbers[groupOfUnit[unit]]);
    return new Answer(
        units.toRows(groupOfUnit, seeded), (Retentions) result.bounds().get(0), first.note());
  }
}
