package org.divpart.roster.objective;

import java.util.stream.IntStream;
import org.divpart.roster.constraints.RuleSet;
import org.divpart.roster.local.Breaches;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * A grouping under the hard rules, with what every search of it needs.
 *
 * @param grouping the grouping, which the searches change
 * @param rules the rules that made its units
 * @param breaches the running breaches of those rules
 * @param random the searches' random numbers
 * @param effort the effort to charge
 */
public record Workspace(
    Grouping grouping, RuleSet rules, Breaches breaches, SplitMix random, Effort effort) {
  public Workspace(Grouping grouping, RuleSet rules, SplitMix random, Effort effort) {
    this(grouping, rules, rules.track(grouping), random, effort);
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
