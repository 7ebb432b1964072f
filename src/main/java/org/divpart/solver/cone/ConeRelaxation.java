package org.divpart.solver.cone;

import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Relaxation;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The relaxation for a convex measure, by column generation.
 *
 * <p>Whatever μ is, the prices τ + μ·X of a partition's parts average 1 (see {@link Frame}). So if
 * every admitted part costs more, there is no partition. The {@link MasterProblem} proposes μ, and
 * a {@link Pricer} either confirms that or returns cheaper parts.
 */
final class ConeRelaxation implements Relaxation {

  private static final int MAX_SMALL_FREE_PART = 30;
  private static final int MAX_SMALL_FIXED_PART = 100;
  private static final int NARROW_RANGE = 24;
  private static final int INHERITED_PER_TYPE = 8;

  private final Question question;
  private final Remainder remainder;
  private final SizeClasses sizeClasses;
  private final boolean bySize;
  private final Frame frame;
  private final MasterProblem master;
  private final Pricer pricer;
  private final List<long[]> found = new ArrayList<>();
  private boolean priced;

  /** Starts from the parts and the lattice basis of a related relaxation, if there is one. */
  ConeRelaxation(Question question, Remainder remainder, @Nullable ConeRelaxation related) {
    this.question = question;
    this.remainder = remainder;
    sizeClasses = remainder.sizeClasses();
    bySize = isPricedBySize(sizeClasses, question.hasFreeSizes());
    frame = new Frame(question, remainder, !bySize);
    master = new MasterProblem(frame, sizeClasses, bySize);
    pricer = choosePricer(related);
    question.effort().spend(Work.setUpFrame(frame.dimension()));
    if (related != null) {
      int room = INHERITED_PER_TYPE * frame.dimension();
      for (long[] part : related.master.partsByPromise()) {
        if (room > 0 && question.admits(remainder, part)) {
          master.add(part);
          priced = true;
          room--;
        }
      }
    }
  }

  private Pricer choosePricer(@Nullable ConeRelaxation related) {
    Measure measure = question.measure();
    if (!measure.has(Assumption.QUADRATIC)) {
      double[] costs =
          related != null && related.pricer instanceof SeparablePricer earlier
              ? earlier.costs()
              : new double[0];
      return new SeparablePricer(question, remainder, frame, costs);
    }
    if (hasSmallParts(sizeClasses, question.hasFreeSizes())) {
      return measure.isSimpson()
          ? new SmallPartPricer(question, remainder, frame)
          : new SimilarPricer(question, remainder, frame);
    }
    return new LatticePricer(question, remainder, frame, startingBasis(related));
  }

  private static boolean isPricedBySize(SizeClasses sizeClasses, boolean free) {
    return sizeClasses.isFixed()
        || (!free
            && (sizeClasses.largestSize() <= MAX_SMALL_FIXED_PART
                || sizeClasses.largestSize() - sizeClasses.smallestSize() < NARROW_RANGE));
  }

  static boolean hasSmallParts(SizeClasses sizeClasses, boolean free) {
    return isPricedBySize(sizeClasses, free)
        ? sizeClasses.largestSize() <= MAX_SMALL_FIXED_PART
        : sizeClasses.members() / sizeClasses.groups() <= MAX_SMALL_FREE_PART;
  }

  private long[][] startingBasis(@Nullable ConeRelaxation related) {
    if (related != null
        && related.pricer instanceof LatticePricer inherited
        && related.bySize == bySize
        && related.frame.dimension() == frame.dimension()) {
      return inherited.basis();
    }
    return Lattice.standardBasis(frame, remainder.counts().length, bySize);
  }

  @Override
  public Relaxation restrictTo(Remainder smaller) {
    return new ConeRelaxation(question, smaller, this);
  }

  @Override
  public Advice solve() {
    master.dropExcluded(question);
    if (sizeClasses.groups() == 2 || !priced) {
      priced = true;
      Advice plain = priceWithoutTilt();
      if (sizeClasses.groups() == 2 || plain.shares().isEmpty()) {
        return plain;
      }
      addFound();
    }
    while (master.optimise(question)) {
      if (master.dropExcluded(question)) {
        continue;
      }
      if (isClearlyFeasible()) {
        return advise();
      }
      double[] prices = master.prices();
      if (!bySize && master.cut(pricer.cheapestDirection(prices), prices)) {
        continue;
      }
      if (provesImpossible(prices, true)) {
        return Advice.IMPOSSIBLE;
      }
      if (!addFound() && (meanHeight() <= 1 || !master.loosen())) {
        return advise();
      }
    }
    return question.effort().exhausted() ? Advice.UNKNOWN : priceWithoutTilt();
  }

