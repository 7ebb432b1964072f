package org.divpart.roster.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.goal.categories.CategoryFigures;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.goal.proportions.ControlledRounding;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.solver.Solver;
import org.divpart.solver.Solver.Solution;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Plans a {@link CountedTable}. Every combination first gets its share rounded up or down. For
 * diversity, each attribute is then led to the counts of its own optimum, which is its bound.
 */
public final class Planner {
  private static final double SHARE_FOR_THE_START = 0.4;
  private static final double SHARE_FOR_A_SEARCH = 0.5;

  /** What an attribute's bound may take, where retention is reported but is not the goal. */
  private static final long WORK_FOR_A_SIDE_BOUND = 1_000_000;

  /** Puts a few members, each given by their row of the table, in even groups and in proportion. */
  public interface Dealer {
    int[] inProportion(int[] rowOfMember, long seed);
  }

  private final Dealer dealer;
  private final CountedTable table;
  private final Measure measure;
  private final SplitMix random;
  private final Effort effort;
  private final Solution[] optima;

  public Planner(CountedTable table, Measure measure, long seed, Effort effort, Dealer dealer) {
    this.dealer = dealer;
    this.table = table;
    this.measure = measure;
    this.effort = effort;
    random = new SplitMix(seed);
    optima = new Solution[table.attributes()];
  }

  /** The counts by row and group. */
  public long[][] inProportion() {
    long[][] planned =
        effort.withShare(
            SHARE_FOR_THE_START, () -> effort.quietlyWithin(Effort.UNLIMITED, this::rounded));
    CountSearch search = new CountSearch(table, planned, random, effort);
    IntStream.range(0, table.attributes()).forEach(search::aimAtShares);
    return effort.withShare(SHARE_FOR_A_SEARCH, search::run);
  }

  public long[][] forDiversity() {
    for (int attribute = 0; attribute < optima.length; attribute++) {
      solveAlone(attribute, effort.share(SHARE_FOR_THE_START / optima.length));
    }
    long[][] start = inProportion();
    long[][] best = start;
    int[] tightestFirst =
        IntStream.range(0, optima.length)
            .boxed()
            .sorted(
                Comparator.comparing(
                    each -> optima[each].value().over(whole(each)), Diversity::order))
            .mapToInt(Integer::intValue)
            .toArray();
    // Attributes that nest may not all reach their optima, so fewer and fewer are aimed at.
    for (int aimed = optima.length; aimed > 0; aimed--) {
      effort.publish(retentions(best).least().value(), bound(tightestFirst[0]).value());
      CountSearch search = new CountSearch(table, start, random, effort);
      Arrays.stream(tightestFirst, 0, aimed)
          .forEach(each -> search.aimAt(each, optima[each].parts()));
      long[][] reached = effort.withShare(aimed == 1 ? 1 : SHARE_FOR_A_SEARCH, search::run);
      best = retentions(reached).compare(retentions(best)) > 0 ? reached : best;
      if (search.isDone() || effort.exhausted()) {
        break;
      }
    }
    return numberedByLot(best);
  }

  /** An optimum lists its parts in one order, which would make one group always the poorest. */
  private long[][] numberedByLot(long[][] planned) {
    int[] numbers = random.permutationAmongEquals(table.weights());
    long[][] numbered = new long[planned.length][numbers.length];
    for (int row = 0; row < planned.length; row++) {
      for (int group = 0; group < numbers.length; group++) {
        numbered[row][numbers[group]] = planned[row][group];
      }
    }
    return numbered;
  }

  private long[][] rounded() {
    return table.isEven() ? dealtEvenly() : roundedAtRandom();
  }

