package org.divpart.roster.local;

import static org.divpart.roster.local.Sampler.NONE;

import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.SplitMix;

/**
 * Proposes an exchange that should help a group: it gives a label that it has too many of for one
 * that it lacks, where it can between <em>twins</em> that agree in every other attribute.
 */
public final class Proposer {
  private static final int DRAWS = 4;
  private static final int DRAWS_FOR_A_BREACH = 32;

  private final Grouping grouping;
  private final Units units;
  private final Features features;
  private final Sampler sampler;
  private final SplitMix random;
  private final Exchange exchange;
  private long scanned;

  Proposer(Grouping grouping, SplitMix random) {
    this.grouping = grouping;
    this.random = random;
    units = grouping.units();
    features = units.features();
    sampler = new Sampler(grouping, random);
    exchange = new Exchange(grouping);
  }

  /** The work done since the last call. */
  long takeWork() {
    long work = 12 * sampler.takeLooks() + 4 * scanned;
    scanned = 0;
    return work;
  }

  /** An exchange for the group, which may be empty; the other group is one that needs help too. */
  Exchange propose(int group, int otherInNeed, Energy energy) {
    exchange.begin(group, group);
    if (grouping.breaches(group) > 0) {
      mendBreach(group);
    } else if (energy.ofRulesAndSize(group) > 0 || random.below(16) == 0) {
      exchange.begin(group, random.below(2) == 0 ? otherInNeed : random.below(grouping.groups()));
      exchange.add(random.below(4) > 0 ? sampler.anyIn(group) : NONE);
      exchange.add(random.below(4) > 0 ? sampler.anyIn(exchange.away()) : NONE);
    } else {
      int attribute = attributeInNeed(group, energy);
      if (grouping.hasBlueprint(attribute)) {
        followBlueprint(group, attribute);
      } else {
        diversify(group, attribute);
      }
    }
    if (!exchange.isEmpty() && energy.ofRulesAndSize(group) == 0) {
      bringCompany();
      levelSizes(energy.limits());
    }
    return exchange;
  }

  private int attributeInNeed(int group, Energy energy) {
    int attribute = random.below(features.attributes());
    for (int i = 1; i < features.attributes() && energy.ofAttribute(group, attribute) == 0; i++) {
      attribute = attribute + 1 == features.attributes() ? 0 : attribute + 1;
    }
    return attribute;
  }

  private void mendBreach(int group) {
    for (int i = 0; i < DRAWS_FOR_A_BREACH; i++) {
      int unit = sampler.ruledIn(group);
      int column = features.attributes() + random.below(2);
      int label = grouping.groupOf(unit) == group ? sampler.labelOf(unit, column) : NONE;
      if (label == NONE || features.breaches(column, grouping.count(group, column, label)) == 0) {
        continue;
      }
      // One who is alone may join another of the category, or be joined.
      boolean lonely = column == features.neverAloneColumn();
      int other = lonely ? sampler.anyWith(column, label) : random.below(units.count());
      exchange.begin(group, grouping.groupOf(other));
      boolean leaves = !lonely || random.below(2) == 0;
      exchange.add(leaves ? unit : other);
      exchange.add(random.below(8) == 0 ? NONE : sampler.anyIn(leaves ? exchange.away() : group));
      return;
    }
  }

  private void diversify(int group, int attribute) {
    int given = NONE;
    int givenLabel = NONE;
    int wantedLabel = NONE;
    for (int i = 1 + random.below(DRAWS); i > 0; i--) {
      int unit = sampler.anyIn(group);
      int label = sampler.labelOf(unit, attribute);
      if (given == NONE
          || grouping.count(group, attribute, label)
              > grouping.count(group, attribute, givenLabel)) {
        given = unit;
        givenLabel = label;
      }
      label =
          i % 2 == 0
              ? random.below(features.categories(attribute))
              : sampler.labelOf(random.below(units.count()), attribute);
      if (wantedLabel == NONE
          || grouping.count(group, attribute, label)
              < grouping.count(group, attribute, wantedLabel)) {
        wantedLabel = label;
      }
    }
    if (givenLabel != wantedLabel || units.size(units.kindOf(given)) > 1) {
      trade(group, attribute, given, givenLabel, wantedLabel);
    }
  }

  private void followBlueprint(int group, int attribute) {
    int surplusLabel = NONE;
    int lackingLabel = NONE;
    int surpluses = 0;
    int lacks = 0;
    scanned += features.categories(attribute);
    for (int label = 0; label < features.categories(attribute); label++) {
      int surplus = surplus(group, attribute, label);
      surplusLabel = surplus > 0 && random.below(++surpluses) == 0 ? label : surplusLabel;
      lackingLabel = surplus < 0 && random.below(++lacks) == 0 ? label : lackingLabel;
    }
    int given = surplusLabel == NONE ? NONE : sampler.withLabelIn(group, attribute, surplusLabel);
    if (lackingLabel == NONE) {
      exchange.begin(group, random.below(grouping.groups()));
      exchange.add(given);
    } else {
      trade(group, attribute, given, surplusLabel, lackingLabel);
    }
  }

  /** Looks for a holder of the wanted label in a group that can spare it. */
  private void trade(int group, int attribute, int given, int givenLabel, int wantedLabel) {
    int way = random.below(4);
    int twin =
        given == NONE || way < 2
            ? NONE
            : sampler.twin(units.kindOf(given), attribute, givenLabel, wantedLabel);
    int taken = NONE;
    int mostSpare = Integer.MIN_VALUE;
    for (int i = 1 + random.below(grouping.hasBlueprint(attribute) ? 3 * DRAWS : DRAWS);
        i > 0;
        i--) {
      int unit = twin == NONE ? sampler.anyWith(attribute, wantedLabel) : sampler.anyOf(twin);
      int holder = grouping.groupOf(unit);
      int spare =
          surplus(holder, attribute, wantedLabel)
              - (given == NONE ? 0 : surplus(holder, attribute, givenLabel));
      if (holder != group && spare > mostSpare) {
        mostSpare = spare;
        taken = unit;
      }
    }
    if (taken == NONE) {
      return;
    }
    exchange.begin(group, grouping.groupOf(taken));
    // A rare label has few kinds, so the twin is then better sought from its side.
    int back =
        given == NONE || way != 1
            ? NONE
            : sampler.twin(units.kindOf(taken), attribute, wantedLabel, givenLabel);
    int better = back == NONE ? NONE : sampler.ofKindIn(group, back);
    int oneWay = random.below(16);
    exchange.add(oneWay == 0 ? NONE : taken);
    exchange.add(oneWay == 1 ? NONE : better == NONE ? given : better);
  }

  private int surplus(int group, int attribute, int label) {
    int count = grouping.count(group, attribute, label);
    return grouping.hasBlueprint(attribute)
        ? count - grouping.wanted(group, attribute, label)
        : count;
  }

  /** Members who are never alone can often move only in twos. */
  private void bringCompany() {
    int column = features.neverAloneColumn();
    if (features.categories(column) > 0 && random.below(3) == 0) {
      int side = random.below(2) == 0 ? exchange.home() : exchange.away();
      int label = random.below(features.categories(column));
      if (grouping.count(side, column, label) > 0) {
        exchange.add(sampler.withLabelIn(side, column, label));
        exchange.add(sampler.withLabelIn(side, column, label));
      }
    }
  }

  /** Adds units from the side that has grown too much, and drops the exchange if that fails. */
  private void levelSizes(SizeLimits limits) {
    int home = exchange.home();
    int away = exchange.away();
    for (int i = 0; i <= 2 * DRAWS; i++) {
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
