package org.divpart.roster.local;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.Effort;
import org.divpart.support.IndexSet;
import org.divpart.support.SplitMix;

/**
 * Focused Metropolis search: every step starts from a group with energy left, and takes a small
 * rise now and then. A step costs the same however many rows there are.
 */
public final class LocalSearch {
  /** Past this many groups their figures no longer fit a processor's cache. */
  private static final int CACHED_GROUPS = 20_000;

  /** Past that, staying with one group for a few steps finds its figures in the cache. */
  private static final int STEPS_PER_UNCACHED_GROUP = 16;

  /** What the charges for a step are multiplied by, within the cache and past it. */
  private static final int CACHED_SLOWNESS = 2;

  private static final int UNCACHED_SLOWNESS = 4;

  /** The energy must fall to this share of its least so far to count as progress. */
  private static final double PROGRESS = 0.999;

  private final Grouping grouping;
  private final Breaches breaches;
  private final SplitMix random;
  private final Effort effort;
  private final Sampler sampler;
  private final Proposer proposer;
  private final double[] energies;
  private final IndexSet inNeed;
  private final int slowness;
  private final int stepsPerGroup;
  private int workPerGroup;
  private long steps;
  private int focus;
  private int otherInNeed;

  public LocalSearch(Grouping grouping, Breaches breaches, SplitMix random, Effort effort) {
    this.grouping = grouping;
    this.breaches = breaches;
    this.random = random;
    this.effort = effort;
    sampler = new Sampler(grouping, random);
    proposer = new Proposer(grouping, breaches, sampler);
    energies = new double[grouping.groups()];
    inNeed = new IndexSet(grouping.groups());
    boolean cached = grouping.groups() <= CACHED_GROUPS;
    stepsPerGroup = cached ? 1 : STEPS_PER_UNCACHED_GROUP;
    slowness = cached ? CACHED_SLOWNESS : UNCACHED_SLOWNESS;
  }

  /**
   * Searches until no group has energy left or the aim is met, or until this much work has passed
   * without progress.
   *
   * @return false if it gave up
   */
  public boolean run(Energy energy, double temperature, long patience) {
    proposer.heed(energy.guards());
    double total = survey(energy);
    double toBeat = total * PROGRESS;
    for (long deadline = effort.spent() + patience; !inNeed.isEmpty() && !energy.aim().isMet(); ) {
      if (effort.exhausted() || effort.spent() > deadline || grouping.groups() == 1) {
        return false;
      }
      total += step(energy, temperature);
      if (total < toBeat) {
        toBeat = total * PROGRESS;
        deadline = effort.spent() + patience;
      }
    }
    return true;
  }

  /** Records every group's energy, and returns their sum. */
  private double survey(Energy energy) {
    workPerGroup = RosterWork.LOOK_AT_SIZE_AND_RULES + energy.aim().workPerPenalty();
    double total = 0;
    for (int group = 0; group < energies.length; group++) {
      total += record(group, energyOf(group, energy));
    }
    effort.spend(RosterWork.survey(energies.length, workPerGroup));
    return total;
  }

  /** Returns the change in energy. */
  private double step(Energy energy, double temperature) {
    if (steps++ % stepsPerGroup == 0 || energies[focus] == 0) {
      focus = inNeed.draw(random);
      otherInNeed = inNeed.draw(random);
    }
    Exchange exchange = proposer.propose(focus, otherInNeed, energy);
    effort.spend(slowness * (RosterWork.PROPOSE_MOVE + workPerGroup + sampler.takeWork()));
    if (exchange.isEmpty()) {
      return 0;
    }
    effort.spend(
        slowness * (2L * workPerGroup + (long) RosterWork.TALLY_ENTRY * exchange.tally(1)));
    double home = energyOf(exchange.home(), energy);
    double away = energyOf(exchange.away(), energy);
    double rise = (home + away) - (energies[exchange.home()] + energies[exchange.away()]);
    if (rise > temperature * random.exponential() || !energy.allows(exchange)) {
      exchange.tally(-1);
      return 0;
    }
    exchange.commit();
    energy.tellGuards(exchange);
    record(exchange.home(), home);
    record(exchange.away(), away);
    return rise;
  }

  private double energyOf(int group, Energy energy) {
    return energy.ofRulesAndSize(group, grouping.size(group), breaches.in(group))
        + energy.aim().penalty(group);
  }

  private double record(int group, double energy) {
    energies[group] = energy;
    inNeed.set(group, energy > 0);
    return energy;
  }
}
