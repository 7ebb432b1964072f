package org.divpart.roster.goal.friends;

import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Task;

/**
 * A search for friends in which a wrong size only costs something. A swap seldom finds a partner
 * with a friend in the other group. Here a member moves alone, and the surplus passes from friend
 * to friend until it reaches a group that is short.
 *
 * @param friends the running count
 * @param task the task, whose sizes are to be reached again
 * @param weight the cost of a size that is one off; a member without a friend costs 1
 */
record LooseSizes(FriendSearch friends, Task task, double weight) implements Aim {
  private static final double FIRST_WEIGHT = 0.05;

  /** The weight then grows by this factor, in shorter and cooler stages, until it passes 1. */
  private static final int GROWTH = 4;

  private static final int STAGES = 3;
  private static final double SHARE_OF_PATIENCE_PER_STAGE = 0.125;
  private static final double TEMPERATURE_OF_A_STAGE = 0.12;

  /** One round, which is undone if the sizes cannot be put right. No earlier goal may need them. */
  static void anneal(FriendSearch friends, Task task, double temperature, long patience) {
    SizeLimits limits = task.limits();
    int[] before = task.grouping().snapshot();
    Task loose = task.within(SizeLimits.free(limits.members(), limits.groups()));
    double weight = FIRST_WEIGHT;
    loose.pursue(new LooseSizes(friends, task, weight), temperature, patience);
    long ofAStage = (long) (SHARE_OF_PATIENCE_PER_STAGE * patience);
    for (int stage = 0; stage < STAGES; stage++) {
      weight *= GROWTH;
      loose.pursue(new LooseSizes(friends, task, weight), TEMPERATURE_OF_A_STAGE, ofAStage);
    }
    if (!task.workspace().isValid(limits)) {
      task.restore(before);
    }
  }

  @Override
  public double penalty(int group) {
    double off = task.limits().distance(group, task.grouping().size(group));
    return friends.penalty(group) + weight * off * off;
  }

  @Override
  public boolean isMet() {
    return friends.isMet() && task.grouping().hasSizesWithin(task.limits());
  }

  @Override
  public int workPerPenalty() {
    return friends.workPerPenalty() + RosterWork.LOOK_AT_SIZE_AND_RULES;
  }

  /** Helps a member without a friend, or lets any member follow a friend. */
  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    boolean helpsOne = friends.penalty(group) > 0 && sampler.coin();
    int friendless = helpsOne ? friends.drawFriendless(group, sampler) : Sampler.NONE;
    if (friendless != Sampler.NONE) {
      int unit = sampler.anyWith(friends.feature, friendless);
      unite(unit, friendless, sampler.coin(), sampler, exchange);
      return;
    }
    int unit = sampler.anyIn(group);
    int label = sampler.labelOf(unit, friends.feature);
    if (label == Sampler.NONE) {
      exchange.begin(group, sampler.anyGroup());
      exchange.add(unit);
    } else {
      // Whoever did the naming moves, and so keeps a friend.
      unite(unit, label, label % 2 == 0, sampler, exchange);
    }
  }

  /** Sends a unit to one at the other end of its label's friendship, or fetches that one. */
  private void unite(int unit, int label, boolean leaves, Sampler sampler, Exchange exchange) {
    Grouping grouping = task.grouping();
    int other = sampler.anyWith(friends.feature, label ^ 1);
    exchange.begin(grouping.groupOf(unit), grouping.groupOf(other));
    exchange.add(leaves ? unit : other);
  }
}
