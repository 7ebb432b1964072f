package org.divpart.roster.exact;

import java.util.stream.IntStream;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.Effort;

/** What the {@linkplain Pruner#isPairwise pairwise} pruners charge for one unit, and for two. */
final class PairCosts {
  /** The rows of those pruners' budgets. */
  final int[] budgets;

  /**
   * By budget and two rows. With a family's row first, it is the cost of a group of that one unit.
   * For two units, it is what they cost together beyond that.
   */
  private final double[][][] costs;

  PairCosts(Programme programme, Effort effort) {
    budgets =
        IntStream.range(0, programme.budgeted.size())
            .filter(row -> programme.budgeted.get(row).isPairwise())
            .toArray();
    int rows = programme.supply.length;
    int first = programme.firstFamily;
    costs = new double[budgets.length][rows][first];
    PartialGroup group = new PartialGroup(programme.units);
    for (int each = 0; each < budgets.length && effort.spend(RosterWork.costPairs(rows)); each++) {
      Pruner pruner = programme.budgeted.get(budgets[each]);
      double[][] table = costs[each];
      for (int row = programme.firstKind; row < first; row++) {
        group.add(programme.kind(row), 1);
        for (int family = rows - 1; family >= first; family--) {
          table[family][row] = pruner.cost(group.as(programme.example(family), rows));
        }
        for (int other = programme.supply[row] > 1 ? row : row - 1;
            other >= programme.firstKind;
            other--) {
          group.add(programme.kind(other), 1);
          table[row][other] = pruner.cost(group) - table[first][row] - table[first][other];
          table[other][row] = table[row][other];
          group.add(programme.kind(other), -1);
        }
        group.add(programme.kind(row), -1);
      }
    }
  }

  /** The sum of the costs at these prices, beside one row. */
  double[] at(double[] prices, int row, int width) {
    double[] sums = new double[width];
    for (int each = 0; each < budgets.length; each++) {
      for (int other = 0; other < width; other++) {
        sums[other] += prices[budgets[each]] * costs[each][row][other];
      }
    }
    return sums;
  }
}
