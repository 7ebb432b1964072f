package org.divpart.solver.construct;

import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;

/**
 * Splits the most common type against all the others together, then deals the others out. That is
 * optimal for two types, and often at high orders, where little else matters.
 */
public final class DominantFirst {
  private DominantFirst() {}

  /** The parts, which may break a range of sizes; none where some group could get no other type. */
  public static List<EqualParts> of(long[] counts, SizeClasses sizeClasses) {
    long others = sizeClasses.members() - counts[0];
    if (counts.length == 2 && sizeClasses.isFixed()) {
      return TwoTypeApportionment.of(others, sizeClasses);
    }
    if (others < sizeClasses.groups() || sizeClasses.isFixed()) {
      return List.of();
    }
    long[] left = counts.clone();
    left[0] = 0;
    List<EqualParts> parts = new ArrayList<>();
    for (EqualParts outline : new TwoTypeSplit(counts[0], others, sizeClasses.groups()).parts()) {
      long[] share = Dealing.proportionalShare(left, outline.repeat() * outline.count(1));
      left = Counts.plus(left, -1, share);
      share[0] = outline.repeat() * outline.count(0);
      parts.addAll(Dealing.inTurn(share, outline.repeat()));
    }
    return parts;
  }
}
