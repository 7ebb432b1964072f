package org.divpart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.divpart.roster.rule.Conflict;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Effort;

/**
 * An {@code assign} or a {@code schedule} whose number of groups follows from a range of sizes. A
 * {@link FitSearch} settles the number, and the goals then have the rest of the effort.
 */
final class FittingRun {
  private static final double SHARE_FOR_THE_NUMBER = 0.5;

  /** A number that was hard to find may be hard to find again, so some effort is held back. */
  private static final double SHARE_FOR_A_FRESH_START = 0.5;

  private static final String FROM_THE_TRIAL =
      "The rules were so hard to keep that the first sizes which kept them were held, and the bounds hold for those sizes.";

  private final RosterCall byDefault;
  private final RosterCall anySizes;
  private final Effort effort;
  private final FitSearch search;
  private final List<String> notes = new ArrayList<>();

  FittingRun(RosterCall call) {
    long[] range = call.options().sizes().map(Sizes::range).orElse(new long[0]);
    if (range.length == 0) {
      throw new IllegalArgumentException(
          "there is no number of groups, so the sizes must be one range for all groups, with none that may close");
    }
    int members = call.goals().members();
    long largest = Math.max(range[0], Math.min(range[1], members));
    anySizes = call.withSizes(Sizes.between(range[0], largest));
    byDefault =
        call.goals().list().hasWeights()
            ? anySizes
            : call.withSizes(Sizes.evenWithin(range[0], largest));
    // Each step has its own limit on work, which together stay within this.
    effort = call.options().start(FitSearch.defaultWork(members) + 3 * call.defaultWork());
    search = new FitSearch(call, range[0], range[1], effort);
  }

  /**
   * The figures of the answer.
   *
   * @throws Conflict if no number of groups keeps the rules, or none is found to
   */
  Figures solve() {
    step(FitSearch.defaultWork(byDefault.goals().members()), SHARE_FOR_THE_NUMBER, search::run);
    notes.addAll(search.doubts());
    Figures figures = grouped(search.groups());
    notes.addAll(0, figures.texts("warnings"));
    return figures.with(Figure.texts("warnings", notes).unprinted());
  }

  private Figures grouped(int groups) {
    boolean isKnown = !search.groupings().isEmpty();
    Conflict last;
    try {
      return attempt(byDefault, groups);
    } catch (Conflict conflict) {
      last = conflict;
    }
    // The rules may forbid even sizes, though not all sizes in the range.
    if (last.isProved() || !isKnown) {
      try {
        return attempt(anySizes, groups);
      } catch (Conflict conflict) {
        last = conflict;
      }
    }
    if (!isKnown) {
      throw search.refusal(last);
    }
    notes.add(FROM_THE_TRIAL);
    int[] start = search.groupings().get(new BitSet());
    return step(byDefault.defaultWork(), 1, () -> byDefault.score(start, groups, effort).get(1));
  }

  /** A schedule falls back on the known groupings by itself, round by round. */
  private Figures attempt(RosterCall call, int groups) {
    if (call.goals().rota().rounds() > 0) {
      return step(call.defaultWork(), 1, () -> call.schedule(groups, search.groupings(), effort));
    }
    return step(
        call.defaultWork(),
        search.doubts().isEmpty() ? 1 : SHARE_FOR_A_FRESH_START,
        () -> call.assign(groups, effort));
  }

  /** Runs a step on this much work or, under a time limit, on this share of the time left. */
  private <T> T step(long work, double share, Supplier<T> step) {
    return effort.isTimed() ? effort.withShare(share, step) : effort.within(work, step);
  }
}
