package org.divpart.roster.goal.proportions;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Shares;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;

/**
 * A tie-break where sizes have given way to proportions: each should be its share of the members
 * again. The cost is the sum of the squared distances beyond rounding.
 *
 * @param members how many members there are
 * @param shares each group's share of them
 */
public record PlannedSizes(int members, Shares shares) implements Criterion {
  private static final double TEMPERATURE = 0.2;
  private static final long PATIENCE = 100_000;
  private static final long PATIENCE_PER_UNIT = 2_000;
  private static final long LONGEST_PATIENCE = 20_000_000;

  static double excess(int size, int group, Shares shares, int members) {
    double share = shares.of(group, members);
    return Math.max(0, Math.max(Math.floor(share) - size, size - Math.ceil(share)));
  }

  private double cost(int size, int group) {
    double excess = excess(size, group, shares, members);
    return excess * excess;
  }

  private Costs cost(int[] sizes) {
    return new Costs(
        IntStream.range(0, sizes.length).mapToDouble(group -> cost(sizes[group], group)).sum());
  }

  @Override
  public List<Feature> features() {
    return List.of();
  }

  @Override
  public Value value(Recount rows) {
    return cost(rows.sizes());
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new Running(this, grouping);
  }

  private record Running(PlannedSizes criterion, Grouping grouping) implements Tracker, Aim {
    @Override
    public Costs value() {
      return criterion.cost(grouping.sizes());
    }

    @Override
    public Value improve(Task task) {
      Costs before = value();
      if (before.get(0) > 0) {
        int[] units = grouping.snapshot();
        long patience = Math.min(LONGEST_PATIENCE, PATIENCE + PATIENCE_PER_UNIT * units.length);
        if (!task.pursue(this, TEMPERATURE, patience)
            && !task.pursue(this, 0, patience)
            && value().compare(before) < 0) {
          task.restore(units);
        }
      }
      return criterion.bound();
    }

    @Override
    public Guard guard() {
      double[] held = IntStream.range(0, grouping.groups()).mapToDouble(this::penalty).toArray();
      return (home, away) -> penalty(home) <= held[home] && penalty(away) <= held[away];
    }

    @Override
    public double penalty(int group) {
      return criterion.cost(grouping.size(group), group);
    }

    @Override
    public int workPerPenalty() {
      return RosterWork.LOOK_AT_SIZE_AND_RULES;
    }

    /** A unit leaves the group that is too large, and half of the time another comes back. */
    @Override
    public void propose(int group, Sampler sampler, Exchange exchange) {
      boolean tooLarge = grouping.size(group) > criterion.shares.of(group, criterion.members);
      int other = sampler.anyGroup();
      exchange.begin(tooLarge ? group : other, tooLarge ? other : group);
      exchange.add(sampler.anyIn(exchange.home()));
      exchange.add(sampler.coin() ? sampler.anyIn(exchange.away()) : Sampler.NONE);
    }
  }
}
