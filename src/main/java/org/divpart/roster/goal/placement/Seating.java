package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.support.Effort;
import org.divpart.support.Memory;
import org.divpart.support.MinCostFlow;
import org.divpart.support.SplitMix;

/**
 * The best seats for members whom only sizes and pins bind, as a flow. The ranks are settled one
 * after another, from the last. A member who gets no group that they named passes through a hub,
 * which keeps the network as small as the input.
 */
final class Seating {
  private final Rankings rankings;
  private final int[] rows;
  private final MinCostFlow network;

  /** By edge of a member: its place in the rows, its group or −1 for the hub, and its rank. */
  private final int[] placeOf;

  private final int[] groupOf;
  private final int[] rankOf;
  private final int groups;
  private int memberEdges;

  private Seating(Rankings rankings, int[] rows, int[] pins, int[] least, int[] most) {
    this.rankings = rankings;
    this.rows = rows;
    groups = least.length;
    int hub = rows.length + groups;
    int[] supplies = new int[hub + 2];
    Arrays.fill(supplies, 0, rows.length, 1);
    supplies[hub + 1] = -rows.length;
    placeOf =
        new int
            [Memory.requireArray(
                (rankings.last() + 1L) * rows.length, 3 * Integer.BYTES, "the choices")];
    groupOf = new int[placeOf.length];
    rankOf = new int[placeOf.length];
    network = new MinCostFlow(supplies, placeOf.length + 2 * groups);
    for (int place = 0; place < rows.length; place++) {
      int pin = pins[rows[place]];
      for (int[] choices : rankings.choices()) {
        if (pin < 0 && choices[rows[place]] >= 0 && choices[rows[place]] < groups) {
          offer(place, choices[rows[place]]);
        }
      }
      offer(place, pin);
    }
    for (int group = 0; group < groups; group++) {
      network.addEdge(hub, rows.length + group, 0, rows.length);
      network.addEdge(rows.length + group, hub + 1, least[group], most[group]);
    }
  }

  private void offer(int place, int group) {
    int edge = network.addEdge(place, rows.length + (group < 0 ? groups : group), 0, 1);
    placeOf[edge] = place;
    groupOf[edge] = group;
    rankOf[edge] =
        group >= 0
            ? rankings.rank(rows[place], group)
            : rankings.namedAny(rows[place]) ? rankings.last() : 0;
    memberEdges++;
  }

  /**
   * The group of each row; nothing if the sizes cannot be met, or the effort ends first.
   *
   * @param pins each row's group, or −1
   * @param random draws who is served first among equals
   */
  static Optional<int[]> best(
      Rankings rankings, int[] pins, int[] least, int[] most, SplitMix random, Effort effort) {
    return new Seating(rankings, random.permutation(rankings.members()), pins, least, most)
        .solve(random, effort);
  }

  private Optional<int[]> solve(SplitMix random, Effort effort) {
    for (int rank = rankings.last(); rank > 0; rank--) {
      int costly = rank;
      if (!network.minimise(edge -> edge < memberEdges && rankOf[edge] == costly ? 1 : 0, effort)) {
        return Optional.empty();
      }
    }
    int[] spare =
        IntStream.range(0, groups)
            .flatMap(
                group ->
                    IntStream.range(0, network.flow(memberEdges + 2 * group)).map(seat -> group))
            .toArray();
    random.shuffle(spare, 0, spare.length);
    int[] groupOfRow = new int[rows.length];
    for (int edge = 0, taken = 0; edge < memberEdges; edge++) {
      if (network.flow(edge) > 0) {
        groupOfRow[rows[placeOf[edge]]] = groupOf[edge] < 0 ? spare[taken++] : groupOf[edge];
      }
    }
    return Optional.of(groupOfRow);
  }
}
