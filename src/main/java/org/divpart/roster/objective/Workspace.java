package org.divpart.roster.objective;

import java.util.List;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.rule.RuleSet;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Search;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** A grouping under the hard rules and some size limits, with what every search of it needs. */
public final class Workspace {
  private final Grouping grouping;
  private final RuleSet rules;
  private final SizeLimits limits;
  private final List<Demands> demands;
  private final SplitMix random;
  private final Effort effort;
  private @Nullable Search search;

  /** The grouping's units are those that the rules made. */
  public Workspace(
      Grouping grouping, RuleSet rules, SizeLimits limits, SplitMix random, Effort effort) {
    this.grouping = grouping;
    this.rules = rules;
    this.limits = limits;
    this.random = random;
    this.effort = effort;
    demands = rules.demands(grouping, limits);
  }

  public Workspace within(SizeLimits other) {
    return new Workspace(grouping, rules, other, random, effort);
  }

  /**
   * This, or the same groups in finer units if these cannot tell all of the features apart and
   * there is time.
   *
   * @param seeded draws which row is which unit, and steers the search from then on
   */
  Workspace withFeatures(List<Feature> features, SplitMix seeded) {
    if (grouping.units().features().hasAll(features)) {
      return this;
    }
    int[] groupOfRow = rows(seeded);
    Units finer = rules.units(features, seeded);
    return effort.mustStop()
        ? this
        : new Workspace(
            new Grouping(finer, limits, finer.fromRows(groupOfRow)), rules, limits, seeded, effort);
  }

  public Grouping grouping() {
    return grouping;
  }

  public RuleSet rules() {
    return rules;
  }

  public SizeLimits limits() {
    return limits;
  }

  public SplitMix random() {
    return random;
  }

  public Effort effort() {
    return effort;
  }

  /** What the sizes and the rules demand. */
  public List<Demands> demands() {
    return demands;
  }

  public Search search() {
    if (search == null) {
      search = new Search(grouping, limits, random, effort);
    }
    return search;
  }

  /** Whether the grouping keeps every rule, and the sizes. */
  public boolean isValid() {
    return demands.stream().allMatch(Demands::areMet);
  }

  /** The group of each row, drawing which row is which of its kind. */
  public int[] rows(SplitMix seeded) {
    return grouping.units().toRows(grouping.snapshot(), seeded);
  }
}