  /**
   * Equal whole rounds change no distance from a share, so only what is left over needs a search.
   */
  private long[][] dealtEvenly() {
    int groups = table.groups();
    long[][] planned = new long[table.rows()][groups];
    int[] left =
        IntStream.range(0, table.rows()).map(row -> (int) (table.count(row) % groups)).toArray();
    int largest =
        IntStream.range(0, left.length)
            .boxed()
            .max(Comparator.comparingLong(table::count))
            .orElseThrow();
    left[largest] += groups; // so that no group of the roster is empty
    IntStream.range(0, left.length)
        .forEach(row -> Arrays.fill(planned[row], (table.count(row) - left[row]) / groups));
    int[] rowOf =
        IntStream.range(0, left.length)
            .flatMap(row -> IntStream.range(0, left[row]).map(copy -> row))
            .toArray();
    int[] groupOf = dealer.inProportion(rowOf, random.next());
    for (int member = 0; member < rowOf.length; member++) {
      planned[rowOf[member]][groupOf[member]]++;
    }
    return planned;
  }

  private long[][] roundedAtRandom() {
    int groups = table.groups();
    int[] rows = IntStream.range(0, table.rows() * groups).map(cell -> cell / groups).toArray();
    int[] groupOf = IntStream.range(0, rows.length).map(cell -> cell % groups).toArray();
    long[] remainders = new long[rows.length];
    Arrays.setAll(remainders, cell -> table.remainder(table.count(rows[cell]), groupOf[cell]));
    long[] extras =
        ControlledRounding.round(rows, groupOf, remainders, table.denominator(), random);
    long[][] planned = new long[table.rows()][groups];
    for (int cell = 0; cell < rows.length; cell++) {
      planned[rows[cell]][groupOf[cell]] =
          table.floor(table.count(rows[cell]), groupOf[cell]) + extras[cell];
    }
    return planned;
  }

  private void solveAlone(int attribute, long work) {
    Measure own = table.column(attribute).measure(measure);
    optima[attribute] =
        effort.quietlyWithin(
            work,
            () -> Solver.solve(table.totals(attribute), table.sizeClasses(), false, own, effort));
  }

  private Diversity whole(int attribute) {
    return table.column(attribute).measure(measure).diversity(table.totals(attribute));
  }

  /** The retention that an attribute cannot exceed. */
  private Diversity bound(int attribute) {
    if (optima[attribute] == null) {
      solveAlone(attribute, WORK_FOR_A_SIDE_BOUND);
    }
    return optima[attribute].bound().over(whole(attribute));
  }

  private Retentions retentions(long[][] planned) {
    return new Retentions(
        IntStream.range(0, optima.length)
            .mapToObj(each -> tabulate(each, planned).retention())
            .toArray(Diversity[]::new));
  }

  /** Adds an attribute's figures, counted afresh from a plan. */
  public void count(
      int index, LabelledColumn attribute, long[][] planned, CategoryFigures figures) {
    long[] totals = table.totals(index);
    long[][] parts = table.parts(index, planned);
    double widest = 0;
    for (int label = 0; label < totals.length; label++) {
      figures.limitShareGap(table.leastGap(totals[label]));
      for (int group = 0; group < parts.length; group++) {
        long count = parts[group][label];
        double gap = table.gap(count, totals[label], group);
        ShareCount.Cell cell =
            new ShareCount.Cell(group, label, count, table.share(totals[label], group));
        if (count == 0 && gap >= 1) {
          figures.noteAbsence(attribute, cell);
        }
        if (gap > widest) {
          widest = gap;
          figures.noteGap(attribute, cell, gap);
        }
        figures.addEmptyPairs(count == 0 ? 1 : 0);
      }
    }
    long missing = attribute.missingCategory() < 0 ? 0 : totals[attribute.missingCategory()];
    figures.addAttribute(attribute, missing, tabulate(index, planned), bound(index), widest);
  }

  private Tabulation tabulate(int attribute, long[][] planned) {
    Measure own = table.column(attribute).measure(measure);
    Diversity[] ofGroups =
        Arrays.stream(table.parts(attribute, planned))
            .map(own::diversity)
            .toArray(Diversity[]::new);
    int worst =
        IntStream.range(0, ofGroups.length)
            .boxed()
            .min(Comparator.comparing(group -> ofGroups[group], Diversity::order))
            .orElseThrow();
    return new Tabulation(
        Arrays.stream(ofGroups).mapToDouble(Diversity::rounded).toArray(),
        worst,
        ofGroups[worst],
        whole(attribute));
  }
}
