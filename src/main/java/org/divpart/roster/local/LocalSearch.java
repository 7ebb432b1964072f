package org.divpart.roster.local;

import org.divpart.roster.model.Grouping;
import org.divpart.support.Effort;
import org.divpart.support.IndexSet;
import org.divpart.support.SplitMix;

/**
 * Local search that spends every step on a group with energy left, and takes a small rise now and
 * then. A step costs the same however many rows there are.
 */
public final class LocalSearch {
  /** Past this many groups their figures no longer fit a processor's cache. */
  private static final int CACHED_GROUPS = 20_000;

  private final Grouping grouping;
  private final SplitMix random;
  private final Effort effort;
  private final Proposer proposer;
  private final double[] energies;
  private final IndexSet inNeed;
  private final int slowness;
  private int workPerGroup = 4;

  /** Among many groups, staying with one for a few steps finds its figures in the cache. */
  private final int stepsPerGroup;

  private long steps;
  private int focus;
  private int otherInNeed;

  public LocalSearch(Grouping grouping, SplitMix random, Effort effort) {
    this.grouping = grouping;
    this.random = random;
    this.effort = effort;
    proposer = new Proposer(grouping, random);
    energies = new double[grouping.groups()];
    inNeed = new IndexSet(grouping.groups());
    stepsPerGroup = grouping.groups() > CACHED_GROUPS ? 16 : 1;
    slowness = grouping.groups() > CACHED_GROUPS ? 4 : 2;
    for (int attribute = 0; attribute < grouping.units().features().attributes(); attribute++) {
      workPerGroup += grouping.workPerDiversity(attribute);
    }
  }

  /** The work of looking at every group once. */
  public long workPerSurvey() {
    return 500 + 2L * workPerGroup * grouping.groups();
  }

  /**
   * Searches until no group has energy left, or until this much work has passed without progress.
   *
   * @return whether no group has energy left
   */
  public boolean run(Energy energy, double temperature, long patience) {
    double total = 0;
    for (int group = 0; group < energies.length; group++) {
      total += record(group, energy.ofGroup(group));
    }
    effort.spend(workPerSurvey());
    double toBeat = total * (1 - 1e-3);
    for (long deadline = effort.spent() + patience; !inNeed.isEmpty(); ) {
      if (effort.exhausted() || effort.spent() > deadline || grouping.groups() == 1) {
        return false;
      }
      total += step(energy, temperature);
      if (total < toBeat) {
        toBeat = total * (1 - 1e-3);
        deadline = effort.spent() + patience;
      }
    }
    return true;
  }

  /** Returns the change in energy. */
  private double step(Energy energy, double temperature) {
    if (steps++ % stepsPerGroup == 0 || energies[focus] == 0) {
      focus = inNeed.draw(random);
      otherInNeed = inNeed.draw(random);
    }
    Exchange exchange = proposer.propose(focus, otherInNeed, energy);
    effort.spend(slowness * (50 + workPerGroup + proposer.takeWork()));
    if (exchange.isEmpty()) {
      return 0;
    }
    effort.spend(slowness * (2L * workPerGroup + 8L * exchange.count(1)));
    double home = energy.ofGroup(exchange.home());
    double away = energy.ofGroup(exchange.away());
    double rise = (home + away) - (energies[exchange.home()] + energies[exchange.away()]);
    if (rise > temperature * random.exponential()) {
      exchange.count(-1);
      return 0;
    }
    exchange.commit();
    record(exchange.home(), home);
    record(exchange.away(), away);
    return rise;
  }

  private double record(int group, double energy) {
    energies[group] = energy;
    inNeed.set(group, energy > 0);
    return energy;
  }
}
