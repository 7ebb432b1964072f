package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.divpart.support.Effort;
import org.divpart.support.Memory;
import org.divpart.support.MinCostFlow;
import org.divpart.support.SplitMix;

/**
 * The best seats for members whom only a {@link Room} binds, as a flow. The ranks are settled one
 * after another, from the last. A member who gets no group that they named passes through their
 * section's hub, which keeps the network as small as the input.
 */
final class Seating {
  /**
   * Who may sit where.
   *
   * @param pins each row's group, or −1
   * @param sectionOfRow each row's section
   * @param sections how many there are
   * @param admitted by group, the sections whose members may be in it
   * @param barred the choices that members do not get
   * @param least each group's least size
   * @param most its greatest
   */
  record Room(
      int[] pins,
      int[] sectionOfRow,
      int sections,
      BitSet[] admitted,
      Set<Long> barred,
      int[] least,
      int[] most) {}

  private static final int HUB = -1;

  private final Rankings rankings;
  private final Room room;
  private final int[] rows;
  private final MinCostFlow network;

  /** By edge of a member: its place in the rows, its group or the hub, and its rank. */
  private final int[] placeOf;

  private final int[] groupOf;
  private final int[] rankOf;
  private final int groups;
  private int memberEdges;

  /** The nodes are the members in the order of these rows, the groups, the hubs and a sink. */
  private Seating(Rankings rankings, Room room, int[] rows) {
    this.rankings = rankings;
    this.room = room;
    this.rows = rows;
    groups = room.least.length;
    int firstHub = rows.length + groups;
    int sink = firstHub + room.sections;
    int[] supplies = new int[sink + 1];
    Arrays.fill(supplies, 0, rows.length, 1);
    supplies[sink] = -rows.length;
    placeOf =
        new int
            [Memory.requireArray(
                (rankings.choices().size() + 1L) * rows.length, 3 * Integer.BYTES, "the choices")];
    groupOf = new int[placeOf.length];
    rankOf = new int[placeOf.length];
    network =
        new MinCostFlow(
            supplies,
            Memory.requireArray(
                placeOf.length + (room.sections + 1L) * groups, Integer.BYTES, "the choices"));
    for (int place = 0; place < rows.length; place++) {
      int pin = room.pins[rows[place]];
      for (int[] choices : rankings.choices()) {
        if (pin < 0 && choices[rows[place]] >= 0 && choices[rows[place]] < groups) {
          offer(place, choices[rows[place]]);
        }
      }
      offer(place, pin < 0 ? HUB : pin);
    }
    for (int section = 0; section < room.sections; section++) {
      for (int group = 0; group < groups; group++) {
        network.addEdge(
            firstHub + section,
            rows.length + group,
            0,
            room.admitted[group].get(section) ? rows.length : 0);
      }
    }
    for (int group = 0; group < groups; group++) {
      network.addEdge(rows.length + group, sink, room.least[group], room.most[group]);
    }
  }

  /** One number for a member's choice of a group. */
  static long choice(int row, int group) {
    return (long) row << Integer.SIZE | group;
  }

  private void offer(int place, int group) {
    int row = rows[place];
    int section = room.sectionOfRow[row];
    if (group == HUB
        || room.admitted[group].get(section)
            && (room.barred.isEmpty() || !room.barred.contains(choice(row, group)))) {
      int edge =
          network.addEdge(place, rows.length + (group == HUB ? groups + section : group), 0, 1);
      placeOf[edge] = place;
      groupOf[edge] = group;
      rankOf[edge] =
          group != HUB ? rankings.rank(row, group) : rankings.namedAny(row) ? rankings.last() : 0;
      memberEdges++;
    }
  }

  /**
   * The group of each row; nothing if the sizes cannot be met, or the effort ends first.
   *
   * @param random draws who is served first among equals
   */
  static Optional<int[]> best(Rankings rankings, Room room, SplitMix random, Effort effort) {
    return new Seating(rankings, room, random.permutation(rankings.members()))
        .solve(random, effort);
  }

  private Optional<int[]> solve(SplitMix random, Effort effort) {
    for (int rank = rankings.last(); rank > 0; rank--) {
      int costly = rank;
      if (!network.minimise(edge -> edge < memberEdges && rankOf[edge] == costly ? 1 : 0, effort)) {
        return Optional.empty();
      }
    }
    int[][] spare = new int[room.sections][];
    for (int section = 0; section < spare.length; section++) {
      int first = memberEdges + section * groups;
      spare[section] =
          IntStream.range(0, groups)
              .flatMap(group -> IntStream.range(0, network.flow(first + group)).map(seat -> group))
              .toArray();
      random.shuffle(spare[section], 0, spare[section].length);
    }
    int[] taken = new int[spare.length];
    int[] groupOfRow = new int[rows.length];
    for (int edge = 0; edge < memberEdges; edge++) {
      if (network.flow(edge) > 0) {
        int row = rows[placeOf[edge]];
        int section = room.sectionOfRow[row];
        groupOfRow[row] = groupOf[edge] == HUB ? spare[section][taken[section]++] : groupOf[edge];
      }
    }
    return Optional.of(groupOfRow);
  }
}
