package org.divpart.roster.goal.meeting;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.SumTracker;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/** As few groups as can be should have fewer slots in common than are needed. */
final class CommonSlots implements Criterion {
  /**
   * No one will miss a further slot beside so many, so the poorest groups are lifted only to here.
   */
  private static final int MOST_SAFEGUARDED = 12;

  /** Once the poorest group can be lifted no further, the safeguards that follow matter little. */
  private static final double IMPORTANCE_OF_THE_POOREST = 0.4;

  private static final double IMPORTANCE_OF_THE_REST = 0.04;

  private final Availability availability;
  private final int needed;
  private final Setting setting;
  private final boolean isGoal;

  /** Members who are free at the same times have one label. */
  private final Column feature;

  private final List<Slots> freeOfLabel;
  private final long leastShort;

  CommonSlots(Availability availability, int needed, Setting setting) {
    this(availability, needed, setting, null);
  }

  private CommonSlots(
      Availability availability, int needed, Setting setting, @Nullable CommonSlots goal) {
    this.availability = availability;
    this.needed = needed;
    this.setting = setting;
    isGoal = goal == null;
    freeOfLabel =
        goal == null ? availability.free().stream().distinct().toList() : goal.freeOfLabel;
    feature = goal == null ? Column.ofDistinct(availability.free()) : goal.feature;
    leastShort = forcedShort(setting.limits(), setting.rules().blocks());
  }

  /**
   * A slot is of no use if too few are free in it to make a group. Those who, with their blocks,
   * lack enough other slots make their groups short, however they are packed.
   */
  private long forcedShort(SizeLimits limits, Blocks blocks) {
    int smallest = limits.smallest();
    long[] freeIn = new long[availability.slots().size()];
    for (int label = 0; label < freeOfLabel.size(); label++) {
      for (int slot : freeOfLabel.get(label).toArray()) {
        freeIn[slot] += feature.counts()[label];
      }
    }
    Slots usable =
        Slots.of(
            IntStream.range(0, freeIn.length).filter(slot -> freeIn[slot] >= smallest).toArray());
    long stranded = 0;
    for (int row = 0; row < limits.members(); row++) {
      if (blocks.leader(row) == row
          && availability.sharedBy(blocks.rows(row)).and(usable).count() < needed) {
        stranded += blocks.size(row);
      }
    }
    return stranded == limits.members() && !limits.mayClose()
        ? limits.groups()
        : (stranded + limits.largest() - 1) / limits.largest();
  }

  @Override
  public List<Feature> features() {
    return List.of(feature);
  }

  @Override
  public Costs value(Recount rows) {
    List<Slots> common = availability.common(rows.groupOfRow(), rows.groups());
    return new Costs(
        IntStream.range(0, rows.groups())
            .filter(group -> rows.sizes()[group] > 0 && common.get(group).count() < needed)
            .count());
  }

  @Override
  public Costs bound() {
    return new Costs(leastShort);
  }

  /**
   * Otherwise the groups that are short would be left with nothing: first none should lack a slot,
   * then a second one, and so on.
   */
  @Override
  public List<Criterion> safeguards() {
    int most = Math.min(Math.min(needed - 1, MOST_SAFEGUARDED), availability.slots().size());
    return IntStream.rangeClosed(1, most)
        .<Criterion>mapToObj(fewer -> new CommonSlots(availability, fewer, setting, this))
        .toList();
  }

  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    int index = units.features().indexOf(feature);
    long budget = (long) ((Costs) reached).get(0);
    return List.of(
        new Pruner() {
          @Override
          public boolean watches(int ofFeature) {
            return ofFeature == index && budget == 0;
          }

          @Override
          public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
            return cost(group) == 0;
          }

          @Override
          public long budget() {
            return budget;
          }

          @Override
          public long sunkCost(PartialGroup group) {
            return budget == 0 ? 0 : cost(group);
          }

          @Override
          public long cost(PartialGroup group) {
            Slots common = null;
            for (int place = 0; place < group.labels(index); place++) {
              Slots free = freeOfLabel.get(group.label(index, place));
              common = common == null ? free : common.and(free);
            }
            return common != null && common.count() < needed ? 1 : 0;
          }
        });
  }

  @Override
  public boolean isGoal() {
    return isGoal;
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    return Standing.ofCount((long) value(rows).get(0), leastShort, bound);
  }

  @Override
  public Tracker track(Grouping grouping) {
    double importance =
        isGoal
            ? 1
            : new SlotDemands(grouping, availability, needed - 1).areMet()
                ? IMPORTANCE_OF_THE_POOREST
                : IMPORTANCE_OF_THE_REST;
    return new SumTracker(this, new SlotDemands(grouping, availability, needed), 0, 0, importance);
  }
}
