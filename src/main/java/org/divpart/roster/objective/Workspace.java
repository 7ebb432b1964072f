package org.divpart.roster.objective;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.local.Breaches;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * A grouping under the hard rules, with what every search of it needs.
 *
 * @param grouping the grouping, which the searches change
 * @param rules the rules that made its units
 * @param breaches the running breaches of those rules
 * @param random the searches' random numbers
 * @param seeded the numbers that decide between like members
 * @param effort the effort to charge
 */
public record Workspace(
    Grouping grouping,
    RuleSet rules,
    Breaches breaches,
    SplitMix random,
    SplitMix seeded,
    Effort effort) {
  public Workspace(
      Grouping grouping, RuleSet rules, SplitMix random, SplitMix seeded, Effort effort) {
    this(grouping, rules, rules.track(grouping), random, seeded, effort);
  }

  /**
   * This, or the same groups in finer units if these cannot tell all of the features apart and
   * there is time.
   */
  Workspace withFeatures(List<Feature> features, SizeLimits limits) {
    if (grouping.units().features().hasAll(features)) {
      return this;
    }
    int[] groupOfRow = grouping.units().toRows(grouping.snapshot(), seeded);
    Units finer = rules.units(features, seeded);
    if (effort.mustStop()) {
      return this;
    }
    return new Workspace(
        new Grouping(finer, limits, finer.fromRows(groupOfRow)), rules, seeded, seeded, effort);
  }

  public LocalSearch newSearch() {
    return new LocalSearch(grouping, breaches, random, effort);
  }

  /** Whether the grouping keeps every rule, and these sizes. */
  public boolean isValid(SizeLimits limits) {
    return grouping.hasSizesWithin(limits)
        && IntStream.range(0, grouping.groups()).allMatch(group -> breaches.in(group) == 0);
  }
}