  private double meanHeight() {
    return master.meanHeight(question.hasFreeSizes() && !bySize, pricer instanceof LatticePricer);
  }

  /** Whether the mix leaves so much to spare that better prices would not help the search. */
  private boolean isClearlyFeasible() {
    double spare = sizeClasses.groups() * (1 - meanHeight());
    return spare >= (sizeClasses.groups() <= 2L * frame.dimension() ? 0 : frame.dimension());
  }

  private Advice advise() {
    if (question.effort().exhausted()) {
      return Advice.UNKNOWN;
    }
    List<Share> shares = master.shares();
    return shares.isEmpty() ? priceWithoutTilt() : Advice.tryThese(shares);
  }

  /** At μ = 0 either the bound holds or there is a part to try, so the search can always go on. */
  private Advice priceWithoutTilt() {
    double[] prices = new double[frame.dimension()];
    prices[0] = 1;
    if (provesImpossible(prices, false)) {
      return Advice.IMPOSSIBLE;
    }
    return found.isEmpty() ? Advice.UNKNOWN : Advice.tryThese(List.of(new Share(found.get(0), 1)));
  }

  private boolean addFound() {
    boolean added = false;
    for (long[] part : found) {
      added |= master.add(part);
    }
    question.effort().spend(Work.addColumns(found.size(), frame.dimension()));
    return added;
  }

  /** Prices every class, but none beyond what a proof needs or what the master already pays. */
  private boolean provesImpossible(double[] prices, boolean fromMaster) {
    found.clear();
    int classes = sizeClasses.classes();
    double[] least = new double[classes];
    for (int sizeClass = 0; sizeClass < classes; sizeClass++) {
      least[sizeClass] =
          pricer.floor(
              new PricingRequest(
                  prices, sizeClasses.min(sizeClass), sizeClasses.max(sizeClass), 0));
    }
    for (int sizeClass = 0; sizeClass < classes; sizeClass++) {
      double floor = least[sizeClass];
      least[sizeClass] = 0;
      double needed = (1 + 3 * marginOf(least) - mean(least)) / share(sizeClass);
      double ceiling = needed + 3 * Tolerances.CONE_PROOF * Math.abs(needed);
      if (fromMaster) {
        ceiling = Math.min(ceiling, master.goingPrice(sizeClass) - Tolerances.CONE_PROOF / 10);
      }
      double bound = priceClass(prices, sizeClass, ceiling, fromMaster);
      least[sizeClass] = sizeClasses.isFixed() ? Math.max(floor, bound) : bound;
      if (mean(least) > 1 + marginOf(least)) {
        return true;
      }
      if (sizeClasses.groups() == 2 && !found.isEmpty()) {
        break;
      }
    }
    return false;
  }

  private double priceClass(double[] prices, int sizeClass, double ceiling, boolean fromMaster) {
    if (!bySize) {
      return pricer.collect(
          new PricingRequest(prices, sizeClasses.min(0), sizeClasses.max(0), ceiling), found);
    }
    double least = Double.POSITIVE_INFINITY;
    for (long size = sizeClasses.min(sizeClass); size <= sizeClasses.max(sizeClass); size++) {
      double surcharge = fromMaster ? master.surcharge(size) : 0;
      PricingRequest request =
          new PricingRequest(prices, size, size, Math.min(least, ceiling) - surcharge);
      least = Math.min(least, pricer.collect(request, found) + surcharge);
      if (least == Double.NEGATIVE_INFINITY) {
        break;
      }
    }
    return least;
  }

  private double share(int sizeClass) {
    return (double) sizeClasses.count(sizeClass) / sizeClasses.groups();
  }

  private double mean(double[] byClass) {
    double mean = 0;
    for (int sizeClass = 0; sizeClass < byClass.length; sizeClass++) {
      mean += share(sizeClass) * byClass[sizeClass];
    }
    return mean;
  }

  private double marginOf(double[] byClass) {
    double magnitude = 0;
    for (int sizeClass = 0; sizeClass < byClass.length; sizeClass++) {
      magnitude += share(sizeClass) * Math.abs(byClass[sizeClass]);
    }
    return Tolerances.CONE_PROOF * Math.max(1, magnitude);
  }
}
