package org.divpart;

import org.divpart.schema.Figures;

/** What a randomisation test says of two arms. */
public final class Effect {
  private final Figures figures;

  Effect(Figures figures) {
    this.figures = figures;
  }

  /** Every figure by its name in the JSON and in C. */
  public Figures figures() {
    return figures;
  }

  /**
   * The share of acceptable assignments whose difference would be as far from 0, were there no
   * effect.
   */
  public double pValue() {
    return figures.real("p_value");
  }

  /** The first arm's mean less the second's. */
  public double estimate() {
    return figures.real("estimate");
  }

  /**
   * The least and the greatest constant effect that the test does not reject at 5%; perhaps
   * infinite.
   */
  public double[] interval() {
    return figures.reals("interval");
  }

  @Override
  public String toString() {
    return figures.text("test_words").orElseThrow();
  }
}
