package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.local.Energy;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * The ways to raise a {@link Stage} by local search. Each leaves it as it was unless it does
 * better.
 */
public final class LocalPhase {
  private static final double[] TEMPERATURES = {0.12, 0.2, 0.07, 0.3};
  private static final double BLUEPRINT_TEMPERATURE = 0.25;
  private static final int LEAST_SIZE_FOR_BLUEPRINTS = 8;

  private final Grouping grouping;
  private final SizeLimits limits;
  private final Measure measure;
  private final OwnOptima optima;
  private final Effort effort;
  private final LocalSearch search;
  private int attempts;

  LocalPhase(
      Grouping grouping,
      SizeLimits limits,
      Measure measure,
      OwnOptima optima,
      SplitMix random,
      Effort effort) {
    this.grouping = grouping;
    this.limits = limits;
    this.measure = measure;
    this.optima = optima;
    this.effort = effort;
    search = new LocalSearch(grouping, random, effort);
  }

  Candidate candidate() {
    return new Candidate(grouping.snapshot(), retentions());
  }

  private Diversity[] retentions() {
    effort.spend(
        2 * search.workPerSurvey() + 1_000L * optima.attributes() + grouping.units().count());
    Diversity[] retentions = new Diversity[optima.attributes()];
    Arrays.setAll(retentions, attribute -> grouping.least(attribute).over(optima.whole(attribute)));
    return retentions;
  }

  /** Offers the stage a grouping that was made elsewhere. */
  void offer(Stage stage, int[] groupOfUnit) {
    load(groupOfUnit);
    conclude(stage);
  }

  /** Tries to bring every open attribute to this retention, or past it. */
  boolean reach(Stage stage, Diversity retention, boolean strict, long patience) {
    if (effort.exhausted()) {
      return false;
    }
    load(stage.candidate().groupOfUnit());
    Energy energy = new Shortfall(grouping, limits, measure, stage.goals(retention, strict));
    boolean reached = search.run(energy, TEMPERATURES[attempts++ % TEMPERATURES.length], patience);
    conclude(stage);
    return reached && stage.least().compare(retention) >= (strict ? 1 : 0);
  }

  /**
   * Tries to bring every attribute to its own optimum at once, which spares all the later stages.
   */
  void reachOwnOptima(Stage stage, long patience) {
    load(stage.candidate().groupOfUnit());
    Threshold[] goals = new Threshold[optima.attributes()];
    Arrays.setAll(
        goals,
        attribute -> new Threshold(optima.aim(attribute).times(optima.whole(attribute)), false));
    search.run(new Shortfall(grouping, limits, measure, goals), TEMPERATURES[0], patience);
    conclude(stage);
  }

  /**
   * Tries to give the tightest open attribute, or all of them, the very counts of its own optimum.
   */
  boolean copyOptimum(Stage stage, boolean all, long patience) {
    Units units = grouping.units();
    if (units.members() / grouping.groups() < LEAST_SIZE_FOR_BLUEPRINTS || effort.exhausted()) {
      return false;
    }
    load(stage.candidate().groupOfUnit());
    int tightest = stage.tightest();
    boolean sameSizes = limits.sizeClasses().isFixed();
    boolean usable = sameSizes || !all;
    for (int attribute = 0; attribute < optima.attributes() && usable; attribute++) {
      boolean copied = attribute == tightest || (all && stage.isOpen(attribute));
      effort.spend(2_000 + 10L * grouping.groups() * units.features().categories(attribute));
      if (TargetCounts.fit(grouping, attribute) && copied) {
        grouping.setBlueprint(
            attribute, TargetCounts.of(optima.parts(attribute), grouping, attribute, limits));
      } else if (TargetCounts.fit(grouping, attribute) && sameSizes && !stage.isOpen(attribute)) {
        grouping.setBlueprint(attribute, TargetCounts.current(grouping, attribute));
      }
      usable = !copied || grouping.hasBlueprint(attribute);
    }
    Energy energy =
        new Shortfall(grouping, limits, measure, stage.goals(optima.aim(tightest), false));
    boolean copied = usable && search.run(energy, BLUEPRINT_TEMPERATURE, patience);
    for (int attribute = 0; attribute < optima.attributes(); attribute++) {
      grouping.setBlueprint(attribute, TargetCounts.NONE);
    }
    if (usable) {
      conclude(stage);
    }
    return copied;
  }

  /**
   * Lifts the poorer groups as far as it can without lowering any retention or spreading the sizes.
   */
  Candidate polish(Candidate candidate, long patience) {
    if (effort.exhausted()) {
      return candidate;
    }
    load(candidate.groupOfUnit());
    Threshold[] goals = new Threshold[optima.attributes()];
    Arrays.setAll(
        goals,
        attribute ->
            new Threshold(candidate.retentions()[attribute].times(optima.whole(attribute)), false));
    search.run(new Unevenness(grouping, presentRange(), measure, goals), 0, patience);
    Candidate polished = candidate();
    return polished.compare(candidate.retentions()) >= 0 ? polished : candidate;
  }

  private SizeLimits presentRange() {
    if (!limits.isUniform()) {
      return limits;
    }
    int smallest = Integer.MAX_VALUE;
    int largest = 0;
    for (int group = 0; group < grouping.groups(); group++) {
      smallest = Math.min(smallest, grouping.size(group));
      largest = Math.max(largest, grouping.size(group));
    }
    return SizeLimits.between(limits.members(), limits.groups(), smallest, largest);
  }

  private void load(int[] groupOfUnit) {
    effort.spend(
        groupOfUnit.length + 40L * (1 + optima.attributes()) * grouping.restore(groupOfUnit));
  }

  private void conclude(Stage stage) {
    if (grouping.keeps(limits)) {
      Diversity[] retentions = retentions();
      if (stage.accepts(retentions)) {
        stage.adopt(new Candidate(grouping.snapshot(), retentions));
      }
    }
  }
}
