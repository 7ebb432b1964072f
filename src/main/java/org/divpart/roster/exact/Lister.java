package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Lists the groups that the pruners accept and that are cheap at some prices, without looking at
 * most of the others. A group's <em>leader</em> is the first unit to join it. Each leader has a
 * quota of its cheapest groups, so that a short list still serves everyone.
 */
final class Lister {
  /**
   * What a search for groups found.
   *
   * @param candidates the groups
   * @param least what the groups of any answer cost together at the least; it is never positive
   * @param isComplete whether no group within the limit was left out
   */
  record Listing(List<Candidate> candidates, double least, boolean isComplete) {}

  /** A leader's quota, shared among the families, and the least in each. */
  private static final int QUOTA = 8;

  private static final int LEAST_QUOTA = 2;

  final PairCosts pairCosts;
  private final Programme programme;
  private final Effort effort;
  private final PartialGroup group;
  private final int largest;
  private final int[] sizes;
  private final int[] units;

  /** The first follows the prices, and each of the others a budget that one group could spend. */
  private final CostFloor[] floors;

  /** By the number of units that have joined: the rows of those that may follow. */
  private final int[][] next;

  private final int[] unsorted;
  private double[] prices = new double[0];
  private final PriorityQueue<Candidate> found =
      new PriorityQueue<>(Comparator.comparingDouble(each -> -each.cost(prices)));
  private int family;
  private int quota;
  private boolean isComplete;

  Lister(Programme programme, Effort effort) {
    this.programme = programme;
    this.effort = effort;
    group = new PartialGroup(programme.units);
    pairCosts = new PairCosts(programme, effort);
    long[] supply = programme.supply;
    largest = programme.limits.largest();
    sizes = new int[programme.firstFamily];
    Arrays.setAll(
        sizes, row -> row < programme.firstKind ? 0 : programme.units.size(programme.kind(row)));
    units =
        IntStream.range(programme.firstKind, programme.firstFamily)
            .flatMap(
                row ->
                    IntStream.generate(() -> row)
                        .limit(Math.min(supply[row], largest / sizes[row])))
            .toArray();
    next = new int[largest + 1][units.length];
    unsorted = new int[units.length];
    int[] small = IntStream.of(pairCosts.budgets).filter(row -> supply[row] < largest).toArray();
    floors = new CostFloor[1 + small.length];
    for (int each = 0; each < small.length; each++) {
      double[] ofOneBudget = new double[supply.length];
      ofOneBudget[small[each]] = 1;
      floors[1 + each] = new CostFloor(pairCosts, ofOneBudget, units, sizes, largest);
      floors[1 + each].limit = supply[small[each]] + 0.5; // costs are whole, and halves are exact
    }
  }

  /** The groups within the limit: so many quotas for each leader, while there is room. */
  Listing list(double[] atPrices, double limit, int quotas, int room) {
    prices = atPrices;
    isComplete = true;
    floors[0] = new CostFloor(pairCosts, prices, units, sizes, largest);
    SizeLimits limits = programme.limits;
    List<Candidate> all = new ArrayList<>();
    double least = 0;
    int usual = Math.max(LEAST_QUOTA, QUOTA / (prices.length - programme.firstFamily));
    for (family = programme.firstFamily; family < prices.length; family++) {
      Arrays.stream(floors).forEach(floor -> floor.start(family));
      int groups = (int) programme.supply[family];
      int example = programme.example(family);
      List<Double> cheapest = new ArrayList<>();
      if (limits.fewestIn(example) == 0) {
        all.add(new Candidate(new int[] {family}, new int[] {1}));
        cheapest.addAll(Collections.nCopies(groups, prices[family]));
      }
      for (int size = Math.max(1, limits.min(example)); size <= limits.max(example); size++) {
        group.as(example, size);
        for (int place = 0, count = lineUp(size); place < count; place++) {
          quota = Math.min(quotas * usual, room - all.size());
          floors[0].limit = limit;
          extend(0, place, count, size, 0);
          double cost =
              found.stream()
                  .mapToDouble(each -> each.cost(prices))
                  .reduce(floors[0].limit, Math::min);
          cheapest.addAll(Collections.nCopies((int) programme.supply[next[0][place]], cost));
          while (!found.isEmpty()) {
            all.add(found.remove());
          }
        }
      }
      // No unit leads two of an answer's groups.
      least +=
          cheapest.stream().sorted().limit(groups).mapToDouble(cost -> Math.min(0, cost)).sum();
    }
    return new Listing(all, least, isComplete && !effort.exhausted());
  }

