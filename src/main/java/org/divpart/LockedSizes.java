package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;

/** What takes the place of the default sizes, which are even, if locked groups rule those out. */
final class LockedSizes {
  private LockedSizes() {}

  /**
   * The sizes to try in turn. Each locked group keeps its own, and the others are even. Sections
   * may not divide so, and then get one member more or less, though no one is left alone for that.
   */
  static Iterator<Sizes> around(List<Rule> rules, int members, int groups, boolean hasSections) {
    List<Rule> locks =
        rules.stream().filter(rule -> rule.kind() == Constraints.LOCKED_GROUP).toList();
    int left = members - locks.stream().mapToInt(lock -> lock.members().length).sum();
    int others = groups - locks.size();
    List<Sizes> tries = new ArrayList<>();
    if (locks.isEmpty() || left < others || others == 0 && left > 0) {
      return tries.iterator();
    }
    for (int slack = 0; slack <= (hasSections ? 1 : 0); slack++) {
      long[] least = new long[groups];
      long[] most = new long[groups];
      if (others > 0) {
        Arrays.fill(least, Math.max(Math.min(2, left / others), left / others - slack));
        Arrays.fill(most, (left - 1) / others + 1 + slack);
      }
      for (Rule lock : locks) {
        least[lock.group()] = lock.members().length;
        most[lock.group()] = lock.members().length;
      }
      tries.add(Sizes.ranges(least, most));
    }
    return tries.iterator();
  }
}
