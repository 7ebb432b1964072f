package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.Argsort;

/**
 * Exact counts of one attribute for every group to reach. In large groups, swaps guided by
 * diversity alone rarely hit an optimum, but the distance to the solver's partition leads there.
 */
final class TargetCounts extends CountDemands {
  private static final int MAX_CELLS = 1 << 22;

  /** Few groups can spare just the wanted label, so more holders are drawn than usual. */
  private static final int DRAWS = 3 * DiversityDemands.DRAWS;

  private final int categories;

  /** By group and label. */
  private final int[] wanted;

  private final Trade trade;

  private TargetCounts(Grouping grouping, Column column, int[] wanted) {
    super(grouping, List.of(column), true);
    this.wanted = wanted;
    categories = column.categories();
    trade = new Trade((group, own, label) -> surplus(group, label), DRAWS);
    need(label -> true);
  }

  /**
   * Gives each group a like part, from parts that rise in size; nothing if the sizes do not suit.
   */
  static Optional<Demands> of(
      List<EqualParts> parts, Grouping grouping, Column column, SizeLimits limits) {
    if ((long) grouping.groups() * column.categories() > MAX_CELLS || limits.mayClose()) {
      return Optional.empty();
    }

    long[] sizes = new long[grouping.groups()];
    Arrays.setAll(sizes, grouping::size);
    int[] bySize = Argsort.rising(sizes);
    EqualParts[] given = new EqualParts[sizes.length];
    int next = 0;
    for (EqualParts part : parts) {
      int size = (int) part.size();
      for (long copy = 0; copy < part.repeat(); copy++, next++) {
        if (limits.distance(bySize[next], size) > 0) {
          return Optional.empty();
        }
        given[bySize[next]] = part;
      }
    }

    int categories = column.categories();
    int[] wanted = new int[given.length * categories];
    for (int group = 0; group < given.length; group++) {
      for (int i = 0; i < given[group].types().length; i++) {
        wanted[group * categories + given[group].types()[i]] = (int) given[group].counts()[i];
      }
    }
    return Optional.of(new TargetCounts(grouping, column, wanted));
  }

  /** A swap mends two counts. */
  @Override
  protected double shortfall(int group, int label, int count, int size) {
    return Math.abs(count - wanted[group * categories + label]) / 2.0;
  }

  private int surplus(int group, int label) {
    return count(group, label) - wanted[group * categories + label];
  }

  @Override
  protected void propose(int group, int label, Sampler sampler, Exchange move) {
    int sign = Integer.signum(surplus(group, label));
    int opposite = Sampler.NONE;
    move.charge((long) RosterWork.SCAN_LABEL * categories);
    for (int other = 0, seen = 0; other < categories; other++) {
      opposite = sign * surplus(group, other) < 0 && sampler.oneIn(++seen) ? other : opposite;
    }
    int spare = sign > 0 ? label : opposite;
    int lacking = sign > 0 ? opposite : label;
    int given = spare == Sampler.NONE ? Sampler.NONE : holderIn(group, spare, sampler);
    if (lacking == Sampler.NONE) {
      move.send(given, sampler.anyGroup());
    } else {
      trade.propose(group, feature(label), given, spare, lacking, sampler, move);
    }
  }
}
