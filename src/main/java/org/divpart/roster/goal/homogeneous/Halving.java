package org.divpart.roster.goal.homogeneous;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The categories, with the one that has the fewest labels last. */
  private final List<Trait> labelled;

  /** By class: the seats that it has yet to fill in the first half. */
  private final int[] seats;

  private final int[] groupOfUnit;

  Halving(Grouping grouping, Spread spread, Points points) {
    this.grouping = grouping;
    this.points = points;
    labelled =
        spread.traits.stream()
            .filter(LabelTrait.class::isInstance)
            .sorted(Comparator.comparingInt(trait -> -trait.axes()))
            .toList();
    classOf = LikeUnits.butFor(grouping.units(), spread.features());
    seats = new int[classOf.length];
    groupOfUnit = new int[classOf.length];
  }

  /**
   * The group of each unit. The points learn the order of those.
   *
   * @param labelsFirst whether to keep equal labels together whatever the numbers are
   */
  int[] ofAll(boolean labelsFirst) {
    int[] units = IntStream.range(0, classOf.length).toArray();
    // Where the line cannot tell labels apart, equal ones should still be side by side.
    share(byLabels(units), IntStream.range(0, grouping.groups()).toArray(), labelsFirst);
    points.lineUp(Buckets.sorted(units, grouping.groups(), unit -> groupOfUnit[unit]));
    return groupOfUnit.clone();
  }

  /** The same, after each {@link Points#clique} has taken a group whose seats it fits. */
  int[] aroundCliques() {
    Map<List<Integer>, Deque<Integer>> free = new LinkedHashMap<>();
    for (int group = 0; group < grouping.groups(); group++) {
      free.computeIfAbsent(classes(unitsIn(group)), first -> new ArrayDeque<>()).add(group);
    }
    Arrays.fill(groupOfUnit, -1);
    for (int size :
        free.keySet().stream().mapToInt(List::size).filter(size -> size > 1).distinct().toArray()) {
      for (int unit = 0; unit < classOf.length; unit++) {
        int[] clique = groupOfUnit[unit] < 0 ? points.clique(unit, size) : new int[0];
        Deque<Integer> fitting = free.get(classes(Arrays.stream(clique)));
        if (clique.length > 0
            && fitting != null
            && !fitting.isEmpty()
            && Arrays.stream(clique).allMatch(each -> groupOfUnit[each] < 0)) {
          int group = fitting.remove();
          Arrays.stream(clique).forEach(each -> groupOfUnit[each] = group);
        }
      }
    }
    share(
        IntStream.range(0, classOf.length).filter(unit -> groupOfUnit[unit] < 0).toArray(),
        free.values().stream().flatMap(Deque::stream).mapToInt(group -> group).sorted().toArray(),
        true);
    return groupOfUnit.clone();
  }

  private IntStream unitsIn(int group) {
    return IntStream.range(0, grouping.unitsIn(group)).map(place -> grouping.unitAt(group, place));
  }

  private List<Integer> classes(IntStream units) {
    return units.map(unit -> classOf[unit]).sorted().boxed().toList();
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

  private void share(int[] units, int[] groups, boolean labelsFirst) {
    if (groups.length == 1 || units.length == 0) {
      Arrays.stream(units).forEach(unit -> groupOfUnit[unit] = groups[0]);
      return;
    }
    int[] half = Arrays.copyOf(groups, groups.length / 2);
    Arrays.stream(half).flatMap(this::unitsIn).forEach(unit -> seats[classOf[unit]]++);
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder second = IntStream.builder();
    int[] line = points.alongTheirLength(units);
    for (int unit : labelsFirst ? byLabels(line) : line) {
      (seats[classOf[unit]] > 0 ? first : second).add(unit);
      seats[classOf[unit]] = Math.max(0, seats[classOf[unit]] - 1);
    }
    share(first.build().toArray(), half, labelsFirst);
    share(
        second.build().toArray(),
        Arrays.copyOfRange(groups, half.length, groups.length),
        labelsFirst);
  }
}
