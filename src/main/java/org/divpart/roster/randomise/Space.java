package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.divpart.roster.model.Recount;
import org.divpart.roster.rule.CountConstraint;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Buckets;
import org.divpart.support.Memory;
import org.divpart.support.Tolerances;

/**
 * The assignments that plain stratified randomisation can make. Its <em>units</em> are the members
 * and clusters whose arm is still open, stratum after stratum; an assignment gives each an arm.
 */
final class Space {
  final int arms;
  final int columns;
  final int[][] rowsOf;

  /** Where each stratum's units begin, and last their number. */
  final int[] starts;

  /** By stratum and arm: the units that it gets on average. */
  final double[][] expected;

  /** By unit and column, the sum of its members' covariates. */
  final double[] sums;

  /** The same by arm for the members whose arm is settled, and their number. */
  final double[] settledSums;

  private final int[] settledSizes;
  private final int[] settled;
  private final Trial trial;
  private final Covariates covariates;
  private final List<Rule> countRules;

  /** Each arm's members, where clusters could upset the listed sizes; or none. */
  private final long[] exactSizes;

  private Space(
      Trial trial,
      Covariates covariates,
      int[] settled,
      List<int[]> units,
      Function<Buckets, double[][]> expectation) {
    this.trial = trial;
    this.covariates = covariates;
    this.settled = settled;
    arms = trial.arms();
    columns = covariates.columns.size();
    int strata = Arrays.stream(trial.stratumOfRow()).max().orElseThrow() + 1;
    Buckets byStratum =
        Buckets.of(units.size(), strata, unit -> trial.stratumOfRow()[units.get(unit)[0]]);
    starts = byStratum.starts();
    rowsOf = Arrays.stream(byStratum.items()).mapToObj(units::get).toArray(int[][]::new);
    expected = expectation.apply(byStratum);
    sums =
        new double
            [Memory.requireArray((long) rowsOf.length * columns, Double.BYTES, "the covariates")];
    settledSums = new double[arms * columns];
    settledSizes = new int[arms];
    for (int unit = 0; unit < rowsOf.length; unit++) {
      for (int row : rowsOf[unit]) {
        add(row, sums, unit);
      }
    }
    IntStream.range(0, settled.length)
        .filter(row -> settled[row] >= 0)
        .forEach(
            row -> {
              settledSizes[settled[row]]++;
              add(row, settledSums, settled[row]);
            });
    countRules =
        trial.rules().stream().filter(rule -> rule.kind() instanceof CountConstraint).toList();
    boolean ofMembers =
        Arrays.stream(trial.sizes()).sum() == trial.members()
            && units.stream().anyMatch(rows -> rows.length > 1);
    exactSizes = ofMembers ? trial.sizes() : new long[0];
  }

  private void add(int row, double[] to, int set) {
    for (int column = 0; column < columns; column++) {
      to[set * columns + column] += covariates.columns.get(column)[row];
    }
  }

  static Space of(Trial trial, Covariates covariates) {
    Clusters clusters = new Clusters(trial);
    return new Space(trial, covariates, clusters.settled, clusters.open, clusters::expected);
  }

  /**
   * The assignments that differ from one only in who of two arms is in which, with the same counts.
   */
  Space between(int[] assignment, int first, int second) {
    int[] held = rows(assignment);
    int[] free =
        IntStream.range(0, units())
            .filter(unit -> assignment[unit] == first || assignment[unit] == second)
            .toArray();
    double[][] counts = new double[expected.length][arms];
    for (int unit : free) {
      counts[trial.stratumOfRow()[rowsOf[unit][0]]][assignment[unit]]++;
      Arrays.stream(rowsOf[unit]).forEach(row -> held[row] = -1);
    }
    return new Space(
        trial,
        covariates,
        held,
        Arrays.stream(free).mapToObj(unit -> rowsOf[unit]).toList(),
        strata -> counts);
  }

  int units() {
    return rowsOf.length;
  }

  int members() {
    return settled.length;
  }

  /** Whether any two arms could trade their units, and every assignment would stay as likely. */
  boolean isSymmetric() {
    return Arrays.stream(settledSizes).sum() == 0
        && countRules.stream().noneMatch(Rule::hasLimitsByGroup)
        && hasEqualShares();
  }

  boolean hasEqualShares() {
    return Arrays.stream(expected)
        .allMatch(
            row ->
                Arrays.stream(row)
                    .allMatch(cell -> Math.abs(cell - row[0]) < Tolerances.EQUAL_SUMS));
  }

  /** Whether a draw may have to be thrown away before its balance is looked at. */
  boolean hasRules() {
    return !countRules.isEmpty() || exactSizes.length > 0;
  }

  boolean keepsTheRules(int[] assignment) {
    if (!hasRules()) {
      return true;
    }
    Recount rows = new Recount(rows(assignment), arms);
    return (exactSizes.length == 0
            || Arrays.equals(exactSizes, Arrays.stream(rows.sizes()).asLongStream().toArray()))
        && countRules.stream()
            .allMatch(
                rule -> rule.kind().breachesIn(rule, rows, Naming.BY_NUMBER).findAny().isEmpty());
  }

  /** The arm of each member. */
  int[] rows(int[] assignment) {
    int[] armOfRow = settled.clone();
    for (int unit = 0; unit < assignment.length; unit++) {
      for (int row : rowsOf[unit]) {
        armOfRow[row] = assignment[unit];
      }
    }
    return armOfRow;
  }

  /**
   * Over the arms, the size times the squared Mahalanobis distance of its mean from the whole's.
   */
  double imbalance(int[] assignment) {
    double[] totals = settledSums.clone();
    int[] sizes = settledSizes.clone();
    for (int unit = 0; unit < assignment.length; unit++) {
      sizes[assignment[unit]] += rowsOf[unit].length;
      for (int column = 0, to = assignment[unit] * columns; column < columns; column++) {
        totals[to + column] += sums[unit * columns + column];
      }
    }
    double imbalance = 0;
    for (int cell = 0; cell < totals.length; cell++) {
      imbalance += totals[cell] * totals[cell] / Math.max(1, sizes[cell / columns]);
    }
    return imbalance;
  }

  /** The work of making an assignment and judging it. */
  long workPerDraw() {
    return 200
        + units() * (6L + columns)
        + (hasRules() ? 60L * members() + 300L * countRules.size() : 0);
  }
}
