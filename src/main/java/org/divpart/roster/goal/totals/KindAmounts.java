package org.divpart.roster.goal.totals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.model.Units;
import org.divpart.support.IndexSet;

/** What one unit of each kind adds to its group's totals, as a sparse table. */
public final class KindAmounts {
  public final Units units;

  /** By kind: its first entry. By entry: which total, and how much. */
  private final int[] starts;

  private final int[] totals;
  private final double[] amounts;
  private final double[] ofOneGroup;

  KindAmounts(Units units, Formula formula) {
    this.units = units;
    starts = new int[units.kinds() + 1];
    ofOneGroup = new double[formula.totals()];
    IntStream.Builder whichTotals = IntStream.builder();
    DoubleStream.Builder howMuch = DoubleStream.builder();
    IndexSet touched = new IndexSet(ofOneGroup.length);
    Formula.AmountVisitor adder =
        (total, amount) -> {
          touched.set(total, true);
          ofOneGroup[total] += amount;
        };
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int row : units.exampleRows(kind)) {
        formula.showAmounts(row, adder);
      }
      starts[kind + 1] = starts[kind] + touched.size();
      while (!touched.isEmpty()) {
        int total = touched.removeLast();
        whichTotals.add(total);
        howMuch.add(ofOneGroup[total]);
        ofOneGroup[total] = 0;
      }
    }
    totals = whichTotals.build().toArray();
    amounts = howMuch.build().toArray();
  }

  /** Adds so many units of a kind to some totals. */
  public void add(int kind, double copies, double[] to) {
    for (int entry = starts[kind]; entry < starts[kind + 1]; entry++) {
      to[totals[entry]] += copies * amounts[entry];
    }
  }

  /** What one unit of a kind would add to the sum of the squares of some totals. */
  public double squaresAdded(int kind, double[] to) {
    double added = 0;
    for (int entry = starts[kind]; entry < starts[kind + 1]; entry++) {
      added += amounts[entry] * (2 * to[totals[entry]] + amounts[entry]);
    }
    return added;
  }

  /** The totals of a group in an exact search. The array is used again by the next call. */
  public double[] totalsOf(PartialGroup group) {
    Arrays.fill(ofOneGroup, 0);
    for (int place = 0; place < group.labels(group.kinds()); place++) {
      int kind = group.label(group.kinds(), place);
      add(kind, (double) group.counts()[group.kinds()][kind], ofOneGroup);
    }
    return ofOneGroup;
  }
}
