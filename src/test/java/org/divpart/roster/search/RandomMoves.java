package org.divpart.roster.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;

/** Makes random moves as the search does, and compares what the demands expect with a recount. */
public final class RandomMoves {
  private static final int MOST_UNITS = 4;
  private static final double ROUNDING = 1e-6;

  private RandomMoves() {}

  /** The demands that expected wrongly. A move that one forbids outright is not made. */
  public static List<String> faults(
      Grouping grouping, SizeLimits limits, List<Demands> all, int moves, Random random) {
    List<String> faults = new ArrayList<>();
    Exchange move = new Exchange(grouping);
    all.forEach(Demands::total);
    for (int made = 0; made < moves; made++) {
      move.begin(random.nextInt(grouping.groups()), random.nextInt(grouping.groups()));
      random
          .ints(MOST_UNITS, 0, grouping.units().count())
          .filter(
              unit ->
                  grouping.groupOf(unit) == move.home() || grouping.groupOf(unit) == move.away())
          .forEach(move::add);
      boolean empties = move.sizeAfter(move.home()) == 0 || move.sizeAfter(move.away()) == 0;
      if (move.isEmpty()
          || empties && !limits.mayClose()
          || !Double.isFinite(all.stream().mapToDouble(each -> each.weigh(move)).sum())) {
        continue;
      }
      move.make();
      for (Demands each : all) {
        each.follow(move);
        double expected = each.total();
        each.changed();
        if (Math.abs(expected - each.total()) > ROUNDING * (1 + expected)) {
          faults.add(each.getClass().getName() + ": " + expected + " for " + each.total());
        }
      }
    }
    return faults;
  }
}
