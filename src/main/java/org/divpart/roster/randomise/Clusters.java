package org.divpart.roster.randomise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.PlainConflicts;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Buckets;
import org.divpart.support.Refusal;
import org.divpart.support.Tolerances;

/** A trial's members as clusters, of which earlier waves and pins have settled some. */
final class Clusters {
  /** By row: the arm that is settled, or −1. */
  final int[] settled;

  /** The rows of each cluster that is not; a member may be a cluster alone. */
  final List<int[]> open = new ArrayList<>();

  private final Trial trial;

  /** By stratum and arm. */
  private final int[][] settledCounts;

  private int count;

  Clusters(Trial trial) {
    this.trial = trial;
    RuleSet rules = new RuleSet(trial.members(), trial.rules());
    PlainConflicts.refuse(rules, SizeLimits.free(trial.members(), trial.arms()), trial.naming());
    int[] pins = rules.pins();
    settled = new int[trial.members()];
    settledCounts =
        new int[Arrays.stream(trial.stratumOfRow()).max().orElseThrow() + 1][trial.arms()];
    for (int row = 0; row < settled.length; row++) {
      if (rules.blocks().leader(row) == row) {
        add(rules.blocks().rows(row), pins[row]);
      }
    }
    long listed = Arrays.stream(trial.sizes()).sum();
    if (listed > 0 && listed != count && listed != trial.members()) {
      throw Refusal.of(
          "sizes add up to %s; they must add up to the number of members, %s%s",
          listed, trial.members(), count < trial.members() ? ", or of clusters, " + count : "");
    }
  }

  private void add(int[] rows, int pin) {
    int arm = pin;
    for (int row : rows) {
      if (trial.stratumOfRow()[row] != trial.stratumOfRow()[rows[0]]) {
        throw Refusal.of(
            "%s are in one cluster, but in different strata; by may name only what a whole cluster shares, so give the rest to balance",
            trial.naming().members(rows[0], row));
      }
      if (arm >= 0 && trial.settled()[row] >= 0 && trial.settled()[row] != arm) {
        throw Conflict.impossible(
            trial.naming().members(row)
                + " is in "
                + trial.naming().group().apply(trial.settled()[row])
                + " already, but their cluster or a pin is in "
                + trial.naming().group().apply(arm));
      }
      arm = Math.max(arm, trial.settled()[row]);
    }
    for (int row : rows) {
      settled[row] = arm;
    }
    count++;
    if (arm < 0) {
      open.add(rows);
    } else {
      settledCounts[trial.stratumOfRow()[rows[0]]][arm]++;
    }
  }

  /**
   * By stratum and arm, the open clusters that it gets on average: what the stratum still owes the
   * arm. If earlier waves gave some arm more than its share of a stratum, the arms' totals come
   * first.
   */
  double[][] expected(Buckets openByStratum) {
    double[][] owed = new double[settledCounts.length][];
    double[] totals = new double[trial.arms()];
    for (int stratum = 0; stratum < owed.length; stratum++) {
      int[] given = settledCounts[stratum];
      int all = openByStratum.size(stratum) + Arrays.stream(given).sum();
      owed[stratum] =
          IntStream.range(0, totals.length)
              .mapToDouble(arm -> all * trial.shares()[arm] - given[arm])
              .toArray();
      double[] own = owed[stratum];
      Arrays.setAll(totals, arm -> totals[arm] + own[arm]);
    }
    if (trial.sizes().length > 0 && Arrays.stream(totals).anyMatch(total -> total < -0.5)) {
      throw Conflict.impossible("earlier waves and pins have put more in an arm than its size");
    }
    boolean anyIsOver =
        Arrays.stream(owed)
            .flatMapToDouble(Arrays::stream)
            .anyMatch(cell -> cell < -Tolerances.EQUAL_SUMS);
    return anyIsOver
        ? Margins.fitted(
            owed, IntStream.range(0, owed.length).map(openByStratum::size).toArray(), totals)
        : owed;
  }
}
