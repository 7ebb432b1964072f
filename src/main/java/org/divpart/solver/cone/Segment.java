package org.divpart.solver.cone;

import java.math.BigInteger;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Question;
import org.divpart.support.Tolerances;

/**
 * A range of steps j along a line {@code start + j·step}, which can be cut down to the steps that
 * might give a candidate. A population that is nearly a multiple of a short vector puts millions of
 * points on one line, and nearly all of them just miss the cone.
 */
final class Segment {
  private long first;
  private long last;

  Segment(long first, long last) {
    this.first = first;
    this.last = last;
  }

  long first() {
    return first;
  }

  long last() {
    return last;
  }

  boolean isEmpty() {
    return first > last;
  }

  /** Keeps the steps at which {@code least <= start + j·step <= most}. */
  void keepBetween(long start, long step, long least, long most) {
    long below = Math.subtractExact(least, start);
    long above = Math.subtractExact(most, start);
    if (step > 0) {
      first = Math.max(first, -Math.floorDiv(-below, step));
      last = Math.min(last, Math.floorDiv(above, step));
    } else if (step < 0) {
      first = Math.max(first, -Math.floorDiv(above, -step));
      last = Math.min(last, Math.floorDiv(-below, -step));
    } else if (below > 0 || above < 0) {
      last = first - 1;
    }
  }

  /** Keeps the steps at which the vector is above the threshold, and at most a few more. */
  void keepGood(long[] start, long[] step, Question question) {
    // The vector is good where a·j² + 2b·j + c < 0 and its size is positive.
    BigInteger a = form(step, step, question);
    BigInteger b = form(start, step, question);
    BigInteger c = form(start, start, question);
    if (a.signum() == 0) {
      if (b.signum() != 0) {
        keepBeyond(-c.doubleValue() / (2 * b.doubleValue()), b.signum() < 0);
      } else if (c.signum() >= 0) {
        last = first - 1;
      }
      return;
    }
    BigInteger discriminant = b.multiply(b).subtract(a.multiply(c));
    if (discriminant.signum() <= 0 && a.signum() > 0) {
      last = first - 1;
      return;
    }
    double root = Math.sqrt(Math.max(0, discriminant.doubleValue()));
    if (Double.isInfinite(root)) {
      return;
    }
    double sum = -(b.doubleValue() + Math.copySign(root, b.doubleValue()));
    double one = sum / a.doubleValue();
    double other = sum == 0 ? 0 : c.doubleValue() / sum;
    if (a.signum() > 0) {
      keepBeyond(Math.min(one, other), true);
      keepBeyond(Math.max(one, other), false);
    } else if (Counts.sum(step) > 0) {
      keepBeyond(Math.max(one, other), true);
    } else {
      keepBeyond(Math.min(one, other), false);
    }
  }

  private void keepBeyond(double edge, boolean above) {
    double margin = Tolerances.FAR_EDGE * Math.abs(edge) + Tolerances.COMPUTED_EDGE;
    if (above) {
      first = Math.max(first, (long) Math.ceil(edge - margin));
    } else {
      last = Math.min(last, (long) Math.floor(edge + margin));
    }
  }

  /** t·xᵀZy − Σx·Σy, times the denominators. */
  private static BigInteger form(long[] x, long[] y, Question question) {
    long sumX = 0;
    long sumY = 0;
    for (int type = 0; type < x.length; type++) {
      sumX = Math.addExact(sumX, x[type]);
      sumY = Math.addExact(sumY, y[type]);
    }
    BigInteger sums = BigInteger.valueOf(sumX).multiply(BigInteger.valueOf(sumY));
    Measure measure = question.measure();
    Diversity threshold = question.threshold();
    BigInteger product =
        measure.hasSimilarity() ? measure.similarity().form(x, y) : Counts.dot(x, y);
    sums =
        sums.multiply(
            BigInteger.valueOf(measure.hasSimilarity() ? measure.similarity().unit() : 1));
    return product.multiply(threshold.numerator()).subtract(sums.multiply(threshold.denominator()));
  }
}
