package org.divpart.roster.deal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;

/** First groupings of the units, for the searches to improve. */
public final class Starts {
  private Starts() {}

  /** Places the units of a roster without rules as one attribute's partition says. */
  public static int[] fromPlaces(Units units, int attribute, Places places) {
    int[] groupOfUnit = new int[units.count()];
    int place = 0;
    for (int kind : units.kindsInOrder(attribute)) {
      System.arraycopy(
          places.groups(), place, groupOfUnit, units.firstUnit(kind), units.copies(kind));
      place += units.copies(kind);
    }
    return groupOfUnit;
  }

  /**
   * Places the pinned units, then the blocks from the largest where there is most room, then deals
   * the single members in turn, sorted by their labels. Only the pins are sure to be kept.
   */
  public static int[] dealt(Units units, SizeLimits limits) {
    int[] groupOfUnit = new int[units.count()];
    int[] room = limits.nearestToEven();
    List<Integer> blocks = new ArrayList<>();
    int[] order = units.kindsInOrder(0);
    for (int kind : order) {
      if (units.pin(kind) >= 0) {
        groupOfUnit[units.firstUnit(kind)] = units.pin(kind);
        room[units.pin(kind)] -= units.size(kind);
      } else if (units.size(kind) > 1) {
        blocks.add(kind);
      }
    }
    placeBlocks(units, blocks, room, groupOfUnit);
    int[] open = IntStream.range(0, room.length).filter(group -> room[group] > 0).toArray();
    int count = open.length;
    int kept = 0;
    int turn = 0;
    for (int kind : order) {
      for (int copy = 0;
          units.pin(kind) < 0 && units.size(kind) == 1 && copy < units.copies(kind);
          copy++) {
        int group = count == 0 ? turn++ % room.length : open[turn++];
        groupOfUnit[units.firstUnit(kind) + copy] = group;
        if (count > 0 && --room[group] > 0) {
          open[kept++] = group;
        }
        if (turn == count) {
          count = kept;
          kept = 0;
          turn = 0;
        }
      }
    }
    return groupOfUnit;
  }

  private static void placeBlocks(Units units, List<Integer> kinds, int[] room, int[] groupOfUnit) {
    if (kinds.isEmpty()) {
      return;
    }
    kinds.sort(Comparator.comparingInt(kind -> -units.size(kind)));
    PriorityQueue<Integer> roomiest =
        new PriorityQueue<>(
            (one, other) ->
                room[one] != room[other] ? Integer.compare(room[other], room[one]) : one - other);
    IntStream.range(0, room.length).forEach(roomiest::add);
    for (int kind : kinds) {
      for (int copy = 0; copy < units.copies(kind); copy++) {
        int group = roomiest.remove();
        groupOfUnit[units.firstUnit(kind) + copy] = group;
        room[group] -= units.size(kind);
        roomiest.add(group);
      }
    }
  }
}
