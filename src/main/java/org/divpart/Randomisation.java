package org.divpart;

import java.util.List;
import org.divpart.roster.randomise.Design;
import org.divpart.schema.Figures;
import org.divpart.support.Effort;
import org.divpart.support.Prose;

/**
 * A random assignment to arms that is balanced enough, with the design that it was drawn from. The
 * time limit and the cancellation of its options hold for each method that draws.
 */
public final class Randomisation {
  /** The draws of a test, unless the acceptable assignments are few enough to be listed. */
  public static final int DEFAULT_DRAWS = 1_999;

  private final Design design;
  private final Figures figures;
  private final Options options;

  Randomisation(Design design, Figures figures, Options options) {
    this.design = design;
    this.figures = figures;
    this.options = options;
  }

  Randomisation with(Figures worded) {
    return new Randomisation(design, worded, options);
  }

  /** Every figure by its name in the JSON and in C. */
  public Figures figures() {
    return figures;
  }

  /** The arm of each member. */
  public int[] groups() {
    return design.groups();
  }

  /**
   * Over the arms, the size times the squared Mahalanobis distance of its means from the whole's.
   */
  public double imbalance() {
    return figures.real("imbalance");
  }

  /** The greatest imbalance that is acceptable. */
  public double threshold() {
    return figures.real("threshold");
  }

  /** The share of plain random assignments that pass; an estimate, unless they were enumerated. */
  public double acceptance() {
    return figures.real("acceptance");
  }

  /** About how many assignments are acceptable. */
  public double acceptable() {
    return figures.real("acceptable");
  }

  /** The least p-value that so many allow. */
  public double leastPValue() {
    return figures.real("least_p_value");
  }

  /**
   * The pairs whom the balance puts in one arm in over 75% or under 25% of draws, as two rows each.
   * It is checked for two equal arms of up to 100 members or clusters.
   */
  public int[] boundPairs() {
    return figures.wholes("bound_pairs").clone();
  }

  /** Whether a test can reach 0.05, and no pair is bound. */
  public boolean sound() {
    return figures.flag("sound");
  }

  /** Sentences on the design and its columns. */
  public List<String> warnings() {
    return figures.texts("warnings");
  }

  /** What repeats the draw. */
  public Provenance provenance() {
    return Provenance.in(figures);
  }

  /** A hash of the strata, the numbers, the rules, the earlier waves and the sizes. */
  public String inputHash() {
    return figures.text("input_hash").orElseThrow();
  }

  /** Further assignments from the same distribution; the same ones on every call. */
  public List<int[]> draws(int count) {
    return Divpart.ifFeasible(() -> design.draws(count, options.start(Effort.UNLIMITED)));
  }

  /** Tests whether two arms differ in an outcome, in which NaN is a missing value. */
  public Effect test(double[] outcome, int first, int second) {
    return test(outcome, first, second, DEFAULT_DRAWS);
  }

  /** The same over so many draws. */
  public Effect test(double[] outcome, int first, int second, int draws) {
    return new Effect(
        Divpart.ifFeasible(
            () -> design.test(outcome, first, second, draws, options.start(Effort.UNLIMITED))));
  }

  @Override
  public String toString() {
    return Prose.fill(
        "Randomisation[imbalance=%s, threshold=%s, seed=%s]",
        imbalance(), threshold(), provenance().seed());
  }
}
