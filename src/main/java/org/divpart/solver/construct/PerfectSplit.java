package org.divpart.solver.construct;

import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.solver.model.EqualParts;

/** The paper's Theorem 1: up to gcd(b) parts can all be multiples of b/gcd(b), and lose nothing. */
public final class PerfectSplit {
  private PerfectSplit() {}

  /** The perfect partition with the most even sizes, for at most gcd(counts) groups. */
  public static List<EqualParts> of(long[] counts, long groups) {
    long gcd = Counts.gcd(counts);
    List<EqualParts> runs = new ArrayList<>();
    for (EqualParts share : Dealing.inTurn(new long[] {gcd}, groups)) {
      long[] part = new long[counts.length];
      for (int type = 0; type < counts.length; type++) {
        part[type] = counts[type] / gcd * share.size();
      }
      runs.add(EqualParts.of(share.repeat(), part));
    }
    return runs;
  }
}
