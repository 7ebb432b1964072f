package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.LikeUnits;
import org.divpart.roster.model.Units;
import org.divpart.support.Buckets;

/**
 * A start with like members together: the groups are halved again and again, and the units along
 * with them. A unit takes only the seat of one that the rules and the earlier goals cannot tell
 * from it, so those lose nothing.
 */
final class Halving {
  private final Grouping grouping;
  private final Points points;
  private final int[] classOf;

  /** By class: the seats that it has yet to fill in the first half. */
  private final int[] seats;

  private final int[] groupOfUnit;
  private final IntStream.Builder lineUp = IntStream.builder();

  private Halving(Grouping grouping, Spread spread, Points points) {
    this.grouping = grouping;
    this.points = points;
    Units units = grouping.units();
    classOf = LikeUnits.butFor(units, spread.features());
    seats = new int[units.count()];
    groupOfUnit = new int[units.count()];
  }

  /** The group of each unit. The points learn the order that it ends with. */
  static int[] of(Grouping grouping, Spread spread, Points points) {
    Halving halving = new Halving(grouping, spread, points);
    int[] units = IntStream.range(0, grouping.units().count()).toArray();
    // Where the line cannot tell labels apart, equal ones should still be side by side.
    for (Trait trait : spread.traits) {
      units =
          Buckets.sorted(
              units,
              trait.axes() + 1,
              unit ->
                  1 + trait.axis(grouping.units().exampleRows(grouping.units().kindOf(unit))[0]));
    }
    halving.share(units, 0, grouping.groups());
    points.lineUp(halving.lineUp.build().toArray());
    return halving.groupOfUnit;
  }

  private void share(int[] units, int from, int to) {
    if (to - from == 1 || units.length == 0) {
      Arrays.stream(units).forEach(lineUp.andThen(unit -> groupOfUnit[unit] = from));
      return;
    }
    int middle = (from + to) / 2;
    for (int group = from; group < middle; group++) {
      for (int place = 0; place < grouping.unitsIn(group); place++) {
        seats[classOf[grouping.unitAt(group, place)]]++;
      }
    }
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder second = IntStream.builder();
    for (int unit : points.alongTheirLength(units)) {
      (seats[classOf[unit]] > 0 ? first : second).add(unit);
      seats[classOf[unit]] = Math.max(0, seats[classOf[unit]] - 1);
    }
    share(first.build().toArray(), from, middle);
    share(second.build().toArray(), middle, to);
  }
}
