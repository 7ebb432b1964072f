package org.divpart.solver.cone;

import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Prices large parts by enumerating the lattice points in an ellipsoid around the cheap end of the
 * cone. Its cost depends on the number of types, and hardly at all on the totals.
 */
final class LatticePricer implements Pricer {
  /** The first enumeration reaches at least this far from the floor towards the ceiling. */
  private static final double LEAST_SHARE_OF_THE_RANGE = 1e-6;

  private static final int ENOUGH_PARTS = 40;
  private static final int POINTS_PER_TYPE = 12;
  private static final double LOG_VOLUME_STEP = 2.5;
  private static final int SHORT_LINE = 8;

  private final Question question;
  private final Remainder remainder;
  private final Frame frame;
  private final Effort effort;
  private final Lattice lattice;
  private final long[] part;
  private final double[] coordinates;
  private double cheapest;
  private int wanted;

  /** The basis is of the vectors that sum to zero if every request will be for one size. */
  LatticePricer(Question question, Remainder remainder, Frame frame, long[][] basis) {
    question.measure().require(Assumption.ROUND_CONE);
    this.question = question;
    this.remainder = remainder;
    this.frame = frame;
    effort = question.effort();
    lattice = new Lattice(frame, basis);
    part = new long[remainder.counts().length];
    coordinates = new double[frame.dimension()];
  }

  long[][] basis() {
    return lattice.vectors();
  }

  @Override
  public double floor(PricingRequest request) {
    return Ellipsoid.floor(frame, request);
  }

  @Override
  public double[] cheapestDirection(double[] prices) {
    double tilt = Math.sqrt(PricingRequest.tiltSquared(prices));
    double[] direction = new double[prices.length];
    direction[0] = 1;
    for (int i = 1; tilt > 0 && i < prices.length; i++) {
      direction[i] = -prices[i] / tilt;
    }
    return direction;
  }

  @Override
  public double collect(PricingRequest request, List<long[]> found) {
    double floor = floor(request);
    if (request.ceiling() <= floor) {
      return floor;
    }
    Ellipsoid widest = new Ellipsoid(frame, remainder, request, request.ceiling());
    if (!lattice.reduce(widest, effort)) {
      return Double.NEGATIVE_INFINITY;
    }
    // The volume grows with this power of the depth, so start where few points are expected.
    double power = request.isOneSize() ? frame.dimension() / 2.0 : frame.dimension();
    double surplus =
        lattice.logPointsInBall() - StrictMath.log(POINTS_PER_TYPE * frame.dimension());
    for (; ; surplus -= LOG_VOLUME_STEP) {
      boolean atCeiling = surplus < LOG_VOLUME_STEP / 2;
      double priceCap =
          atCeiling
              ? request.ceiling()
              : floor
                  + (request.ceiling() - floor)
                      * Math.max(LEAST_SHARE_OF_THE_RANGE, StrictMath.exp(-surplus / power));
      boolean complete = enumerate(request, priceCap, found);
      if (!complete) {
        return thinOut(request, floor, found);
      }
      if (atCeiling || cheapest < priceCap) {
        return cheapest;
      }
    }
  }

  /** After too many parts, looks well below the cheapest of them until there are few. */
  private double thinOut(PricingRequest request, double floor, List<long[]> found) {
    for (int tries = 0; tries < 8 && remainder.groups() > 2 && !effort.exhausted(); tries++) {
      double priceCap = floor + (cheapest - floor) * (1 - 1.0 / frame.dimension());
      if (priceCap - floor > Tolerances.NARROW_GAP && enumerate(request, priceCap, found)) {
        return cheapest;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  private boolean enumerate(PricingRequest request, double priceCap, List<long[]> found) {
    cheapest = priceCap;
    // With two groups, any admitted part is an answer.
    wanted = found.size() + (remainder.groups() == 2 ? 1 : ENOUGH_PARTS);
    Ellipsoid ellipsoid = new Ellipsoid(frame, remainder, request, priceCap);
    long[] origin =
        request.isOneSize()
            ? Dealing.proportionalShare(remainder.counts(), request.minSize())
            : new long[part.length];
    Enumeration.LineVisitor visitor =
        (middle, first, last) -> {
          scan(middle, new Segment(first, last), request, priceCap, found);
          return found.size() < wanted && !effort.exhausted();
        };
    return lattice.reduce(ellipsoid, effort)
        && new Enumeration(lattice, origin, effort, visitor).run(ellipsoid);
  }

  /** Takes the cheapest admitted part on a line; the others cannot lower the minimum. */
  private void scan(
      long[] middle, Segment segment, PricingRequest request, double priceCap, List<long[]> found) {
    long[] step = lattice.vectors()[0];
    boolean isLong = segment.last() - segment.first() > SHORT_LINE;
    if (isLong) {
      clip(segment, middle, step, request);
    }
    boolean forwards = Simplex.dot(request.prices(), lattice.embedded(0)) >= 0;
    for (long i = 0; !segment.isEmpty() && i <= segment.last() - segment.first(); i++) {
      long multiple = forwards ? segment.first() + i : segment.last() - i;
      for (int type = 0; type < part.length; type++) {
        part[type] = middle[type] + multiple * step[type];
      }
      if (!effort.spend(Work.scanPoint(part.length))) {
        return;
      }
      if (!Counts.contains(remainder.counts(), part) || !question.isGood(part)) {
        continue;
      }
      frame.embed(part, coordinates);
      double price = Simplex.dot(request.prices(), coordinates);
      if (price > priceCap) {
        return;
      }
      if (question.admits(remainder, part)) {
        found.add(part.clone());
        cheapest = Math.min(cheapest, price);
        return;
      }
      if (isLong && excludesTheRest(step, forwards ? 1 : -1)) {
        return;
      }
    }
  }

  /** With free sizes, an excluded part plus good vectors is excluded too. */
  private boolean excludesTheRest(long[] step, int sign) {
    long[] onward = Counts.plus(new long[step.length], sign, step);
    return question.hasFreeSizes()
        && Counts.contains(remainder.counts(), onward)
        && question.isGood(onward)
        && question.isExcluded(part);
  }

  private void clip(Segment segment, long[] middle, long[] step, PricingRequest request) {
    long[] whole = remainder.counts();
    for (int type = 0; type < whole.length; type++) {
      segment.keepBetween(middle[type], step[type], 0, whole[type]);
    }
    if (!segment.isEmpty()) {
      // Inside the population no sum can overflow, so measure from there.
      long anchor = segment.first();
      long[] inside = Counts.plus(middle, anchor, step);
      Segment rest = new Segment(0, segment.last() - anchor);
      if (rest.last() > 0) {
        effort.spend(Work.clipSegment(whole.length));
        rest.keepBetween(
            Counts.sum(inside), Counts.sum(step), request.minSize(), request.maxSize());
        rest.keepGood(inside, step, question);
        rest.keepGood(
            Counts.plus(whole, -1, inside), Counts.plus(new long[step.length], -1, step), question);
      }
      segment.keepBetween(
          -anchor, 1, rest.isEmpty() ? 1 : rest.first(), rest.isEmpty() ? 0 : rest.last());
    }
  }
}
