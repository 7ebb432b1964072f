package org.divpart.solver.twoway;

import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;

/**
 * Two parts of given sizes: at a given size the threshold is a cap on Σx², so this searches the
 * types, the most common first, for shifts from the proportional split that keep both parts under
 * their caps.
 */
final class SizeSearch {
  private static final int WORK_PER_STEP = 22;

  private final long[] counts;
  private final long[] first;
  private final long members;
  private final Effort effort;
  private final SuffixBounds bounds;

  /** On reaching each type: the members owed to the first part, and the room under each cap. */
  private final int[] owed;

  private final long[] firstRoom;
  private final long[] secondRoom;

  SizeSearch(long[] counts, long size, Diversity threshold, Effort effort) {
    this.counts = counts;
    this.effort = effort;
    members = Counts.sum(counts);
    first = Dealing.proportionalShare(counts, size);
    long[] second = Counts.plus(counts, -1, first);
    bounds = new SuffixBounds(first, second, (double) size / members);
    owed = new int[counts.length + 1];
    firstRoom = new long[counts.length + 1];
    secondRoom = new long[counts.length + 1];
    firstRoom[0] = room(first, size, threshold);
    secondRoom[0] = room(second, members - size, threshold);
    effort.spend(Work.setUpSize(counts.length));
  }

  private static long room(long[] part, long size, Diversity threshold) {
    return Measure.simpsonCostCap(size, threshold) + size - Counts.sumOfSquares(part).longValue();
  }

  Outcome run() {
    if (!bounds.hasSlack(firstRoom[0], secondRoom[0], members)) {
      return Outcome.IMPOSSIBLE;
    }
    if (!bounds.build(effort)) {
      return Outcome.UNKNOWN;
    }
    DeadEnds deadEnds = new DeadEnds();
    int[] tried = new int[counts.length + 1];
    for (int type = 0; type >= 0; ) {
      if (!effort.spend(WORK_PER_STEP)) {
        return Outcome.UNKNOWN;
      }
      if (type == counts.length) {
        if (firstRoom[type] >= 0 && secondRoom[type] >= 0) {
          return answer(tried);
        }
        type--;
      } else if (tried[type] == bounds.shifts(type).length) {
        deadEnds.add(type, owed[type], firstRoom[type], secondRoom[type]);
        type--;
      } else if (advance(type, bounds.shifts(type)[tried[type]++], deadEnds)) {
        tried[++type] = 0;
      }
    }
    return Outcome.IMPOSSIBLE;
  }

  private boolean advance(int type, int shift, DeadEnds deadEnds) {
    int next = type + 1;
    owed[next] = owed[type] - shift;
    firstRoom[next] = firstRoom[type] - bounds.firstIncrease(type, shift);
    secondRoom[next] = secondRoom[type] - bounds.secondIncrease(type, shift);
    return bounds.mayFit(next, owed[next], firstRoom[next], secondRoom[next])
        && !deadEnds.covers(next, owed[next], firstRoom[next], secondRoom[next]);
  }

  private Outcome answer(int[] tried) {
    long[] part = first.clone();
    for (int type = 0; type < part.length; type++) {
      part[type] += bounds.shifts(type)[tried[type] - 1];
    }
    return Outcome.found(EqualParts.each(part, Counts.plus(counts, -1, part)));
  }
}
