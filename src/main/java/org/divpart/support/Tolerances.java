package org.divpart.support;

/**
 * Every allowance for rounding in the engine, with the reason why it is safe. A double errs by
 * about 1e-16 an operation, and no sum here has more than some thousands of terms.
 *
 * <p>Those that a proof rests on all err towards searching more, so one that is too wide costs only
 * time. Those that steer can cost time or a better answer, but never make a proof false.
 */
public final class Tolerances {
  // ---- Comparing diversities ----

  /** Part of the documented meaning of "optimal" at orders whose values are not fractions. */
  public static final double EQUAL_DIVERSITIES = 1e-12;

  /** Doubles that are further apart than this order their fractions; nearer, integers decide. */
  public static final double CLEAR_GAP = 1e-14;

  /** Eight roundings: the error that one term can add to a sum of squares or to a ratio. */
  public static final double ERROR_PER_TERM = 0x1p-50;

  /** Two values of a goal this close are equal; it is far below a step of any that is proved. */
  public static final double EQUAL_COSTS = 1e-12;

  /** How far a similarity's entry may be from its mirror image or its range: another's rounding. */
  public static final double SIMILARITY_ENTRY = 1e-12;

  /** A flatter similarity would multiply rounding errors to near the margins of the cone. */
  public static final double LEAST_CURVATURE = 1e-5;

  /** A Cholesky factor of a thousand types errs by far less, so one that exists is a proof. */
  public static final double CERTAIN_CURVATURE = 1e-8;

  // ---- Proofs: caps and regions are widened, so that no candidate is missed ----

  /** Widens a cap on cost or share. It is ten times {@link #EQUAL_DIVERSITIES}, and covers that. */
  public static final double CAP = 1e-11;

  /** Widens a cap or an edge that comes from a short formula, or a sum of rounded costs. */
  public static final double COMPUTED_EDGE = 1e-9;

  /** The further widening of an edge, relative to its size, where that is far from zero. */
  public static final double FAR_EDGE = 1e-14;

  /** The further widening of a limit on Σx², relative to the sums that were subtracted. */
  public static final double SUM_OF_SQUARES = 1e-12;

  /** Widens a radius, which a square root or a change of basis leaves with half of the digits. */
  public static final double RADIUS = 1e-6;

  /** A cost this far under its cap needs no exact check; nearer, the exact check is made. */
  public static final double CLEAR_COST = 1e-7;

  /** A quotient this near to a whole number may be one, and is then looked at exactly. */
  public static final double NEARLY_WHOLE = 1e-6;

  /** A running diversity this near to the least may be the least, and is recounted exactly. */
  public static final double RUNNING_DIVERSITY = 1e-6;

  // ---- Proofs: lower bounds are lowered, so that they rule out no more than is true ----

  /** Taken from a price or a distance that is summed over all types. */
  public static final double LOWER_BOUND = 1e-7;

  /** Taken from a bound for each unit of the largest term that cancels in it. */
  public static final double CANCELLATION = 1e-13;

  /** Taken from a sum of shares' costs for each term, since each has a logarithm in it. */
  public static final double PER_SHARE = 1e-15;

  /** Taken from a sum of costs for each term: one rounding. */
  public static final double PER_COST = 1e-16;

  /** What a bound on prices in the cone must win by. Prices there are near 1. */
  public static final double CONE_PROOF = 1e-8;

  /** What a bound on prices of catalogued parts must win by, relative to their sizes. */
  public static final double CATALOGUE_PROOF = 1e-9;

  /**
   * What a bound on prices of a roster's groups must win by, relative to the sizes of its terms. A
   * group's cost has a few hundred terms, none 10⁴ times as large, so it errs by under 1e-9.
   */
  public static final double PRICED_GROUPS = 1e-7;

  /** An exchange that gains less is not made; the bound's own margin is 100 times as wide. */
  public static final double NEGLIGIBLE_GAIN = 1e-14;

  // ---- Steering only: whatever these lead to is checked before it counts ----

  /** The least reduced cost for which the simplex takes a column in. */
  public static final double SIMPLEX_GAIN = 1e-10;

  /** The least entry that the simplex pivots on, and the nudge that keeps it from cycling. */
  public static final double SIMPLEX_PIVOT = 1e-9;

  /** The dual simplex adds this much to twice as much to each cost, so that none tie. */
  public static final double TIE_NUDGE = 1e-6;

  /** A group must cost this much less than nothing to change the prices: more than the nudges. */
  public static final double CHEAPER_GROUP = 1e-4;

  /** The dual simplex takes a weight or a pivot that is smaller than this for 0. */
  public static final double NEGLIGIBLE_PART = 1e-6;

  /** A pair whose weight together is further than this from 0 and from 1 is worth a branch. */
  public static final double IN_DOUBT = 1e-3;

  /** The dual simplex stops once it is this far over budget, which is enough for a proof. */
  public static final double OVERSPENT = 0.02;

  /** A part with less weight in the linear programme is not worth branching on. */
  public static final double NEGLIGIBLE_WEIGHT = 1e-8;

  /** A catalogued part that gains less is not added to the linear programme. */
  public static final double COLUMN_GAIN = 1e-7;

  /** A range of weights this narrow is not bisected further; any weight gives a valid bound. */
  public static final double NARROW_WEIGHTS = 1e-12;

  /** A gap or a range of prices this narrow has too few digits to be divided as a double. */
  public static final double NARROW_GAP = 1e-9;

  /** How far past its best value annealing aims, where that value is not a fraction. */
  public static final double NEXT_TARGET = 1e-10;

  /** How far a roster's running diversity may drift from a threshold that it is to meet. */
  public static final double RUNNING_THRESHOLD = 1e-9;

  /** How far the search's running sum of shortfalls may drift. No demand is missed by so little. */
  public static final double RUNNING_SHORTFALL = 1e-7;

  // ---- Numbers, in standard deviations of the whole ----

  /** Gaps this near to each other are equal, and one this near to its bound is proved. */
  public static final double EQUAL_GAPS = 1e-10;

  /** A variance that is the difference of two sums is 0 below this, since its root would not be. */
  public static final double NO_VARIANCE = 1e-12;

  // ---- Weight gaps and spreads ----

  /** Two this near are equal. Each is a ratio of sums that err by about 1e-16 × √terms. */
  public static final double EQUAL_FRACTIONS = 1e-12;

  // ---- Trials and schedules ----

  /** Imbalances, test statistics and expected counts this near are equal: sums in another order. */
  public static final double EQUAL_SUMS = 1e-9;

  private Tolerances() {}
}
