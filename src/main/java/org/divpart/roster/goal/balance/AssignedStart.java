package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.goal.balance.Layers.Layer;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.objective.Task;
import org.divpart.support.Effort;
import org.divpart.support.LinearAssignment;
import org.divpart.support.SplitMix;

/**
 * Deals the units afresh, by assignment-based anticlustering (Baumann and others, 2026): {@link
 * Layers} in turn, each unit where it draws the group's centroid back most. Every unit takes the
 * place of one that differs only in its numbers, so sizes, categories and rules stay as they are.
 *
 * <p>A layer is assigned in {@link Batch}es, as large as the work allows. A group soon forgets its
 * early layers, so the last ones get the largest batches.
 */
final class AssignedStart {
  private static final int SMALLEST_BATCH = 16;
  private static final int LARGEST_BATCH = 1024;

  /** A group remembers about this many layers for each square root of the columns. */
  private static final double LAYERS_REMEMBERED = 3;

  /** The batches of the layers before those are this many times smaller. */
  private static final int EARLY_DIVISOR = 4;

  /** The work has a base, and a part for each value that grows with the groups up to a limit. */
  private static final long WORK = 240_000_000;

  private static final long LEAST_WORK_PER_VALUE = 6;
  private static final long MOST_WORK_PER_VALUE = 27;
  private static final int GROUPS_PER_WORK = 330;
  private static final double SHARE_OF_THE_EFFORT = 0.6;

  /** What the exchanges that follow may take, as a share of the work of the deal. */
  private static final double SHARE_FOR_EXCHANGES = 0.42;

  private final Task task;
  private final int[] classOf;
  private final Grouping grouping;
  private final UnitScores scores;
  private final SplitMix random;
  private final Effort effort;
  private final Layers layers;
  private final Batch batch;
  private final int columns;
  private final int[] groupOfUnit;

  /** By group and column: the sums so far, with each open place counted at its layer's mean. */
  private final float[] sums;

  /** Of the last whole batch: its size, and the work for each pair of a group and a unit. */
  private int lastSize = SMALLEST_BATCH;

  private double workPerPair = 1;

  AssignedStart(Task task, UnitScores scores, int[] classOf) {
    this.task = task;
    this.classOf = classOf;
    grouping = task.workspace().grouping();
    this.scores = scores;
    random = task.workspace().random();
    effort = task.effort();
    columns = scores.columns;
    layers = new Layers(grouping, scores, classOf, random, effort);
    batch = new Batch(Math.min(LARGEST_BATCH, grouping.groups()), columns);
    groupOfUnit = grouping.snapshot();
    sums = new float[grouping.groups() * columns];
  }

  /** The group of each unit; as it is now, if the effort ends first. */
  int[] deal() {
    long perValue =
        Math.min(MOST_WORK_PER_VALUE, LEAST_WORK_PER_VALUE + grouping.groups() / GROUPS_PER_WORK);
    long work =
        Math.min(effort.share(SHARE_OF_THE_EFFORT), WORK + perValue * groupOfUnit.length * columns);
    countOpenPlaces();
    long end = effort.spent() + work;
    int left = groupOfUnit.length;
    for (Layer layer : layers.all) {
      float[] mean = layers.mean(layers.order, layer.start(), layer.end());
      random.shuffle(layers.places, layer.start(), layer.end());
      random.shuffle(layers.order, layer.start(), layer.end());
      for (int from = layer.start(); from < layer.end() && !effort.exhausted(); ) {
        int size = sizeOfNext(layer.end() - from, left, end - effort.spent());
        assign(from, from + size, mean);
        from += size;
        left -= size;
      }
    }
    return left > 0
        ? grouping.snapshot()
        : effort.within(
            (long) (SHARE_FOR_EXCHANGES * work),
            new CyclicExchanges(task, groupOfUnit, scores, classOf)::run);
  }

  /** Only the layers that some groups lack tell the groups apart, and all sums add up to 0. */
  private void countOpenPlaces() {
    float[] shared = new float[columns];
    for (Layer layer : layers.all) {
      int size = layer.end() - layer.start();
      if (size < grouping.groups()) {
        float[] mean = layers.mean(layers.order, layer.start(), layer.end());
        Arrays.stream(layers.places, layer.start(), layer.end()).forEach(group -> add(mean, group));
        for (int column = 0; column < columns; column++) {
          shared[column] -= mean[column] * size / grouping.groups();
        }
      }
    }
    IntStream.range(0, grouping.groups()).forEach(group -> add(shared, group));
  }

  /** An assignment's work depends on the numbers, so batches grow by steps, and are measured. */
  private int sizeOfNext(int leftInLayer, int left, long work) {
    double late = LAYERS_REMEMBERED * Math.sqrt(columns) * grouping.groups();
    double weighted = Math.min(left, late) + Math.max(0, left - late) / EARLY_DIVISOR;
    double afforded = work / (weighted * workPerPair) / (left > late ? EARLY_DIVISOR : 1);
    int most =
        (int) Math.max(SMALLEST_BATCH, Math.min(Math.min(LARGEST_BATCH, 2 * lastSize), afforded));
    int batches =
        Math.max(
            (leftInLayer + LARGEST_BATCH - 1) / LARGEST_BATCH,
            (int) Math.round((double) leftInLayer / most));
    return leftInLayer / batches;
  }

  private void assign(int from, int to, float[] mean) {
    batch.clear();
    for (int at = from; at < to; at++) {
      int place = batch.add(grouping.size(layers.places[at]));
      float[] given = batch.given[place];
      int start = grouping.units().kindOf(layers.order[at]) * columns;
      for (int column = 0; column < columns; column++) {
        given[column] = scores.sums[start + column] - mean[column];
      }
      System.arraycopy(sums, layers.places[at] * columns, batch.held[place], 0, columns);
    }
    long before = effort.spent();
    LinearAssignment best = batch.solve(effort);
    if (2 * batch.size() >= lastSize) {
      lastSize = batch.size();
      workPerPair = (effort.spent() - before) / ((double) lastSize * lastSize);
    }
    for (int at = from; at < to; at++) {
      int chosen = best.columnOf(at - from);
      groupOfUnit[layers.order[from + chosen]] = layers.places[at];
      add(batch.given[chosen], layers.places[at]);
    }
  }

  private void add(float[] vector, int group) {
    for (int column = 0, start = group * columns; column < vector.length; column++) {
      sums[start + column] += vector[column];
    }
  }
}
