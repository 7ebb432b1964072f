package org.divpart.roster.model;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.index.Hill;
import org.divpart.index.Measure;
import org.divpart.roster.criteria.diversity.LeastDiverse;
import org.divpart.support.SparseCounter;

/** Units in groups, with each group's counts, costs and breaches of rules kept up to date. */
public final class Grouping {
  /** Above this order a running sum of costs loses too many digits. */
  private static final double MAX_RUNNING_ORDER = 4;

  private final Units units;
  private final Features features;
  private final Measure measure;
  private final int attributes;
  private final int[] groupOf;
  private final int[] placeOf;
  private final int[][] seated;
  private final int[] seatedCounts;
  private final int[] sizes;
  private final int[] breaches;
  private final CountTable[] tables;
  private final double[] costs;

  /** By attribute: the count that each cell should reach, or none. */
  private final int[][] blueprints;

  private final int[][] misfits;

  public Grouping(Units units, SizeLimits limits, Measure measure, int[] groupOfUnit) {
    this.units = units;
    this.measure = measure;
    features = units.features();
    attributes = features.attributes();
    int groups = limits.groups();
    groupOf = groupOfUnit;
    placeOf = new int[groupOf.length];
    seatedCounts = new int[groups];
    sizes = new int[groups];
    breaches = new int[groups];
    costs = new double[Math.multiplyExact(groups, attributes)];
    blueprints = new int[attributes][0];
    misfits = new int[attributes][0];
    tables = new CountTable[features.columns()];
    int largest = Math.min(limits.largest(), 4 * (units.members() / groups));
    Arrays.setAll(
        tables,
        column -> new CountTable(groups, features.categories(column), units.members(), largest));
    for (int unit = 0; unit < groupOf.length; unit++) {
      placeOf[unit] = seatedCounts[groupOf[unit]]++;
    }
    seated = new int[groups][];
    Arrays.setAll(seated, group -> new int[seatedCounts[group] + 1]);
    for (int unit = 0; unit < groupOf.length; unit++) {
      seated[groupOf[unit]][placeOf[unit]] = unit;
      tally(units.kindOf(unit), groupOf[unit], 1);
    }
  }

  public Units units() {
    return units;
  }

  public int groups() {
    return sizes.length;
  }

  public int size(int group) {
    return sizes[group];
  }

  public int unitsIn(int group) {
    return seatedCounts[group];
  }

  public int unitAt(int group, int place) {
    return seated[group][place];
  }

  public int groupOf(int unit) {
    return groupOf[unit];
  }

  public int breaches(int group) {
    return breaches[group];
  }

  public int count(int group, int column, int label) {
    return tables[column].get(group, label);
  }

  /** Adds a unit of a kind to a group's figures, or with a sign of −1 takes one away. */
  public void tally(int kind, int group, int sign) {
    sizes[group] += sign * units.size(kind);
    for (int entry = features.start(kind), end = features.start(kind + 1); entry < end; entry++) {
      int column = features.column(entry);
      int label = features.label(entry);
      int before = tables[column].get(group, label);
      int after = before + sign * features.count(entry);
      tables[column].set(group, label, after);
      if (column >= attributes) {
        breaches[group] += features.breaches(column, after) - features.breaches(column, before);
        continue;
      }
      costs[group * attributes + column] += measure.cost(after) - measure.cost(before);
      if (blueprints[column].length > 0) {
        int wanted = wanted(group, column, label);
        misfits[column][group] += Math.abs(after - wanted) - Math.abs(before - wanted);
      }
    }
  }

  /** Completes a move whose figures are already counted. */
  public void reseat(int unit, int to) {
    int from = groupOf[unit];
    int last = seated[from][--seatedCounts[from]];
    seated[from][placeOf[unit]] = last;
    placeOf[last] = placeOf[unit];
    if (seatedCounts[to] == seated[to].length) {
      seated[to] = Arrays.copyOf(seated[to], seatedCounts[to] + 2 + seatedCounts[to] / 4);
    }
    placeOf[unit] = seatedCounts[to]++;
    seated[to][placeOf[unit]] = unit;
    groupOf[unit] = to;
  }

