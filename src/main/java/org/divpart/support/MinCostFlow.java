package org.divpart.support;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;

/**
 * The cheapest flow through a network, by the primal-dual method: Dijkstra's search for the prices,
 * and Dinic's for all the paths that are then free. After each solve the edges' limits are narrowed
 * to those of the cheapest flows, so a second solve breaks the ties of the first.
 */
public final class MinCostFlow {
  private static final int NONE = -1;
  private static final int WORK_PER_ARC = 12;

  private final int[] supplies;
  private final int[] firstArcs;

  /** Edge e is the arc 2e, and the way back is 2e + 1. */
  private final int[] nextArcs;

  private final int[] heads;
  private final int[] room;
  private final int[] costs;
  private final int[] least;
  private final int[] most;
  private final int[] prices;
  private final int[] excesses;
  private int edges;

  /** A node takes in its supply, or gives it out if that is negative; they add up to 0. */
  public MinCostFlow(int[] supplies, int mostEdges) {
    this.supplies = supplies;
    firstArcs = new int[supplies.length];
    Arrays.fill(firstArcs, NONE);
    nextArcs = new int[Memory.requireArray(2L * mostEdges, 5 * Integer.BYTES, "the network")];
    heads = new int[nextArcs.length];
    room = new int[nextArcs.length];
    costs = new int[nextArcs.length];
    least = new int[mostEdges];
    most = new int[mostEdges];
    prices = new int[supplies.length];
    excesses = new int[supplies.length];
  }

  /** Returns its number, which counts from 0. */
  public int addEdge(int from, int to, int leastFlow, int mostFlow) {
    link(2 * edges, from, to);
    link(2 * edges + 1, to, from);
    least[edges] = leastFlow;
    most[edges] = mostFlow;
    return edges++;
  }

  private void link(int arc, int from, int to) {
    heads[arc] = to;
    nextArcs[arc] = firstArcs[from];
    firstArcs[from] = arc;
  }

  public int flow(int edge) {
    return most[edge] - room[2 * edge];
  }

  /** False if there is no flow, or the effort ends first. No cost is negative. */
  public boolean minimise(IntUnaryOperator costOfEdge, Effort effort) {
    Arrays.fill(prices, 0);
    System.arraycopy(supplies, 0, excesses, 0, supplies.length);
    for (int edge = 0; edge < edges; edge++) {
      costs[2 * edge] = costOfEdge.applyAsInt(edge);
      costs[2 * edge + 1] = -costs[2 * edge];
      room[2 * edge] = most[edge] - least[edge];
      room[2 * edge + 1] = 0;
      excesses[heads[2 * edge]] += least[edge];
      excesses[heads[2 * edge + 1]] -= least[edge];
    }
    while (Arrays.stream(excesses).anyMatch(excess -> excess > 0)) {
      if (!effort.spend(4L * WORK_PER_ARC * edges) || !raisePrices()) {
        return false;
      }
      for (boolean pushed = true; pushed; ) {
        pushed = pushAlongFreePaths() && effort.spend(2L * WORK_PER_ARC * edges);
      }
    }
    for (int edge = 0; edge < edges; edge++) {
      if (reducedCost(2 * edge) != 0) {
        least[edge] = flow(edge);
        most[edge] = least[edge];
        room[2 * edge] = 0;
      }
    }
    return true;
  }

  private int reducedCost(int arc) {
    return costs[arc] + prices[heads[arc ^ 1]] - prices[heads[arc]];
  }

  /** Makes every cheapest path from an excess free; false if none leads to a lack. */
  private boolean raisePrices() {
    int[] distances = new int[prices.length];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int node = 0; node < prices.length; node++) {
      distances[node] = excesses[node] > 0 ? 0 : Integer.MAX_VALUE;
      if (excesses[node] > 0) {
        queue.add((long) node);
      }
    }
    int furthest = 0;
    boolean reachesALack = false;
    while (!queue.isEmpty()) {
      long entry = queue.remove();
      int node = (int) entry;
      if (entry >> Integer.SIZE == distances[node]) {
        furthest = distances[node];
        reachesALack |= excesses[node] < 0;
        for (int arc = firstArcs[node]; arc != NONE; arc = nextArcs[arc]) {
          if (room[arc] > 0 && furthest + reducedCost(arc) < distances[heads[arc]]) {
            distances[heads[arc]] = furthest + reducedCost(arc);
            queue.add((long) distances[heads[arc]] << Integer.SIZE | heads[arc]);
          }
        }
      }
    }
    for (int node = 0; node < prices.length; node++) {
      prices[node] += Math.min(furthest, distances[node]);
    }
    return reachesALack;
  }

  /** One blocking flow; false if nothing could be pushed. */
  private boolean pushAlongFreePaths() {
    int[] depths = depths();
    int[] untried = firstArcs.clone();
    int[] path = new int[prices.length];
    boolean pushed = false;
    for (int source = 0; source < prices.length; source++) {
      for (int length = 0; excesses[source] > 0 && untried[source] != NONE; ) {
        int node = length == 0 ? source : heads[path[length - 1]];
        int arc = untried[node];
        if (excesses[node] < 0) {
          push(source, node, path, length);
          pushed = true;
          length = 0;
        } else if (arc == NONE) {
          int back = path[--length];
          untried[heads[back ^ 1]] = nextArcs[back];
        } else if (room[arc] > 0
            && depths[heads[arc]] == depths[node] + 1
            && reducedCost(arc) == 0) {
          path[length++] = arc;
        } else {
          untried[node] = nextArcs[arc];
        }
      }
    }
    return pushed;
  }

  /** By node: the fewest free arcs that lead to it from an excess, or none. */
  private int[] depths() {
    int[] depths = new int[prices.length];
    int[] queue = new int[prices.length];
    int end = 0;
    for (int node = 0; node < prices.length; node++) {
      depths[node] = excesses[node] > 0 ? 0 : NONE;
      if (excesses[node] > 0) {
        queue[end++] = node;
      }
    }
    for (int at = 0; at < end; at++) {
      for (int arc = firstArcs[queue[at]]; arc != NONE; arc = nextArcs[arc]) {
        if (room[arc] > 0 && depths[heads[arc]] == NONE && reducedCost(arc) == 0) {
          depths[heads[arc]] = depths[queue[at]] + 1;
          queue[end++] = heads[arc];
        }
      }
    }
    return depths;
  }

  private void push(int source, int sink, int[] path, int length) {
    int amount = Math.min(excesses[source], -excesses[sink]);
    for (int step = 0; step < length; step++) {
      amount = Math.min(amount, room[path[step]]);
    }
    for (int step = 0; step < length; step++) {
      room[path[step]] -= amount;
      room[path[step] ^ 1] += amount;
    }
    excesses[source] -= amount;
    excesses[sink] += amount;
  }
}
