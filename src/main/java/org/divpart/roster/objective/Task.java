package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Energy;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;

/**
 * What a criterion has to work with when its turn comes.
 *
 * @param workspace the grouping, which keeps the rules and the limits
 * @param limits the sizes to keep
 * @param search a local search of that grouping
 * @param guards what the earlier criteria have reached, for local search
 * @param pruners the same, for exact search
 */
public record Task(
    Workspace workspace,
    SizeLimits limits,
    LocalSearch search,
    List<Guard> guards,
    Supplier<List<Pruner>> pruners) {
  public Grouping grouping() {
    return workspace.grouping();
  }

  public Effort effort() {
    return workspace.effort();
  }

  /** Runs the local search towards an aim, and says whether it got there. */
  public boolean pursue(Aim aim, double temperature, long patience) {
    return search.run(Energy.of(aim, limits, guards), temperature, patience);
  }

  /** The same task, with no sizes outside the range that the groups have now. */
  public Task withPresentSizes() {
    return new Task(workspace, limits.narrowedTo(grouping().sizes()), search, guards, pruners);
  }

  /** An exact search that also keeps the rules and what the earlier criteria have reached. */
  public ExactSearch exactSearch(Pruner pruner) {
    List<Pruner> ofGoals = new ArrayList<>(pruners.get());
    ofGoals.add(pruner);
    Units units = grouping().units();
    return new ExactSearch(units, limits, workspace.rules().pruners(units, ofGoals), effort());
  }
}
