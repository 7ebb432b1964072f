package org.divpart.roster.goal.diversity;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.GroupDemands;
import org.divpart.roster.search.Sampler;
import org.jspecify.annotations.Nullable;

/** Each group is at least so diverse in one attribute. */
final class DiversityDemands extends GroupDemands {
  /**
   * Up to this many members are drawn to find a common label, and as many labels for a rare one.
   */
  static final int DRAWS = 4;

  /** So that a near miss still counts for more than the search's noise. */
  private static final double FOR_ANY_MISS = 0.4;

  /** A miss of this many members weighs double, so that the worst groups are helped first. */
  private static final double DOUBLING_MISS = 8;

  private final Diversities diversities;
  private final int attribute;
  private final double[] passMarks;
  private final @Nullable BestSwaps bestSwaps;
  private final Trade trade;

  /** The pass marks are those of all the attributes, which the best swaps heed too. */
  DiversityDemands(
      Diversities diversities, int attribute, double[] passMarks, @Nullable BestSwaps bestSwaps) {
    super(diversities.grouping());
    this.diversities = diversities;
    this.attribute = attribute;
    this.passMarks = passMarks;
    this.bestSwaps = bestSwaps;
    trade = new Trade(grouping::count, DRAWS);
  }

  Demands to(Threshold threshold) {
    passMarks[attribute] = threshold.passMark(diversities.measure(attribute));
    changed();
    return this;
  }

  @Override
  protected double shortfall(int group, @Nullable Exchange move) {
    double diversity = diversities.after(move, group, attribute);
    return diversity >= passMarks[attribute]
        ? 0
        : ofMissing((passMarks[attribute] / diversity - 1) * size(group, move));
  }

  static double ofMissing(double members) {
    return FOR_ANY_MISS + members * (1 + members / DOUBLING_MISS);
  }

  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    if (bestSwaps != null && sampler.coin()) {
      bestSwaps.propose(group, sampler, move);
    } else {
      diversify(group, diversities.feature(attribute), trade, sampler, move);
    }
  }

  /** Proposes to trade a label that is common in the group for one that is rare in it. */
  static void diversify(int group, int feature, Trade trade, Sampler sampler, Exchange move) {
    Grouping grouping = sampler.grouping();
    int given = Sampler.NONE;
    int givenLabel = Sampler.NONE;
    int wantedLabel = Sampler.NONE;
    for (int draws = 1 + sampler.below(DRAWS); draws > 0; draws--) {
      int unit = sampler.anyIn(group);
      int label = sampler.labelOf(unit, feature);
      if (given == Sampler.NONE
          || grouping.count(group, feature, label) > grouping.count(group, feature, givenLabel)) {
        given = unit;
        givenLabel = label;
      }
      // By turns, every label has the same chance, or a chance by how many have it.
      label =
          draws % 2 == 0 ? sampler.anyLabel(feature) : sampler.labelOf(sampler.anyUnit(), feature);
      if (wantedLabel == Sampler.NONE
          || grouping.count(group, feature, wantedLabel) > grouping.count(group, feature, label)) {
        wantedLabel = label;
      }
    }
    Units units = grouping.units();
    if (givenLabel != wantedLabel || units.size(units.kindOf(given)) > 1) {
      trade.propose(group, feature, given, givenLabel, wantedLabel, sampler, move);
    }
  }
}
