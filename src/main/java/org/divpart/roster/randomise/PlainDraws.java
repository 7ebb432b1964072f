package org.divpart.roster.randomise;

import java.util.stream.IntStream;
import org.divpart.roster.rule.Conflict;
import org.divpart.support.Effort;
import org.divpart.support.Prose;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Draws as plain stratified randomisation does, and passes over those that are surely too
 * imbalanced.
 */
final class PlainDraws {
  /** Rules that so many draws in a row break are given up on. */
  private static final int MOST_BROKEN_IN_A_ROW = 200_000;

  private final Space space;
  private final RandomRounding rounding;
  private final SplitMix random;
  private final Effort effort;
  private final int[] order;

  /** The last draw, if it was not passed over. */
  final int[] assignment;

  private final @Nullable TwoArmScreen screen;
  private long broken;
  private long kept;

  PlainDraws(Space space, double threshold, SplitMix random, Effort effort) {
    this.space = space;
    this.random = random;
    this.effort = effort;
    rounding = new RandomRounding(space.expected);
    order = IntStream.range(0, space.units()).toArray();
    assignment = new int[order.length];
    screen = TwoArmScreen.suits(space, threshold) ? new TwoArmScreen(space, threshold) : null;
  }

  /** The share of all draws so far that kept the rules. */
  double shareWithinRules() {
    return (double) kept / (kept + broken);
  }

  /**
   * Makes a draw that keeps the rules, and returns its imbalance: infinity, perhaps, if that is
   * above the threshold.
   *
   * @throws Conflict if it is stopped, or next to no draw keeps the rules
   */
  double next() {
    for (int tries = 0; tries < MOST_BROKEN_IN_A_ROW; tries++, broken++) {
      int[][] counts = rounding.draw(random);
      boolean mayPass = screen == null || screen.draw(counts, random, assignment);
      if (!effort.spend(mayPass ? space.workPerDraw() : 100 + space.units() / 2)) {
        throw new Conflict(
            "none found within the limit: the draws were stopped, and a part of them would not be a fair sample",
            false);
      }
      if (screen == null) {
        deal(counts);
      }
      if (!mayPass || space.keepsTheRules(assignment)) {
        kept++;
        return mayPass ? space.imbalance(assignment) : Double.POSITIVE_INFINITY;
      }
    }
    throw new Conflict(
        "none found within the limit: none of "
            + Prose.number(MOST_BROKEN_IN_A_ROW)
            + " random assignments keeps the rules and the sizes; give fewer rules or, with clusters, shares in place of sizes",
        false);
  }

  private void deal(int[][] counts) {
    for (int stratum = 0; stratum < counts.length; stratum++) {
      random.shuffle(order, space.starts[stratum], space.starts[stratum + 1]);
      for (int arm = 0, place = space.starts[stratum]; arm < space.arms; arm++) {
        for (int left = counts[stratum][arm]; left > 0; left--) {
          assignment[order[place++]] = arm;
        }
      }
    }
  }
}
