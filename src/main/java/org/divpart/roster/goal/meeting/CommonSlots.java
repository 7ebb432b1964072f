package org.divpart.roster.goal.meeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Combinations;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/** As few groups as can be should have fewer slots in common than are needed. */
final class CommonSlots implements Criterion {
  final int needed;
  final int slots;

  /** Members who are free at the same times have one label. */
  final Combinations feature;

  final List<BitSet> freeOfLabel = new ArrayList<>();
  final long leastShort;
  private final Availability availability;

  CommonSlots(Availability availability, int needed, Setting setting) {
    this.availability = availability;
    this.needed = needed;
    slots = availability.slots().size();
    Map<BitSet, Integer> labelOf = new HashMap<>();
    int[] labels = new int[availability.free().size()];
    for (int row = 0; row < labels.length; row++) {
      BitSet free = availability.free().get(row);
      if (labelOf.putIfAbsent(free, labelOf.size()) == null) {
        freeOfLabel.add(free);
      }
      labels[row] = labelOf.get(free);
    }
    long[] counts = new long[freeOfLabel.size()];
    Arrays.stream(labels).forEach(label -> counts[label]++);
    feature = new Combinations(new Column(labels, counts));
    leastShort = forcedShort(setting.limits(), setting.rules().blocks());
  }

  /**
   * A slot is of no use if too few are free in it to make a group. Those who, with their blocks,
   * lack enough other slots make their groups short, however they are packed.
   */
  private long forcedShort(SizeLimits limits, Blocks blocks) {
    int smallest = IntStream.range(0, limits.groups()).map(limits::min).min().orElseThrow();
    int[] freeIn = new int[slots];
    for (BitSet own : availability.free()) {
      for (int slot = own.nextSetBit(0); slot >= 0; slot = own.nextSetBit(slot + 1)) {
        freeIn[slot]++;
      }
    }
    BitSet usable = new BitSet();
    IntStream.range(0, slots).filter(slot -> freeIn[slot] >= smallest).forEach(usable::set);
    long stranded = 0;
    for (int row = 0; row < limits.members(); row++) {
      if (blocks.leader(row) == row) {
        BitSet own = (BitSet) usable.clone();
        for (int tied : blocks.rows(row)) {
          own.and(availability.free().get(tied));
        }
        stranded += own.cardinality() < needed ? blocks.size(row) : 0;
      }
    }
    return stranded == limits.members()
        ? limits.groups()
        : (stranded + limits.largest() - 1) / limits.largest();
  }

  @Override
  public List<Feature> features() {
    return List.of(feature);
  }

  @Override
  public Costs value(Recount rows) {
    return new Costs(
        availability.common(rows.groupOfRow(), rows.groups()).stream()
            .filter(common -> common.cardinality() < needed)
            .count());
  }

  @Override
  public Costs bound() {
    return new Costs(leastShort);
  }

  @Override
  public Pruner pruner(Units units, Value target, boolean strict) {
    int index = units.features().indexOf(feature);
    long budget = (long) ((Costs) target).get(0) - (strict ? 1 : 0);
    return new Pruner() {
      @Override
      public double difficulty(int ofFeature, int label) {
        return ofFeature == index ? 1.0 / freeOfLabel.get(label).cardinality() : 0;
      }

      @Override
      public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
        return ofFeature != index || budget > 0 || cost(group) == 0;
      }

      @Override
      public long budget() {
        return budget;
      }

      @Override
      public long cost(PartialGroup group) {
        BitSet common = availability.allSlots();
        for (int label = 0; label < freeOfLabel.size(); label++) {
          if (group.counts()[index][label] > 0) {
            common.and(freeOfLabel.get(label));
          }
        }
        return common.cardinality() < needed ? 1 : 0;
      }
    };
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    return Standing.ofCount((long) value(rows).get(0), leastShort, bound);
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new SlotSearch(this, grouping);
  }
}
