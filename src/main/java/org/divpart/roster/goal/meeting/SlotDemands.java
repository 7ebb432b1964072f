package org.divpart.roster.goal.meeting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Buckets;
import org.jspecify.annotations.Nullable;

/**
 * Each group has the slots in common that it needs. A group that is short counts as one, but the
 * search feels it by how many members are missing from its best slots, which gives it a slope.
 */
final class SlotDemands extends Demands {
  /** A slot that more members miss counts as missed by this many. */
  private static final int MOST_MISSING = 4;

  /** What the search feels of a hopeless group, and how many missing members make half of that. */
  private static final double MOST_FELT = 8;

  private static final int HALF_FELT_AT = 3;

  /**
   * What it feels besides of a short group with no slot at all, so that none is given up for the
   * others.
   */
  private static final double FELT_IF_ABANDONED = 1;

  private static final int DRAWS = 4;

  private final Units units;
  private final int needed;
  private final Slots[] freeOfKind;

  /** The kinds that are free in each slot, without those that are free in all. */
  private final Buckets kindsBySlot;

  /** The slots of each unit of the group that was last gathered. */
  private Slots[] gathered = {};

  private int count;

  /**
   * By number: the slots of one word that no more of those units miss; and how many such slots
   * there are in all.
   */
  private final long[] missedByAtMost = new long[MOST_MISSING];

  private final int[] slotsMissedByAtMost = new int[MOST_MISSING];

  SlotDemands(Grouping grouping, Availability availability, int needed) {
    super(grouping, grouping.groups());
    this.needed = needed;
    units = grouping.units();
    int slots = availability.slots().size();
    freeOfKind = new Slots[units.kinds()];
    IntStream.Builder kinds = IntStream.builder();
    IntStream.Builder theirSlots = IntStream.builder();
    for (int kind = 0; kind < units.kinds(); kind++) {
      Slots free = availability.sharedBy(units.exampleRows(kind));
      freeOfKind[kind] = free;
      for (int slot : free.count() < slots ? free.toArray() : new int[0]) {
        kinds.add(kind);
        theirSlots.add(slot);
      }
    }
    int[] kindAt = kinds.build().toArray();
    int[] slotAt = theirSlots.build().toArray();
    kindsBySlot = Buckets.of(slotAt.length, slots, place -> slotAt[place]);
    Arrays.setAll(kindsBySlot.items(), place -> kindAt[kindsBySlot.items()[place]]);
  }

  private void gather(int group, @Nullable Exchange move) {
    if (gathered.length < grouping.unitsIn(group) + (move == null ? 0 : move.count())) {
      gathered = new Slots[2 * (grouping.unitsIn(group) + (move == null ? 0 : move.count()))];
    }
    count = 0;
    for (int place = 0; place < grouping.unitsIn(group); place++) {
      int unit = grouping.unitAt(group, place);
      if (move == null || !move.has(unit)) {
        gathered[count++] = freeOfKind[units.kindOf(unit)];
      }
    }
    for (int place = 0; move != null && place < move.count(); place++) {
      if (grouping.groupOf(move.unit(place)) != group) {
        gathered[count++] = freeOfKind[units.kindOf(move.unit(place))];
      }
    }
  }

  /** How many of a group's units are missing from the best slots that it needs, added up. */
  private int missing(int group, @Nullable Exchange move) {
    gather(group, move);
    int depth = Math.min(count, MOST_MISSING);
    Arrays.fill(slotsMissedByAtMost, 0);
    // A slot that few miss is one of the first few units'. Each word is counted at the first that
    // has it.
    for (int first = 0; first < depth; first++) {
      for (int place = 0; place < gathered[first].words(); place++) {
        int word = gathered[first].word(place);
        int earliest = 0;
        while (earliest < first && gathered[earliest].bits(word) == 0) {
          earliest++;
        }
        if (earliest == first && gathered[first].bits(word) != 0) {
          countMisses(word, depth);
        }
      }
      if (slotsMissedByAtMost[0] >= needed) {
        return 0;
      }
    }
    int missing = 0;
    for (int most = 0; most < depth; most++) {
      missing += Math.max(0, needed - slotsMissedByAtMost[most]);
    }
    return missing;
  }

  private void countMisses(int word, int depth) {
    Arrays.fill(missedByAtMost, -1);
    for (int place = 0; place < count && missedByAtMost[depth - 1] != 0; place++) {
      long free = gathered[place].bits(word);
      for (int most = depth - 1; most > 0; most--) {
        missedByAtMost[most] = missedByAtMost[most] & free | missedByAtMost[most - 1];
      }
      missedByAtMost[0] &= free;
    }
    for (int most = 0; most < depth; most++) {
      slotsMissedByAtMost[most] += Long.bitCount(missedByAtMost[most]);
    }
  }

  @Override
  protected double recount(int group) {
    return Integer.signum(missing(group, null));
  }

  @Override
  protected double weigh(Exchange move) {
    double home = felt(move.home(), move);
    double away = felt(move.away(), move);
    expect(Math.signum(home), Math.signum(away));
    move.charge(
        RosterWork.compareSlots(grouping.unitsIn(move.home()) + grouping.unitsIn(move.away())));
    return rise(move.home(), home) + rise(move.away(), away);
  }

  private double rise(int group, double feltAfter) {
    return weight(group, 0) * (feltAfter - (shortfall(group) == 0 ? 0 : felt(group, null)));
  }

  /**
   * Further missing members count for ever less, so that misfits gather in as few groups as can be.
   */
  private double felt(int group, @Nullable Exchange move) {
    int missing = missing(group, move);
    boolean isAbandoned = missing > 0 && needed > 1 && slotsMissedByAtMost[0] == 0;
    return MOST_FELT * missing / (missing + HALF_FELT_AT) + (isAbandoned ? FELT_IF_ABANDONED : 0);
  }

  /** Where many stay short, pressing them all would spread the misfits. */
  @Override
  protected boolean isTradeOff() {
    return true;
  }

  /**
   * Picks a slot that few of the group miss, and swaps one of those for a member who is free in it.
   */
  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    int[] own = freeOfKind[units.kindOf(sampler.anyIn(group))].toArray();
    int slot = Sampler.NONE;
    int leaver = sampler.anyIn(group);
    int fewest = Integer.MAX_VALUE;
    for (int draws = 0; draws < DRAWS && own.length > 0; draws++) {
      int drawn = own[sampler.below(own.length)];
      int busy = 0;
      int oneBusy = Sampler.NONE;
      for (int place = 0; place < grouping.unitsIn(group); place++) {
        int unit = grouping.unitAt(group, place);
        oneBusy =
            !freeOfKind[units.kindOf(unit)].has(drawn) && sampler.oneIn(++busy) ? unit : oneBusy;
      }
      if (busy > 0 && busy < fewest && kindsBySlot.size(drawn) > 0) {
        fewest = busy;
        slot = drawn;
        leaver = oneBusy;
      }
    }
    move.charge(RosterWork.compareSlots(DRAWS * grouping.unitsIn(group)));
    int comer =
        slot == Sampler.NONE
            ? sampler.anyUnit()
            : sampler.anyOf(kindsBySlot.get(slot, sampler.below(kindsBySlot.size(slot))));
    move.send(leaver, grouping.groupOf(comer));
    move.add(comer);
  }
}
