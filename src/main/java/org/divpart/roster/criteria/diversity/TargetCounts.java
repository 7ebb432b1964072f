package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.Argsort;

/**
 * Exact counts for every group to reach. In large groups an optimum is a needle that swaps would
 * not find by diversity alone, but the distance to the solver's partition leads straight to it.
 */
public final class TargetCounts {
  static final int[] NONE = new int[0];

  private static final int MAX_CELLS = 1 << 22;
  private static final int MAX_GROUPS_TO_MATCH = 100;

  private TargetCounts() {}

  static boolean fit(Grouping grouping, int attribute) {
    return (long) grouping.groups() * grouping.units().features().categories(attribute)
        <= MAX_CELLS;
  }

  /** The counts that the groups have now. */
  static int[] current(Grouping grouping, int attribute) {
    int categories = grouping.units().features().categories(attribute);
    int[] blueprint = new int[grouping.groups() * categories];
    Arrays.setAll(
        blueprint, cell -> grouping.count(cell / categories, attribute, cell % categories));
    return blueprint;
  }

  /** Gives each group a like part, from parts that rise in size; none if the sizes do not suit. */
  static int[] of(List<EqualParts> parts, Grouping grouping, int attribute, SizeLimits limits) {
    long[] sizes = new long[grouping.groups()];
    Arrays.setAll(sizes, grouping::size);
    int[] bySize = Argsort.rising(sizes);
    EqualParts[] given = new EqualParts[sizes.length];
    int next = 0;
    for (EqualParts part : parts) {
      int size = (int) part.size();
      for (long copy = 0; copy < part.repeat(); copy++, next++) {
        if (limits.distance(bySize[next], size) > 0) {
          return NONE;
        }
        given[bySize[next]] = part;
        sizes[bySize[next]] = size;
      }
    }
    if (given.length <= MAX_GROUPS_TO_MATCH) {
      rematch(given, sizes, grouping, attribute);
    }
    int categories = grouping.units().features().categories(attribute);
    int[] blueprint = new int[given.length * categories];
    for (int group = 0; group < given.length; group++) {
      for (int i = 0; i < given[group].types().length; i++) {
        blueprint[group * categories + given[group].types()[i]] = (int) given[group].counts()[i];
      }
    }
    return blueprint;
  }

  private static void rematch(EqualParts[] given, long[] sizes, Grouping grouping, int attribute) {
    for (int one = 0; one < given.length; one++) {
      for (int other = one + 1; other < given.length; other++) {
        EqualParts first = given[one];
        EqualParts second = given[other];
        if (first != second
            && sizes[one] == sizes[other]
            && shared(second, grouping, one, attribute) + shared(first, grouping, other, attribute)
                > shared(first, grouping, one, attribute)
                    + shared(second, grouping, other, attribute)) {
          given[one] = second;
          given[other] = first;
        }
      }
    }
  }

  /** How many of the part's members the group has already. */
  private static long shared(EqualParts part, Grouping grouping, int group, int attribute) {
    long shared = 0;
    for (int i = 0; i < part.types().length; i++) {
      shared += Math.min(part.counts()[i], grouping.count(group, attribute, part.types()[i]));
    }
    return shared;
  }
}
