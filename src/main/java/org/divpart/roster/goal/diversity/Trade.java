package org.divpart.roster.goal.diversity;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/**
 * A move for diversity: a group gives a label that it has too many of for one that it lacks. Where
 * it can, it trades a matched pair: two members who agree in everything else.
 */
final class Trade {
  /** How many members with a label a group has beyond what it should. */
  interface Surplus {
    double of(int group, int feature, int label);
  }

  /** Where the two units come from. A rare label has few kinds, so its match is better sought. */
  private enum Partner {
    ANY_HOLDER,
    MATCH_OF_THE_TAKEN,
    MATCH_OF_THE_GIVEN
  }

  private static final Partner[] PARTNER_ODDS = {
    Partner.ANY_HOLDER,
    Partner.MATCH_OF_THE_TAKEN,
    Partner.MATCH_OF_THE_GIVEN,
    Partner.MATCH_OF_THE_GIVEN
  };

  /** One trade in this many gives nothing back, so that sizes can change. */
  private static final int ODDS_OF_ONE_WAY = 8;

  private final Surplus surplus;
  private final int mostDraws;

  /** Up to {@code mostDraws} holders are drawn, and the one whose group can best spare it taken. */
  Trade(Surplus surplus, int mostDraws) {
    this.surplus = surplus;
    this.mostDraws = mostDraws;
  }

  /** Proposes that a group trade a unit with one label, or none, for a unit with another. */
  void propose(
      int group,
      int feature,
      int given,
      int givenLabel,
      int wantedLabel,
      Sampler sampler,
      Exchange exchange) {
    Grouping grouping = sampler.grouping();
    Units units = grouping.units();
    Partner drawn = PARTNER_ODDS[sampler.below(PARTNER_ODDS.length)];
    Partner partner = given == Sampler.NONE ? Partner.ANY_HOLDER : drawn;
    int match =
        partner == Partner.MATCH_OF_THE_GIVEN
            ? sampler.match(units.kindOf(given), feature, givenLabel, wantedLabel)
            : Sampler.NONE;
    int taken = Sampler.NONE;
    double mostSpare = Double.NEGATIVE_INFINITY;
    for (int draws = 1 + sampler.below(mostDraws); draws > 0; draws--) {
      int unit =
          match == Sampler.NONE ? sampler.anyWith(feature, wantedLabel) : sampler.anyOf(match);
      int holder = grouping.groupOf(unit);
      double spare =
          surplus.of(holder, feature, wantedLabel)
              - (given == Sampler.NONE ? 0 : surplus.of(holder, feature, givenLabel));
      if (holder != group && spare > mostSpare) {
        mostSpare = spare;
        taken = unit;
      }
    }
    if (taken == Sampler.NONE) {
      return;
    }
    exchange.begin(group, grouping.groupOf(taken));
    int matchBack =
        partner == Partner.MATCH_OF_THE_TAKEN
            ? sampler.match(units.kindOf(taken), feature, wantedLabel, givenLabel)
            : Sampler.NONE;
    int better = matchBack == Sampler.NONE ? Sampler.NONE : sampler.ofKindIn(group, matchBack);
    exchange.add(taken);
    exchange.add(
        sampler.oneIn(ODDS_OF_ONE_WAY) ? Sampler.NONE : better == Sampler.NONE ? given : better);
  }
}
