package org.divpart.roster.run;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.categories.CategoryFigures;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.plan.CountedTable;
import org.divpart.roster.plan.Planner;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.solver.construct.Dealing;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.Memory;
import org.divpart.support.Refusal;

/**
 * Plans a counted table. A small one is written out as a roster, and so gets the very answer of
 * {@code assign}; a large one goes to the {@link Planner}.
 *
 * @param sizes sizes that are fixed
 * @param groups how many groups there are
 * @param measure the diversity to preserve, or to report
 * @param seed what decides among equally good plans
 * @param clock starts the effort, given what it is by default
 */
public record PlanRun(
    SizeRule sizes, int groups, Measure measure, long seed, LongFunction<Effort> clock) {
  private static final long MOST_MEMBERS_WRITTEN_OUT = 50_000;

  /** So few members for each row and group are no more work than the plan itself. */
  private static final int MEMBERS_PER_CELL_WRITTEN_OUT = 2;

  private static final long MAX_CELLS = 100_000_000;
  private static final double BYTES_PER_CELL = 80;

  private record Planned(long[][] counts, Report report) {}

  /** The figures of a plan for valid counts. Its own counts are there row after row. */
  public Figures plan(GoalList goals, long[] counts) {
    check(goals, counts);
    long members = Counts.sum(counts);
    int[] filled = IntStream.range(0, counts.length).filter(row -> counts[row] > 0).toArray();
    Column combinations = Column.combining(goals.categories().among(filled).columns());
    Buckets rows =
        Buckets.of(filled.length, combinations.categories(), place -> combinations.labels()[place]);
    int[] firsts =
        IntStream.range(0, combinations.categories())
            .map(each -> filled[rows.get(each, 0)])
            .toArray();
    long[] totals = new long[firsts.length];
    Arrays.setAll(
        totals,
        each -> Arrays.stream(rows.all(each)).mapToLong(place -> counts[filled[place]]).sum());
    CategoryInput merged = goals.categories().among(firsts);
    long small =
        Math.max(
            MOST_MEMBERS_WRITTEN_OUT, (long) MEMBERS_PER_CELL_WRITTEN_OUT * totals.length * groups);
    Planned plan = members <= small ? writtenOut(merged, totals) : fromCounts(merged, totals);
    long[] cells = new long[counts.length * groups];
    for (int each = 0; each < totals.length; each++) {
      long[] left = plan.counts[each];
      for (int place : rows.all(each)) {
        long[] own = Dealing.proportionalShare(left, counts[filled[place]]);
        System.arraycopy(own, 0, cells, filled[place] * groups, groups);
        left = Counts.plus(left, -1, own);
      }
    }
    return plan.report
        .figures(null)
        .and(
            List.of(
                Figure.whole("rows", counts.length).unprinted(),
                Figure.whole("group_count", groups).unprinted(),
                Figure.longs("group_sizes", checkedSizes(cells, counts)).unprinted(),
                Figure.longs("counts", cells).unprinted()));
  }

  private void check(GoalList goals, long[] counts) {
    if (!goals.isOnlyCategories() || !goals.categories().tags().isEmpty()) {
      throw Refusal.of(
          "a plan takes only attributes, with their own similarities, and what to keep of them");
    }
    long cells = (long) counts.length * groups;
    if (cells > MAX_CELLS) {
      throw Refusal.of(
          "%s rows in %s groups are past a plan's limit of %s counts",
          counts.length, groups, MAX_CELLS);
    }
    Memory.require(BYTES_PER_CELL * cells, "a plan of this many rows and groups");
  }

  /** The last step: a fault in a search is an error, and never an answer. */
  private long[] checkedSizes(long[] cells, long[] counts) {
    long[] own = new long[groups];
    long[] unseated = counts.clone();
    for (int cell = 0; cell < cells.length; cell++) {
      own[cell % groups] += cells[cell];
      unseated[cell / groups] -= cells[cell];
    }
    long[] listed = sizes.listed(Counts.sum(counts));
    LongSummaryStatistics range = Arrays.stream(own).summaryStatistics();
    boolean hasItsSizes =
        listed.length > 0 ? Arrays.equals(own, listed) : range.getMax() - range.getMin() <= 1;
    if (!hasItsSizes || Arrays.stream(unseated).anyMatch(left -> left != 0)) {
      throw new IllegalStateException("the plan breaks its sizes or its counts");
    }
    return own;
  }

  private Planned writtenOut(CategoryInput table, long[] counts) {
    int[] rowOf = new int[(int) Counts.sum(counts)];
    for (int row = 0, from = 0; row < counts.length; from += (int) counts[row++]) {
      Arrays.fill(rowOf, from, from + (int) counts[row], row);
    }
    GoalList goals = GoalList.ofCategories(rowOf.length, table.among(rowOf));
    Effort effort = clock.apply(RosterRun.defaultWork(goals, null));
    RosterRun run = new RosterRun(goals, List.of(), Naming.BY_NUMBER, measure, seed, effort);
    Grouped grouped = run.group(sizes, groups, null);
    long[][] planned = new long[counts.length][groups];
    for (int member = 0; member < rowOf.length; member++) {
      planned[rowOf[member]][grouped.groupOfRow()[member]]++;
    }
    FinalGrouping outcome = grouped.outcome(run, true);
    return new Planned(planned, report(outcome.standings(), goals.categories().figures(outcome)));
  }

  private Planned fromCounts(CategoryInput input, long[] counts) {
    Effort effort = clock.apply(Effort.DEFAULT_WORK);
    CountedTable table =
        new CountedTable(input.columns(), counts, sizes.listed(Counts.sum(counts)), groups);
    Planner planner =
        new Planner(
            table, measure, seed, effort, (rows, lot) -> inProportion(input, rows, lot, effort));
    long[][] planned = input.inProportion() ? planner.inProportion() : planner.forDiversity();
    CategoryFigures figures = new CategoryFigures(input, true);
    for (int index = 0; index < table.attributes(); index++) {
      planner.count(index, input.attributes().get(index), planned, figures);
    }
    RankedGoal goal = new RankedGoal(input.goals().get(0), OptionalDouble.empty());
    Standing standing = input.inProportion() ? figures.ofProportions() : figures.ofDiversity();
    return new Planned(planned, report(Map.of(goal, standing), figures.list()));
  }

  private static Report report(Map<RankedGoal, Standing> standings, List<Figure> figures) {
    List<Figure> withoutTags =
        figures.stream().filter(each -> !each.name().equals("by_tags")).toList();
    return new Report(standings, new Figures(withoutTags), true, true);
  }

  private int[] inProportion(CategoryInput table, int[] rowOfMember, long lot, Effort effort) {
    int members = rowOfMember.length;
    List<Column> columns =
        table.among(rowOfMember).columns().stream()
            .map(each -> new Column(each.labels(), each.counts()))
            .toList();
    GoalList goals = GoalList.ofCategories(members, CategoryInput.unnamed(columns, true));
    SizeLimits even = SizeLimits.even(members, groups);
    return Assigner.assign(
            new Request(
                goals, List.of(), Naming.BY_NUMBER, even, true, Measure.SIMPSON, lot, new int[0]),
            effort)
        .groupOfRow();
  }
}
