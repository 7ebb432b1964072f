package org.divpart.roster.goal.proportions;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/**
 * Each group has every category, as far as its members go round. The sum is the empty pairs, less
 * some that no grouping avoids.
 */
final class PresenceDemands extends CountDemands {
  private final CategoryIndex categories;
  private final boolean mayClose;

  PresenceDemands(Grouping grouping, CategoryIndex categories, SizeLimits limits) {
    super(grouping, categories, true);
    this.categories = categories;
    mayClose = limits.mayClose();
    need(category -> !isRare(category));
  }

  private boolean isRare(int category) {
    return categories.total(category) < grouping.groups();
  }

  /** A second member of a rare category leaves one more group without it, and takes the blame. */
  @Override
  protected double shortfall(int group, int category, int count, int size) {
    return isRare(category) ? Math.max(0, count - 1) : count == 0 && size > 0 ? 1 : 0;
  }

  @Override
  protected boolean followsSizes() {
    return mayClose;
  }

  @Override
  protected void propose(int group, int category, Sampler sampler, Exchange move) {
    if (isRare(category)) {
      move.send(holderIn(group, category, sampler), sampler.anyGroup());
    } else {
      move.send(anyHolder(category, sampler), group);
    }
  }
}
