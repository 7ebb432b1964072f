package org.divpart.solver.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;

/**
 * The optimal partition of two types into fixed sizes. It is Adams's method of apportionment: each
 * member of the rarer type in turn joins the group that has the least share of it.
 */
public final class TwoTypeApportionment {
  private final SizeClasses sizeClasses;

  /** By class: the rarer type's members in every group, and how many groups have one more. */
  private final long[] rare;

  private final long[] withOneMore;

  private TwoTypeApportionment(SizeClasses sizeClasses) {
    this.sizeClasses = sizeClasses;
    rare = new long[sizeClasses.classes()];
    withOneMore = new long[sizeClasses.classes()];
  }

  /** The parts, as (common, rare), for at most half of the members of the rare type. */
  public static List<EqualParts> of(long rareMembers, SizeClasses sizeClasses) {
    TwoTypeApportionment apportionment = new TwoTypeApportionment(sizeClasses);
    apportionment.share(rareMembers);
    return apportionment.parts();
  }

  private void share(long rareMembers) {
    long left = rareMembers;
    // Every group would reach this start before the last k members are placed.
    long placedFirst = Math.max(0, rareMembers - sizeClasses.groups());
    PriorityQueue<Integer> queue = new PriorityQueue<>(this::compareNeed);
    for (int sizeClass = 0; sizeClass < rare.length; sizeClass++) {
      rare[sizeClass] =
          Counts.multiplyDivide(placedFirst, sizeClasses.min(sizeClass), sizeClasses.members());
      left -= rare[sizeClass] * sizeClasses.count(sizeClass);
      queue.add(sizeClass);
    }
    while (left > 0) {
      int neediest = queue.remove();
      if (left < sizeClasses.count(neediest)) {
        withOneMore[neediest] = left;
        return;
      }
      left -= sizeClasses.count(neediest);
      rare[neediest]++;
      queue.add(neediest);
    }
  }

  private int compareNeed(int one, int other) {
    int byUse = Integer.compare(uselessness(one), uselessness(other));
    if (byUse != 0) {
      return byUse;
    }
    int byDiversity = diversity(one, 0).compare(diversity(other, 0));
    return byDiversity != 0 ? byDiversity : diversity(other, 1).compare(diversity(one, 1));
  }

  /**
   * Whether one more of the rare type would lift a group (0), change nothing (1) or harm it (2).
   */
  private int uselessness(int sizeClass) {
    return 1 + Long.signum(rare[sizeClass] + 1 - (sizeClasses.min(sizeClass) - rare[sizeClass]));
  }

  private Diversity diversity(int sizeClass, long extra) {
    long count = Math.min(rare[sizeClass] + extra, sizeClasses.min(sizeClass));
    return Measure.SIMPSON.diversity(new long[] {sizeClasses.min(sizeClass) - count, count});
  }

  private List<EqualParts> parts() {
    List<EqualParts> parts = new ArrayList<>();
    for (int sizeClass = 0; sizeClass < rare.length; sizeClass++) {
      long common = sizeClasses.min(sizeClass) - rare[sizeClass];
      long plain = sizeClasses.count(sizeClass) - withOneMore[sizeClass];
      parts.add(EqualParts.of(plain, new long[] {common, rare[sizeClass]}));
      if (withOneMore[sizeClass] > 0) {
        parts.add(
            EqualParts.of(withOneMore[sizeClass], new long[] {common - 1, rare[sizeClass] + 1}));
      }
    }
    return parts;
  }
}
