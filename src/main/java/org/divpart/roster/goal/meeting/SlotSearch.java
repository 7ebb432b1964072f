package org.divpart.roster.goal.meeting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Rounds;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Memory;

/**
 * The running figures of {@link CommonSlots}, and their search. A group that is short costs a
 * little more for each member who is missing from its best slots, which gives the search a slope.
 */
final class SlotSearch implements Tracker, Aim, Grouping.Listener {
  /** A short group costs 1, and at most this much more. */
  private static final double SLOPE = 0.9;

  private static final int DRAWS = 4;

  private final CommonSlots goal;
  private final Grouping grouping;
  private final int feature;
  private final int slots;
  private final int[][] busySlotsOfLabel;
  private final int[][] labelsFreeIn;

  /** By group and slot: how many members are not free. */
  private final int[] busy;

  /** By group: the slots in which no one is busy. */
  private final int[] common;

  private int groupsShort;

  SlotSearch(CommonSlots goal, Grouping grouping) {
    this.goal = goal;
    this.grouping = grouping;
    feature = grouping.units().features().indexOf(goal.feature);
    slots = goal.slots;
    List<BitSet> free = goal.freeOfLabel;
    busySlotsOfLabel =
        free.stream()
            .map(own -> IntStream.range(0, slots).filter(slot -> !own.get(slot)).toArray())
            .toArray(int[][]::new);
    labelsFreeIn =
        IntStream.range(0, slots)
            .mapToObj(
                slot ->
                    IntStream.range(0, free.size())
                        .filter(label -> free.get(label).get(slot))
                        .toArray())
            .toArray(int[][]::new);
    busy =
        new int
            [Memory.requireArray(
                (long) grouping.groups() * slots, Integer.BYTES, "the meeting times")];
    common = new int[grouping.groups()];
    Arrays.fill(common, slots);
    groupsShort = slots < goal.needed ? common.length : 0;
    grouping.listen(feature, this);
  }

  @Override
  public void counted(int group, int label, int before, int after) {
    int now = common[group];
    for (int slot : busySlotsOfLabel[label]) {
      int cell = group * slots + slot;
      now -= busy[cell] == 0 ? 1 : 0;
      busy[cell] += after - before;
      now += busy[cell] == 0 ? 1 : 0;
    }
    groupsShort += (now < goal.needed ? 1 : 0) - (common[group] < goal.needed ? 1 : 0);
    common[group] = now;
  }

  @Override
  public Costs value() {
    return new Costs(groupsShort);
  }

  @Override
  public Value improve(Task task) {
    return new Rounds(task, goal, this, this, () -> task.publish(groupsShort, goal.leastShort))
        .run();
  }

  @Override
  public Guard guard() {
    int held = groupsShort;
    return (home, away) -> groupsShort <= held;
  }

  @Override
  public void stop() {
    grouping.stopListening(this);
  }

  /** The missing members count for ever less, so that misfits gather in as few groups as can be. */
  @Override
  public double penalty(int group) {
    int lacking = goal.needed - common[group];
    if (lacking <= 0) {
      return 0;
    }
    double missing = (double) lacking * fewestBusy(group);
    return 1 + SLOPE * (missing - 1) / (missing + 1);
  }

  /** Among the slots in which someone is. */
  private int fewestBusy(int group) {
    int fewest = grouping.size(group);
    for (int cell = group * slots; cell < (group + 1) * slots; cell++) {
      fewest = busy[cell] > 0 && busy[cell] < fewest ? busy[cell] : fewest;
    }
    return Math.max(1, fewest);
  }

  @Override
  public boolean isMet() {
    return groupsShort <= goal.leastShort;
  }

  @Override
  public int workPerPenalty() {
    return RosterWork.LOOK_AT_SIZE_AND_RULES + 2 * slots;
  }

  /** Picks a slot that few miss, and swaps one of those for a member who is free in it. */
  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int nearly = fewestBusy(group) + (sampler.oneIn(DRAWS) ? 1 : 0);
    int slot = Sampler.NONE;
    for (int each = 0, seen = 0; each < slots; each++) {
      int missing = busy[group * slots + each];
      slot =
          missing > 0 && missing <= nearly && labelsFreeIn[each].length > 0 && sampler.oneIn(++seen)
              ? each
              : slot;
    }
    if (slot == Sampler.NONE) {
      return;
    }
    int leaver = sampler.anyIn(group);
    for (int draws = DRAWS * grouping.unitsIn(group);
        draws > 0 && goal.freeOfLabel.get(sampler.labelOf(leaver, feature)).get(slot);
        draws--) {
      leaver = sampler.anyIn(group);
    }
    int comer =
        sampler.anyWith(feature, labelsFreeIn[slot][sampler.below(labelsFreeIn[slot].length)]);
    exchange.begin(group, grouping.groupOf(comer));
    exchange.add(leaver);
    exchange.add(comer);
  }
}