  /** Lines up the units that may join an empty group, from the most promising, and counts them. */
  private int lineUp(int size) {
    int[] rows =
        Arrays.stream(units).filter(row -> sizes[row] <= size && mayJoinAlone(row)).toArray();
    int[] order =
        Argsort.rising(
            Arrays.stream(rows).mapToDouble(row -> floors[0].promise(row, size)).toArray());
    IntStream.range(0, order.length).forEach(place -> next[0][place] = rows[order[place]]);
    return order.length;
  }

  private boolean mayJoinAlone(int row) {
    boolean may =
        effort.spend(RosterWork.JOIN_GROUP) & programme.join(group, programme.kind(row), 1);
    group.add(programme.kind(row), -1);
    return may;
  }

  /** Lists the groups in which the unit at this place is the next to join, and none before it. */
  private void extend(int depth, int place, int count, int roomBefore, double sunkBefore) {
    int row = next[depth][place];
    if (place > 0 && next[depth][place - 1] == row) {
      return; // a like unit has been tried
    }
    int room = roomBefore - sizes[row];
    int[] after = next[depth + 1];
    int kept = room == 0 ? 0 : count - place - 1;
    System.arraycopy(next[depth], place + 1, after, 0, kept);
    for (CostFloor floor : floors) {
      kept =
          effort.spend(RosterWork.narrowUnits(kept, room))
              ? floor.narrow(depth, row, after, kept, room, floor == floors[0] ? sunkBefore : 0)
              : -1;
      if (kept < 0) {
        return;
      }
    }
    effort.spend(RosterWork.JOIN_GROUP);
    if (programme.join(group, programme.kind(row), 1)) {
      if (room == 0) {
        consider();
      }
      double sunk = 0;
      for (int budget = 0; budget < programme.budgeted.size() && room > 0; budget++) {
        sunk += prices[budget] * programme.budgeted.get(budget).sunkCost(group);
      }
      for (int later = 0, thrifty = putThriftyFirst(after, kept); later < thrifty; later++) {
        extend(depth + 1, later, kept, room, sunk);
      }
    }
    group.add(programme.kind(row), -1);
  }

  /** Goes by the floor to which the fewest are thrifty. Only they need be tried as the next. */
  private int putThriftyFirst(int[] rows, int count) {
    CostFloor strictest = floors[0];
    int fewest = count;
    for (CostFloor floor : floors) {
      int thrifty = 0;
      for (int place = 0; place < count; place++) {
        thrifty += floor.isThrifty(rows[place]) ? 1 : 0;
      }
      strictest = thrifty < fewest ? floor : strictest;
      fewest = Math.min(fewest, thrifty);
    }
    System.arraycopy(rows, 0, unsorted, 0, count);
    for (int place = 0, front = 0, back = fewest; place < count; place++) {
      rows[strictest.isThrifty(unsorted[place]) ? front++ : back++] = unsorted[place];
    }
    return fewest;
  }

  private void consider() {
    Candidate candidate = programme.candidate(group, family, programme.supply, effort);
    if (candidate != null && candidate.cost(prices) <= floors[0].limit) {
      found.add(candidate);
      if (found.size() > quota) {
        floors[0].limit = found.remove().cost(prices) - Tolerances.TIE_NUDGE;
        isComplete = false;
      }
    }
  }
}
