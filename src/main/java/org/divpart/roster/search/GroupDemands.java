package org.divpart.roster.search;

import org.divpart.roster.model.Grouping;
import org.jspecify.annotations.Nullable;

/** One demand on each group as a whole. */
public abstract class GroupDemands extends Demands {
  protected GroupDemands(Grouping grouping) {
    super(grouping, grouping.groups());
  }

  /** A group's shortfall after a move that involves it or, without one, as it stands. */
  protected abstract double shortfall(int group, @Nullable Exchange move);

  @Override
  protected final double recount(int group) {
    return shortfall(group, null);
  }

  @Override
  protected final double weigh(Exchange move) {
    double home = shortfall(move.home(), move);
    double away = shortfall(move.away(), move);
    expect(home, away);
    return weights.of(move.home()) * (home - shortfall(move.home()))
        + weights.of(move.away()) * (away - shortfall(move.away()));
  }

  protected final int size(int group, @Nullable Exchange move) {
    return move == null ? grouping.size(group) : move.sizeAfter(group);
  }
}
