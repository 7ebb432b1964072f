package org.divpart.roster.goal.totals;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Tracker;

/**
 * A figure that should be low, and that depends only on some <em>totals</em> in each group. Every
 * member adds an amount to a few of those.
 */
public interface Formula {
  /** Is shown what a member adds to one total. */
  interface AmountVisitor {
    void visit(int total, double amount);
  }

  /** Members who agree in all of these add the same amounts. */
  List<Feature> features();

  /** How many totals a group has. */
  int totals();

  void showAmounts(int row, AmountVisitor visitor);

  /** The figure of groups with these totals and sizes. */
  double figure(double[][] totals, int[] sizes);

  /** A figure that no grouping within the limits and the rules is below. */
  double bound();

  /** It keeps every grouping whose figure is at most this one, and perhaps others. */
  Pruner atMost(double figure, KindAmounts amounts);

  Tracker track(FormulaCriterion criterion, Grouping grouping);

  /** See {@link Criterion#safeguards}. The goal has this level, or 0. */
  default List<Criterion> safeguards(double enough) {
    return List.of();
  }

  /** See {@link Criterion#firstTieBreaks}. */
  default List<Criterion> tieBreaks() {
    return List.of();
  }

  default double figureOf(Recount rows) {
    return figure(totalsIn(rows), rows.sizes());
  }

  /** Each group's totals, counted afresh from the rows. */
  default double[][] totalsIn(Recount rows) {
    double[][] totals = new double[rows.groups()][totals()];
    AmountVisitor[] adders = new AmountVisitor[totals.length];
    Arrays.setAll(
        adders, group -> (AmountVisitor) (total, amount) -> totals[group][total] += amount);
    for (int row = 0; row < rows.groupOfRow().length; row++) {
      showAmounts(row, adders[rows.groupOf(row)]);
    }
    return totals;
  }
}
