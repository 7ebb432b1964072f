package org.divpart.roster.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.Assigner;
import org.divpart.roster.Keeping;
import org.divpart.roster.Request;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.goal.diversity.Tabulation;
import org.divpart.roster.goal.proportions.ControlledRounding;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Naming;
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

  private final CountedTable table;
  private final Measure measure;
  private final SplitMix random;
  private final Effort effort;
  private final Solution[] optima;

  public Planner(CountedTable table, Measure measure, long seed, Effort effort) {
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
    List<Column> columns =
        IntStream.range(0, table.attributes())
            .mapToObj(each -> among(table.column(each), rowOf))
            .toList();
    Request request =
        new Request(
            new Keeping(columns, true, List.of()),
            List.of(),
            new Naming(row -> "", group -> ""),
            SizeLimits.even(rowOf.length, groups),
            true,
            Measure.SIMPSON,
            random.next(),
            new int[0]);
    int[] groupOf = Assigner.assign(request, effort).groupOfRow();
    for (int member = 0; member < rowOf.length; member++) {
      planned[rowOf[member]][groupOf[member]]++;
    }
    return planned;
  }

  private static Column among(Column column, int[] rows) {
    int[] numbers = new int[column.categories()];
    long[] counts = new long[numbers.length];
    int[] labels = new int[rows.length];
    int found = 0;
    for (int member = 0; member < rows.length; member++) {
      int label = column.labels()[rows[member]];
      numbers[label] = numbers[label] == 0 ? ++found : numbers[label];
      labels[member] = numbers[label] - 1;
      counts[labels[member]]++;
    }
    return new Column(labels, Arrays.copyOf(counts, found));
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
  public Diversity bound(int attribute) {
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

  /** How much of an attribute's diversity a plan keeps. */
  public Tabulation tabulate(int attribute, long[][] planned) {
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
