package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.MoveSource;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.local.Trade;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.Argsort;
import org.jspecify.annotations.Nullable;

/**
 * Exact counts of one attribute for every group to reach. In large groups, swaps guided by
 * diversity alone rarely hit an optimum, but the distance to the solver's partition leads there.
 */
final class TargetCounts implements Grouping.Listener, MoveSource {
  private static final int MAX_CELLS = 1 << 22;
  private static final int MAX_GROUPS_TO_MATCH = 100;

  /** Few groups can spare just the wanted label, so more holders are drawn than usual. */
  private static final int DRAWS = 3 * DiversityAim.DRAWS;

  private final Grouping grouping;
  private final int feature;
  private final int categories;

  /** By group and label. */
  private final int[] wanted;

  /** By group: the sum of its counts' distances from those. */
  private final int[] distances;

  private final Trade trade;

  private TargetCounts(Grouping grouping, int feature, int[] wanted) {
    this.grouping = grouping;
    this.feature = feature;
    this.wanted = wanted;
    categories = wanted.length / grouping.groups();
    distances = new int[grouping.groups()];
    for (int cell = 0; cell < wanted.length; cell++) {
      distances[cell / categories] += wanted[cell];
    }
    trade = new Trade((group, own, label) -> surplus(group, label), DRAWS);
  }

  static boolean canHold(Grouping grouping, int feature) {
    return (long) grouping.groups() * grouping.units().features().categories(feature) <= MAX_CELLS;
  }

  /** The counts that the groups have now. */
  static TargetCounts current(Grouping grouping, int feature) {
    int categories = grouping.units().features().categories(feature);
    int[] wanted = new int[grouping.groups() * categories];
    Arrays.setAll(wanted, cell -> grouping.count(cell / categories, feature, cell % categories));
    return new TargetCounts(grouping, feature, wanted);
  }

  /** Gives each group a like part, from parts that rise in size; null if the sizes do not suit. */
  static @Nullable TargetCounts of(
      List<EqualParts> parts, Grouping grouping, int feature, SizeLimits limits) {
    long[] sizes = new long[grouping.groups()];
    Arrays.setAll(sizes, grouping::size);
    int[] bySize = Argsort.rising(sizes);
    EqualParts[] given = new EqualParts[sizes.length];
    int next = 0;
    for (EqualParts part : parts) {
      int size = (int) part.size();
      for (long copy = 0; copy < part.repeat(); copy++, next++) {
        if (limits.distance(bySize[next], size) > 0) {
          return null;
        }
        given[bySize[next]] = part;
        sizes[bySize[next]] = size;
      }
    }
    if (given.length <= MAX_GROUPS_TO_MATCH) {
      rematch(given, sizes, grouping, feature);
    }
    int categories = grouping.units().features().categories(feature);
    int[] wanted = new int[given.length * categories];
    for (int group = 0; group < given.length; group++) {
      for (int i = 0; i < given[group].types().length; i++) {
        wanted[group * categories + given[group].types()[i]] = (int) given[group].counts()[i];
      }
    }
    return new TargetCounts(grouping, feature, wanted);
  }

  /** Swaps the parts of two groups of one size wherever fewer members then have to move. */
  private static void rematch(EqualParts[] given, long[] sizes, Grouping grouping, int feature) {
    for (int one = 0; one < given.length; one++) {
      for (int other = one + 1; other < given.length; other++) {
        EqualParts first = given[one];
        EqualParts second = given[other];
        if (first != second
            && sizes[one] == sizes[other]
            && shared(second, grouping, one, feature) + shared(first, grouping, other, feature)
                > shared(first, grouping, one, feature)
                    + shared(second, grouping, other, feature)) {
          given[one] = second;
          given[other] = first;
        }
      }
    }
  }

  /** How many of the part's members the group has already. */
  private static long shared(EqualParts part, Grouping grouping, int group, int feature) {
    long shared = 0;
    for (int i = 0; i < part.types().length; i++) {
      shared += Math.min(part.counts()[i], grouping.count(group, feature, part.types()[i]));
    }
    return shared;
  }

  @Override
  public void counted(int group, int label, int before, int after) {
    int target = wanted[group * categories + label];
    distances[group] += Math.abs(after - target) - Math.abs(before - target);
  }

  /** A swap mends two counts. */
  double swapsNeeded(int group) {
    return distances[group] / 2.0;
  }

  private int surplus(int group, int label) {
    return grouping.count(group, feature, label) - wanted[group * categories + label];
  }

  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int surplusLabel = Sampler.NONE;
    int lackingLabel = Sampler.NONE;
    int surpluses = 0;
    int lacks = 0;
    sampler.chargeScan(categories);
    for (int label = 0; label < categories; label++) {
      int surplus = surplus(group, label);
      surplusLabel = surplus > 0 && sampler.oneIn(++surpluses) ? label : surplusLabel;
      lackingLabel = surplus < 0 && sampler.oneIn(++lacks) ? label : lackingLabel;
    }
    int given =
        surplusLabel == Sampler.NONE
            ? Sampler.NONE
            : sampler.withLabelIn(group, feature, surplusLabel);
    if (lackingLabel == Sampler.NONE) {
      exchange.begin(group, sampler.anyGroup());
      exchange.add(given);
    } else {
      trade.propose(group, feature, given, surplusLabel, lackingLabel, sampler, exchange);
    }
  }
}
