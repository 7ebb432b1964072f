package org.divpart.roster.goal.balance;

/**
 * What one group's gaps in one column cost a {@link SwapDescent}: their squares, and a steep price
 * for what lies beyond a target.
 *
 * @param sdWeight what a squared SD gap costs, where a squared mean gap costs 1
 * @param target the gaps to come within
 * @param steepness what each SD beyond a target costs
 * @param cap the gaps that no swap may exceed
 */
record GapCost(double sdWeight, Gaps target, double steepness, Gaps cap) {
  /** Means come first, so an SD gap counts as a mean gap of a tenth of its size. */
  static final double USUAL_SD_WEIGHT = 0.01;

  /** Scores that steer are floats, whose rounding must not make a gap at its cap look past it. */
  private static final double FLOAT_ERROR = 1e-6;

  /** The squares alone, without a cap. */
  static final GapCost SQUARES = within(Gaps.ANY, USUAL_SD_WEIGHT);

  /** The squares alone. */
  static GapCost within(Gaps cap, double sdWeight) {
    return new GapCost(sdWeight, Gaps.ANY, 0, cap);
  }

  /** The cost of this many scores, with this sum and this sum of squares. */
  double of(double count, double sum, double squares) {
    if (count < 1) {
      return 0;
    }
    double share = 1 / count;
    double mean = Math.abs(sum * share);
    double sd = Math.abs(ScoreSums.sdOf(squares * share - mean * mean) - 1);
    double cost = mean * mean + sdWeight * sd * sd;
    if (mean > target.mean()) {
      cost += steepness * (mean - target.mean());
    }
    if (sd > target.sd()) {
      cost += steepness * (sd - target.sd());
    }
    return mean > cap.mean() + FLOAT_ERROR || sd > cap.sd() + FLOAT_ERROR
        ? Double.POSITIVE_INFINITY
        : cost;
  }

  /** How fast the cost rises with a mean. */
  double slopeOfMean(double mean) {
    return 2 * mean + (Math.abs(mean) > target.mean() ? Math.copySign(steepness, mean) : 0);
  }

  /** The same with an SD that is this far above the whole's. */
  double slopeOfSd(double gap) {
    return 2 * sdWeight * gap + (Math.abs(gap) > target.sd() ? Math.copySign(steepness, gap) : 0);
  }
}
