package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Effort;
import org.divpart.support.Memory;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.SplitMix;

/** A trial's acceptable assignments, and the one that its seed draws. Nothing in it changes. */
public final class Design {
  private static final double LEAST_ACCEPT = 1e-6;

  /** Each use of the seed has numbers of its own, so that none depends on another's. */
  private enum Use {
    THRESHOLD,
    ASSIGNMENT,
    CHECKS,
    DRAWS,
    TEST
  }

  private final Trial trial;
  private final long seed;
  private final Covariates covariates;
  private final Acceptable acceptable;
  private final int[] assignment;

  /**
   * Draws one of the given share of the most balanced assignments.
   *
   * @param mayList false to sample even a small space
   * @throws Conflict if no assignment keeps the rules, or the effort ends first
   */
  public Design(Trial trial, double accept, long seed, boolean mayList, Effort effort) {
    if (!(accept >= LEAST_ACCEPT && accept <= 1)) {
      throw Refusal.of(
          "accept is %s; it must be a share from %s to 1",
          Prose.plain(accept), Prose.plain(LEAST_ACCEPT));
    }
    this.trial = trial;
    this.seed = seed;
    covariates = new Covariates(trial.numbers());
    Space space = Space.of(trial, covariates);
    acceptable =
        mayList && Enumeration.suits(space)
            ? Acceptable.listing(space, accept)
            : Acceptable.sampling(space, accept, random(Use.THRESHOLD), effort);
    assignment = acceptable.draws(random(Use.ASSIGNMENT), effort).get();
  }

  private SplitMix random(Use use) {
    return new SplitMix(SplitMix.scramble(seed) + use.ordinal());
  }

  /** The arm of each member. */
  public int[] groups() {
    return acceptable.space.rows(assignment);
  }

  /** Further assignments. Fewer are the first of more. */
  public List<int[]> draws(int count, Effort effort) {
    if (count < 0) {
      throw Refusal.of("the number of draws is %s; it must be at least 0", count);
    }
    Memory.requireArray((long) count * trial.members(), 2 * Integer.BYTES, count + " draws");
    return Stream.generate(acceptable.draws(random(Use.DRAWS), effort))
        .limit(count)
        .map(acceptable.space::rows)
        .toList();
  }

  /** With other arms, those stay as they are, since nothing is assumed of their effects. */
  public Figures test(double[] outcome, int first, int second, int draws, Effort effort) {
    if (outcome.length != trial.members() || Arrays.stream(outcome).anyMatch(Double::isInfinite)) {
      throw Refusal.of(
          "the outcome has %s values; it must have a finite number, or none, for each of the %s members",
          outcome.length, trial.members());
    }
    if (first == second
        || Math.min(first, second) < 0
        || Math.max(first, second) >= trial.arms()
        || draws < 1) {
      throw Refusal.of(
          "a test takes two different arms of the %s, and at least one draw", trial.arms());
    }
    Acceptable others =
        trial.arms() == 2
            ? acceptable
            : new Acceptable(
                acceptable.space.between(assignment, first, second), acceptable.threshold);
    EffectTest test = new EffectTest(outcome, groups(), first, second, trial.naming());
    boolean isExact = !others.listed.isEmpty();
    if (!isExact) {
      test.add(groups());
    }
    (isExact
            ? others.listed.stream()
            : Stream.generate(others.draws(random(Use.TEST), effort)).limit(draws))
        .map(others.space::rows)
        .forEach(test::add);
    return test.figures(isExact, trial.naming());
  }

  /** The figures of the assignment and of the design, with the checks of its soundness. */
  public Figures figures(Effort effort) {
    Soundness soundness = new Soundness(acceptable, random(Use.CHECKS), effort);
    int[] groups = groups();
    double imbalance = acceptable.space.imbalance(assignment);
    boolean isExact = !acceptable.listed.isEmpty();
    String balance =
        acceptable.share == 1
            ? "Every assignment passes, so this is plain randomisation."
            : "The imbalance is "
                + Prose.significant(imbalance)
                + ". The threshold is "
                + Prose.significant(acceptable.threshold)
                + ", which "
                + (isExact ? "" : "about ")
                + Prose.smallPercent(acceptable.share)
                + " of random assignments pass.";
    return Figures.of(
            Figure.real("imbalance", imbalance),
            Figure.real("threshold", acceptable.threshold),
            Figure.real("acceptance", acceptable.share),
            Figure.flag("enumerated", isExact),
            Figure.whole("group_count", trial.arms()).unprinted(),
            Figure.texts("group_names", trial.naming().groupNames())
                .printedIf(!trial.naming().groupNames().isEmpty()),
            Figure.wholes("sizes", SizeLimits.sizesIn(groups, trial.arms())),
            Figure.groups("groups", groups),
            Figure.text("input_hash", trial.hash()),
            Figure.texts("words", List.of(balance, soundness.words(isExact))).unprinted(),
            Figure.texts(
                    "warnings",
                    Stream.concat(
                            covariates.warnings.stream(),
                            soundness.warnings(trial.naming()).stream())
                        .toList())
                .unprinted())
        .and(soundness.figures());
  }
}
