package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

  /** The categories, with the one that has the fewest labels last. */
  private final List<Trait> labelled;

  private final boolean labelsFirst;

  private Halving(Grouping grouping, Spread spread, Points points, boolean labelsFirst) {
    this.labelsFirst = labelsFirst;
    labelled =
        spread.traits.stream()
            .filter(LabelTrait.class::isInstance)
            .sorted(Comparator.comparingInt(trait -> -trait.axes()))
            .toList();
    this.grouping = grouping;
    this.points = points;
    Units units = grouping.units();
    classOf = LikeUnits.butFor(units, spread.features());
    seats = new int[units.count()];
    groupOfUnit = new int[units.count()];
  }

  /**
   * The group of each unit. The points learn the order that it ends with.
   *
   * @param labelsFirst whether to keep equal labels together whatever the numbers are
   */
  static int[] of(Grouping grouping, Spread spread, Points points, boolean labelsFirst) {
    Halving halving = new Halving(grouping, spread, points, labelsFirst);
    // Where the line cannot tell labels apart, equal ones should still be side by side.
    int[] units = halving.byLabels(IntStream.range(0, grouping.units().count()).toArray());
    halving.share(units, 0, grouping.groups());
    points.lineUp(halving.lineUp.build().toArray());
    return halving.groupOfUnit;
  }

  private int[] byLabels(int[] some) {
    Units units = grouping.units();
    int[] sorted = some;
    for (Trait trait : labelled) {
      sorted =
          Buckets.sorted(
              sorted,
              trait.axes() + 1,
              unit -> 1 + trait.axis(units.exampleRows(units.kindOf(unit))[0]));
    }
    return sorted;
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
    int[] line = points.alongTheirLength(units);
    for (int unit : labelsFirst ? byLabels(line) : line) {
      (seats[classOf[unit]] > 0 ? first : second).add(unit);
      seats[classOf[unit]] = Math.max(0, seats[classOf[unit]] - 1);
    }
    share(first.build().toArray(), from, middle);
    share(second.build().toArray(), middle, to);
  }
}
