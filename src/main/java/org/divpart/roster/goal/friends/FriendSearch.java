package org.divpart.roster.goal.friends;

import java.util.Arrays;
import java.util.Optional;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.MoveSource;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Rounds;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.SparseCounter;

/** The running count of the {@link Friendless}, and the search that lowers it. */
final class FriendSearch implements Tracker, Aim, Grouping.Listener {
  private static final int DRAWS_PER_UNIT = 2;

  /** One move in this many also takes a friend of the one who makes room. */
  private static final int ODDS_OF_MOVING_A_PAIR = 3;

  private final Friendless goal;
  private final Grouping grouping;
  private final Features features;
  final int feature;
  private final int[] alone;
  private long total;
  private boolean hasTriedSwaps;

  FriendSearch(Friendless goal, Grouping grouping) {
    this.goal = goal;
    this.grouping = grouping;
    features = grouping.units().features();
    feature = features.indexOf(goal.feature);
    alone = new int[grouping.groups()];
    grouping.listen(feature, this);
    // What a listener hears at first is no true history, since each count depends on another.
    Arrays.fill(alone, 0);
    SparseCounter scratch = new SparseCounter(goal.feature.categories());
    for (int group = 0; group < alone.length; group++) {
      grouping.showCounts(
          group,
          feature,
          scratch,
          (own, label, none, count) -> alone[own] += isAlone(own, label) ? 1 : 0);
    }
    total = goal.hopeless + Arrays.stream(alone).sum();
  }

  /** Whether a label that the group has is that of a member, and it has none of their friends. */
  private boolean isAlone(int group, int label) {
    return label % 2 == 0 && grouping.count(group, feature, label + 1) == 0;
  }

  @Override
  public void counted(int group, int label, int before, int after) {
    int other = grouping.count(group, feature, label ^ 1);
    int change =
        label % 2 == 0
            ? (other == 0 ? after - before : 0)
            : other * (Integer.signum(before) - Integer.signum(after));
    alone[group] += change;
    total += change;
  }

  @Override
  public Costs value() {
    return new Costs(goal.forgiven(total));
  }

  @Override
  public Value improve(Task task) {
    Rounds rounds = new Rounds(task, goal, this, this, () -> task.publish(total, goal.hopeless));
    Task held = task.withSizesHeld();
    return rounds.run(
        (temperature, patience) -> {
          // Swaps go first, since they disturb least what the start has done for later goals.
          if (hasTriedSwaps && temperature > 0 && task.isFirst()) {
            LooseSizes.anneal(this, held, temperature, patience);
          } else {
            rounds.anneal(held, temperature, patience);
          }
          hasTriedSwaps = true;
        });
  }

  @Override
  public Guard guard() {
    long held = goal.forgiven(total);
    return new Guard() {
      @Override
      public boolean holds(int home, int away) {
        return total <= held;
      }

      @Override
      public Optional<MoveSource> freeMoves() {
        return Optional.of(FriendSearch.this::proposeCompany);
      }
    };
  }

  @Override
  public void stop() {
    grouping.stopListening(this);
  }

  @Override
  public double penalty(int group) {
    return alone[group];
  }

  @Override
  public boolean isMet() {
    return total <= goal.forgiven(goal.hopeless);
  }

  @Override
  public int workPerPenalty() {
    return RosterWork.LOOK_AT_SIZE_AND_RULES;
  }

  /** Sends a member without a friend to one, or fetches that friend. */
  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int label = drawFriendless(group, sampler);
    if (label == Sampler.NONE) {
      return;
    }
    int unit = sampler.anyWith(feature, label);
    int friend = sampler.anyWith(feature, label + 1);
    exchange.begin(group, grouping.groupOf(friend));
    boolean leaves = sampler.coin();
    exchange.add(leaves ? unit : friend);
    int partner = sampler.anyIn(leaves ? exchange.away() : group);
    exchange.add(partner);
    if (sampler.oneIn(ODDS_OF_MOVING_A_PAIR)) {
      addFriendOf(sampler.coin() ? partner : leaves ? unit : friend, sampler, exchange);
    }
  }

  /** The label of a member of the group who is without a friend, if some draws find one. */
  int drawFriendless(int group, Sampler sampler) {
    for (int draws = DRAWS_PER_UNIT * grouping.unitsIn(group); draws > 0; draws--) {
      int label = ownLabel(sampler.anyIn(group), sampler);
      if (label != Sampler.NONE && isAlone(group, label)) {
        return label;
      }
    }
    return Sampler.NONE;
  }

  /** Swaps two members between groups, each of whom may take a friend along. */
  private void proposeCompany(int group, Sampler sampler, Exchange exchange) {
    int unit = sampler.anyIn(group);
    int label = ownLabel(unit, sampler);
    int away =
        label == Sampler.NONE ? group : grouping.groupOf(sampler.anyWith(feature, label + 1));
    exchange.begin(group, away == group ? sampler.anyGroup() : away);
    int partner = sampler.anyIn(exchange.away());
    exchange.add(unit);
    exchange.add(partner);
    if (away == group) {
      addFriendOf(unit, sampler, exchange);
      addFriendOf(partner, sampler, exchange);
    }
  }

  private void addFriendOf(int unit, Sampler sampler, Exchange exchange) {
    int label = ownLabel(unit, sampler);
    if (label != Sampler.NONE && !isAlone(grouping.groupOf(unit), label)) {
      exchange.add(sampler.withLabelIn(grouping.groupOf(unit), feature, label + 1));
    }
  }

  /** The label of one of a unit's members who named friends, or none. */
  private int ownLabel(int unit, Sampler sampler) {
    int kind = grouping.units().kindOf(unit);
    int found = Sampler.NONE;
    for (int entry = features.start(kind), seen = 0; entry < features.end(kind); entry++) {
      boolean isOwn = features.feature(entry) == feature && features.label(entry) % 2 == 0;
      found = isOwn && sampler.oneIn(++seen) ? features.label(entry) : found;
    }
    sampler.chargeScan(features.end(kind) - features.start(kind));
    return found;
  }
}
