package org.divpart.roster.goal.pairs;

import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.NeutralMoves;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Rounds;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/** The running costs of {@link Pairs}, and the search that lowers them. */
final class PairSearch implements Tracker, Aim, Grouping.Listener {
  private static final int DRAWS_FOR_A_COSTLY_UNIT = 6;

  /** One move in this many takes a pair who should meet along as one. */
  private static final int ODDS_OF_MOVING_A_PAIR = 3;

  private final Pairs pairs;
  private final Grouping grouping;
  private final int feature;
  private final long[] halves;
  private final long leastHalves;
  private long totalHalves;
  private @Nullable NeutralMoves neutralMoves;

  PairSearch(Pairs pairs, Grouping grouping, int feature) {
    this.pairs = pairs;
    this.grouping = grouping;
    this.feature = feature;
    halves = new long[grouping.groups()];
    leastHalves = pairs.forgiven(Math.round(2 * pairs.bound().get(0)));
    grouping.listen(feature, this);
  }

  @Override
  public void counted(int group, int label, int before, int after) {
    long change = pairs.halves(label, after) - pairs.halves(label, before);
    halves[group] += change;
    totalHalves += change;
  }

  @Override
  public Costs value() {
    return Pairs.costs(pairs.forgiven(totalHalves));
  }

  @Override
  public Value improve(Task task) {
    neutralMoves = task.effort().mustStop() ? null : new NeutralMoves(grouping);
    Runnable publish =
        () -> task.publish(pairs.figure(totalHalves / 2.0), pairs.figure(pairs.bound().get(0)));
    return new Rounds(task, pairs, this, this, publish).run();
  }

  @Override
  public Guard guard() {
    long held = pairs.forgiven(totalHalves);
    return (home, away) -> totalHalves <= held;
  }

  @Override
  public void stop() {
    grouping.stopListening(this);
  }

  @Override
  public double penalty(int group) {
    return halves[group] / 2.0;
  }

  @Override
  public boolean isMet() {
    return totalHalves <= leastHalves;
  }

  @Override
  public int workPerPenalty() {
    return RosterWork.LOOK_AT_SIZE_AND_RULES;
  }

  /**
   * Picks a member with a repeat or an unmet wish. Moves them to the wished-for member's group if
   * there is one, and otherwise to a random group.
   */
  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int unit = Sampler.NONE;
    int set = Sampler.NONE;
    for (int i = 0; i < DRAWS_FOR_A_COSTLY_UNIT && !costs(group, set); i++) {
      unit = sampler.anyIn(group);
      set = sampler.labelOf(unit, feature);
    }
    boolean joins = costs(group, set) && pairs.isWanted(set);
    exchange.begin(
        group, joins ? grouping.groupOf(sampler.anyWith(feature, set)) : sampler.anyGroup());
    if (exchange.away() == group) {
      return;
    }
    leave(unit, sampler, exchange);
    set = sampler.labelOf(unit, feature);
    if (set != Sampler.NONE && pairs.isWanted(set) && sampler.oneIn(ODDS_OF_MOVING_A_PAIR)) {
      int friend = sampler.anyWith(feature, set);
      if (friend != unit && grouping.groupOf(friend) == group) {
        leave(friend, sampler, exchange);
      }
    }
  }

  private boolean costs(int group, int set) {
    return set != Sampler.NONE && pairs.halves(set, grouping.count(group, feature, set)) > 0;
  }

  private void leave(int unit, Sampler sampler, Exchange exchange) {
    exchange.add(unit);
    if (neutralMoves != null && sampler.coin()) {
      neutralMoves.complete(unit, sampler, exchange);
    } else {
      exchange.add(sampler.anyIn(exchange.away()));
    }
  }
}
