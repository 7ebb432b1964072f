package org.divpart.roster.search;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Each group's size is within its limits or, if it may close, 0. */
public final class SizeDemands extends GroupDemands {
  /** A member goes to the emptiest of up to so many groups, or comes from the fullest. */
  private static final int DRAWS = 4;

  private final SizeLimits limits;

  public SizeDemands(Grouping grouping, SizeLimits limits) {
    super(grouping);
    this.limits = limits;
  }

  /** It grows with the square, so that two groups one off are better than one group two off. */
  @Override
  protected double shortfall(int group, @Nullable Exchange move) {
    double distance = limits.distance(group, size(group, move));
    return distance * (distance + 1) / 2;
  }

  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    int size = grouping.size(group);
    boolean gives =
        size > limits.max(group) || limits.mayClose() && sampler.below(limits.min(group)) >= size;
    int other = sampler.anyGroup();
    for (int draws = sampler.below(DRAWS); draws > 0; draws--) {
      int rival = sampler.anyGroup();
      other = (room(rival) > room(other)) == gives && grouping.size(rival) > 0 ? rival : other;
    }
    move.send(sampler.anyIn(gives ? group : other), gives ? other : group);
  }

  private int room(int group) {
    return limits.max(group) - grouping.size(group);
  }
}
