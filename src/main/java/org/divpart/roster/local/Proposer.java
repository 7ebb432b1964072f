package org.divpart.roster.local;

import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;

/** Chooses who proposes the next move: the rules, then the sizes, then the aim. */
final class Proposer {
  /** One move in this many is blind, so that every grouping stays within reach. */
  private static final int ODDS_OF_A_BLIND_MOVE = 16;

  /** In a blind move, each side gives nothing one time in this many. */
  private static final int ODDS_OF_GIVING_NOTHING = 4;

  /** One move in this many comes from an earlier goal, if that offers any. */
  private static final int ODDS_OF_A_FREE_MOVE = 2;

  private static final int DRAWS_TO_MEND_SIZES = 9;

  private final Grouping grouping;
  private final Breaches breaches;
  private final Sampler sampler;
  private final Exchange exchange;
  private List<MoveSource> freeMoves = List.of();

  Proposer(Grouping grouping, Breaches breaches, Sampler sampler) {
    this.grouping = grouping;
    this.breaches = breaches;
    this.sampler = sampler;
    exchange = new Exchange(grouping);
  }

  void heed(List<Guard> guards) {
    freeMoves = guards.stream().flatMap(guard -> guard.freeMoves().stream()).toList();
  }

  /** An exchange for the group, which may be empty; the other group is one that needs help too. */
  Exchange propose(int group, int otherInNeed, Energy energy) {
    exchange.begin(group, group);
    boolean valid = energy.ofRulesAndSize(group, grouping.size(group), breaches.in(group)) == 0;
    if (breaches.in(group) > 0) {
      breaches.propose(group, sampler, exchange);
    } else if (!valid || sampler.oneIn(ODDS_OF_A_BLIND_MOVE)) {
      exchange.begin(group, sampler.coin() ? otherInNeed : sampler.anyGroup());
      exchange.add(sampler.oneIn(ODDS_OF_GIVING_NOTHING) ? Sampler.NONE : sampler.anyIn(group));
      exchange.add(
          sampler.oneIn(ODDS_OF_GIVING_NOTHING) ? Sampler.NONE : sampler.anyIn(exchange.away()));
    } else if (!freeMoves.isEmpty() && sampler.oneIn(ODDS_OF_A_FREE_MOVE)) {
      freeMoves.get(sampler.below(freeMoves.size())).propose(group, sampler, exchange);
    } else {
      energy.aim().propose(group, sampler, exchange);
    }
    if (valid && !exchange.isEmpty()) {
      breaches.complete(sampler, exchange);
      mendSizes(energy.limits());
    }
    return exchange;
  }

  /** Adds units from the side that has grown too much, and drops the exchange if that fails. */
  private void mendSizes(SizeLimits limits) {
    int home = exchange.home();
    int away = exchange.away();
    for (int draws = 0; draws < DRAWS_TO_MEND_SIZES; draws++) {
      int homeSize = grouping.size(home) + exchange.homeGrowth();
      int awaySize = grouping.size(away) - exchange.homeGrowth();
      if (limits.distance(home, homeSize) == 0
          && limits.distance(away, awaySize) <= limits.distance(away, grouping.size(away))) {
        return;
      }
      exchange.add(sampler.anyIn(exchange.homeGrowth() > 0 ? home : away));
    }
    exchange.begin(home, home);
  }
}