  /** The group of each unit. */
  public int[] snapshot() {
    return groupOf.clone();
  }

  /** Goes back to a snapshot, and returns how many units that moved. */
  public int restore(int[] snapshot) {
    int moved = 0;
    for (int unit = 0; unit < groupOf.length; unit++) {
      if (groupOf[unit] != snapshot[unit]) {
        tally(units.kindOf(unit), groupOf[unit], -1);
        tally(units.kindOf(unit), snapshot[unit], 1);
        reseat(unit, snapshot[unit]);
        moved++;
      }
    }
    return moved;
  }

  public boolean keeps(SizeLimits limits) {
    for (int group = 0; group < groups(); group++) {
      if (breaches[group] > 0 || limits.distance(group, sizes[group]) > 0) {
        return false;
      }
    }
    return true;
  }

  /** A group's diversity, to within rounding. */
  public double diversity(int group, int attribute) {
    if (sizes[group] == 0) {
      return 0.5; // below that of any group with a member
    }
    return measure.order() > MAX_RUNNING_ORDER
        ? Hill.of(row(group, attribute), measure.order())
        : measure.diversityAt(sizes[group], costs[group * attributes + attribute]);
  }

  /** The work of one {@link #diversity}. */
  public int workPerDiversity(int attribute) {
    return measure.order() > MAX_RUNNING_ORDER
        ? 40 + 20 * features.categories(attribute)
        : 2 + measure.workPerCall();
  }

  private long[] row(int group, int attribute) {
    long[] row = new long[features.categories(attribute)];
    Arrays.setAll(row, label -> count(group, attribute, label));
    return row;
  }

  /** The exact diversity of an attribute's least diverse group. No group may be empty. */
  public Diversity least(int attribute) {
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < groups(); group++) {
      least = Math.min(least, diversity(group, attribute));
    }
    LeastDiverse leastDiverse = new LeastDiverse(measure);
    SparseCounter counter = new SparseCounter(features.categories(attribute));
    double lastCost = -1;
    int lastSize = 0;
    for (int group = 0; group < groups(); group++) {
      double cost = costs[group * attributes + attribute];
      boolean repeated =
          measure.isSimpson() && cost == lastCost && sizes[group] == lastSize && cost < 0x1p52;
      if (!repeated && diversity(group, attribute) <= least * (1 + 1e-6)) {
        lastCost = cost;
        lastSize = sizes[group];
        boolean fewLabels = features.categories(attribute) <= 4 * seatedCounts[group];
        leastDiverse.add(
            group, fewLabels ? row(group, attribute) : gather(group, attribute, counter));
      }
    }
    return leastDiverse.diversity();
  }

  private long[] gather(int group, int attribute, SparseCounter counter) {
    for (int place = 0; place < seatedCounts[group]; place++) {
      int kind = units.kindOf(seated[group][place]);
      for (int entry = features.start(kind); entry < features.start(kind + 1); entry++) {
        if (features.column(entry) == attribute) {
          counter.add(features.label(entry), features.count(entry));
        }
      }
    }
    return counter.drain();
  }

  /** Sets the count that each group should have of each label, group after group; or none. */
  public void setBlueprint(int attribute, int[] blueprint) {
    blueprints[attribute] = blueprint;
    misfits[attribute] = new int[blueprint.length == 0 ? 0 : groups()];
    for (int cell = 0, categories = features.categories(attribute);
        cell < blueprint.length;
        cell++) {
      misfits[attribute][cell / categories] +=
          Math.abs(count(cell / categories, attribute, cell % categories) - blueprint[cell]);
    }
  }

  public boolean hasBlueprint(int attribute) {
    return blueprints[attribute].length > 0;
  }

  public int wanted(int group, int attribute, int label) {
    return blueprints[attribute][group * features.categories(attribute) + label];
  }

  /** The sum of a group's distances from the blueprint. */
  public int misfit(int group, int attribute) {
    return misfits[attribute][group];
  }
}
