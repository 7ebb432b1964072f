package org.divpart.solver.construct;

import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.solver.model.EqualParts;

/**
 * The optimal partition of two types with free sizes, in logarithmic time: Algorithms 1 and 2 of
 * Perez-Salazar, Torrico and Verdugo, as one Euclidean loop.
 *
 * <p>It keeps the population as a·L + c·R, for a lattice basis whose {@code rich} vector L has more
 * of the second type than the whole and whose {@code poor} vector R has no more. Every part
 * strictly richer than R uses L at least once, so when a &lt; k no partition beats R, and when a +
 * c ≥ k sharing out the copies of L and R reaches it.
 */
public final class TwoTypeSplit {
  private final long groups;
  private long[] rich = {0, 1};
  private long[] poor = {1, 0};
  private long richCopies;
  private long poorCopies;

  /** Maximises the least share of the second type, which must have a member for every group. */
  public TwoTypeSplit(long first, long second, long groups) {
    this.groups = groups;
    poorCopies = first;
    richCopies = second;
    boolean moved = true;
    while (richCopies > 0 && moved) {
      moved = step();
    }
  }

  private boolean step() {
    long spare = richCopies + poorCopies - groups;
    if (richCopies >= poorCopies) {
      long times = Math.min(richCopies, spare) / poorCopies;
      richCopies -= times * poorCopies;
      poor = Counts.plus(poor, times, rich);
      return times > 0;
    }
    long times = Math.min(poorCopies - 1, spare) / richCopies;
    poorCopies -= times * richCopies;
    rich = Counts.plus(rich, times, poor);
    return times > 0;
  }

  /** A part with the least share of the second type that any partition must have. */
  public long[] poorestPart() {
    return poor.clone();
  }

  /** The parts: no group gets two copies of L, and the copies of R level the sizes. */
  public List<EqualParts> parts() {
    long plainGroups = groups - richCopies;
    // A group with L starts ahead; the others catch up before it gets any R.
    long headStart = Counts.sum(rich) / Counts.sum(poor);
    long rounds = Math.min(Math.max(1, headStart), poorCopies / plainGroups);
    long left = poorCopies - rounds * plainGroups;
    boolean caughtUp = rounds >= headStart;
    long toRich = 0;
    if (caughtUp && richCopies > 0) {
      long behind = headStart == 0 ? Math.min(left, richCopies) : 0;
      long shared = left - behind;
      toRich = behind + shared / groups * richCopies + Math.max(0, shared % groups - plainGroups);
    }
    List<EqualParts> parts = new ArrayList<>();
    share(parts, new long[2], plainGroups, poorCopies - toRich);
    share(parts, rich, richCopies, toRich);
    return parts;
  }

  private void share(List<EqualParts> parts, long[] base, long takers, long copies) {
    if (takers == 0) {
      return;
    }
    long extra = copies % takers;
    parts.add(EqualParts.of(takers - extra, Counts.plus(base, copies / takers, poor)));
    if (extra > 0) {
      parts.add(EqualParts.of(extra, Counts.plus(base, copies / takers + 1, poor)));
    }
  }
}
