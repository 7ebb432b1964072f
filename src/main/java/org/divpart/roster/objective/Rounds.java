package org.divpart.roster.objective;

import java.util.function.Function;
import java.util.function.Supplier;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Aim;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Units;

/**
 * Improves a goal that counts things: rounds of annealing, each undone if it ends worse, and after
 * the first an exact search for anything better.
 *
 * @param task the task
 * @param criterion the goal
 * @param tracker its running value
 * @param aim its penalties and moves; it is met once nothing better is possible, or wanted
 * @param publish tells the listener how far it has come
 */
public record Rounds(Task task, Criterion criterion, Tracker tracker, Aim aim, Runnable publish) {
  /** Each round ends when it has stalled. The thing that is counted costs 1. */
  private static final double[] TEMPERATURES = {0.1, 0.2, 0, 0.15, 0, 0.25, 0.12, 0};

  private static final long PATIENCE_PER_UNIT = 1_500_000;
  private static final long LONGEST_PATIENCE = 80_000_000;
  private static final long WORK_FOR_A_PROOF = 30_000_000;

  /** One round's search. */
  public interface Round {
    void run(double temperature, long patience);
  }

  /** Searches with the sizes as they are, and returns the bound. */
  public Value run() {
    Task held = task.withSizesHeld();
    return run((temperature, patience) -> anneal(held, temperature, patience));
  }

  /** Goes on at a temperature until that stalls, and then takes only gains. */
  public void anneal(Task within, double temperature, long patience) {
    within.pursue(aim, temperature, patience);
    within.pursue(aim, 0, patience / TEMPERATURES.length);
  }

  /** The same with a search of the goal's own. */
  public Value run(Round search) {
    Grouping grouping = task.grouping();
    long patience = Math.min(LONGEST_PATIENCE, PATIENCE_PER_UNIT * grouping.units().count());
    for (int round = 0; !aim.isMet() && !task.effort().exhausted(); round++) {
      Value before = tracker.value();
      int[] snapshot = grouping.snapshot();
      search.run(TEMPERATURES[round % TEMPERATURES.length], patience);
      if (before.compare(tracker.value()) > 0) {
        task.restore(snapshot);
      }
      publish.run();
      if (round == 0 && findsNoBetter(task::exactSearchHoldingAll)) {
        boolean proved = !task.holdsMoreThanGoals() || findsNoBetter(task::exactSearch);
        return proved && !aim.isMet() ? tracker.value() : criterion.bound();
      }
      if (round + 1 == TEMPERATURES.length && !task.effort().isTimed()) {
        break;
      }
    }
    return criterion.bound();
  }

  private boolean findsNoBetter(Function<Pruner, ExactSearch> searchWith) {
    Units units = task.grouping().units();
    Supplier<ExactSearch> forBetter =
        () -> searchWith.apply(criterion.pruner(units, tracker.value(), true));
    return ExactSearch.canTake(units)
        ? task.effort()
            .within(
                WORK_FOR_A_PROOF,
                () -> Prover.improveUntilProved(aim::isMet, forBetter, this::gains))
        : aim.isMet();
  }

  private boolean gains(int[] groupOfUnit) {
    Value before = tracker.value();
    int[] snapshot = task.grouping().snapshot();
    boolean gains = task.adopt(groupOfUnit) && tracker.value().compare(before) > 0;
    if (!gains) {
      task.restore(snapshot);
    }
    return gains;
  }
}
