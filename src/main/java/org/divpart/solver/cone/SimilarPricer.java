package org.divpart.solver.cone;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divpart.index.Assumption;
import org.divpart.index.SimilarityMatrix;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.Work;
import org.divpart.support.Argsort;
import org.divpart.support.Cholesky;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Prices small parts under a similarity, where most of the round cone has negative counts. A good
 * part is in one ellipsoid around the most diverse shares, and a cheap one in another around the
 * cheapest; the types are fixed in turn inside both (Fincke and Pohst).
 */
final class SimilarPricer extends LagrangePricer {
  /** Added to every similarity, this makes a definite one positive definite; shares add up to 1. */
  private static final double LIFT = 16;

  private static final double STEEPEST = 1e9;
  private static final int CHANGES_PER_TYPE = 3;

  private final SimilarityMatrix matrix;
  private final Effort effort;
  private final Cholesky factor;
  private final double limit;
  private final double[] mostDiverse;
  private final double goodRadiusSquared;
  private final long[] available;

  /** What a member costs beyond the cheapest, with the threshold priced in. */
  private final double[] surcharges;

  /** By level and then by earlier coordinate: the offsets so far from each of the two centres. */
  private final double[][] fromCheapest;

  private final double[][] fromMostDiverse;
  private double multiplier;
  private double perMember;
  private long size;

  SimilarPricer(Question question, Remainder remainder, Frame frame) {
    super(question, remainder, frame);
    question.measure().require(Assumption.ROUND_CONE);
    matrix =
        question.measure().similarity().among(IntStream.range(0, types).map(frame::type).toArray());
    effort = question.effort();
    factor = SimilarGeometry.factor(matrix, IntStream.range(0, types).toArray());
    limit = (1 + Tolerances.CAP) / question.threshold().value();
    mostDiverse = mostDiverse();
    double least = Simplex.dot(mostDiverse, matrix.times(mostDiverse));
    goodRadiusSquared = limit - least + Tolerances.LOWER_BOUND;
    surcharges = new double[types];
    fromCheapest = new double[types][types];
    fromMostDiverse = new double[types][types];
    available = new long[types + 1];
    for (int i = 0; i < types; i++) {
      available[i + 1] = available[i] + remainder.counts()[frame.type(i)];
    }
  }

  /** The shares with the least pᵀZp, of which some may be negative. */
  private double[] mostDiverse() {
    double[] others = new double[types - 1];
    Arrays.setAll(others, i -> 1 - matrix.at(0, i + 1));
    factor.solve(others);
    return DoubleStream.concat(
            DoubleStream.of(1 - Arrays.stream(others).sum()), Arrays.stream(others))
        .toArray();
  }

  /** An active-set method. Whatever shares it ends at, the bound from their tangent is valid. */
  @Override
  double findCheapestShares() {
    boolean[] used = new boolean[types];
    Arrays.fill(used, true);
    Arrays.setAll(shares, i -> (double) remainder.counts()[frame.type(i)] / available[types]);
    multiplier = 0;
    for (int change = 0; change < CHANGES_PER_TYPE * types && solveAmong(used); change++) {
      surcharge();
      int worst = Argsort.rising(shares)[0];
      int missed = Argsort.rising(surcharges)[0];
      boolean isMissed =
          !used[missed] && Simplex.dot(shares, surcharges) > Tolerances.NARROW_GAP * largestUnit;
      if (shares[worst] >= 0 && !isMissed) {
        break;
      }
      used[shares[worst] < 0 ? worst : missed] = shares[worst] >= 0;
    }
    perMember = surcharge();
    return perMember;
  }

  /** The cheapest good shares of these types, negative ones allowed; false if none is good. */
  private boolean solveAmong(boolean[] used) {
    int[] own = IntStream.range(0, types).filter(i -> used[i]).toArray();
    effort.spend(Work.solveShares(own.length));
    Cholesky lifted =
        Cholesky.of(own.length, (row, column) -> LIFT + matrix.at(own[row], own[column]))
            .orElse(null);
    if (lifted == null) {
      return false;
    }
    double[] even = new double[own.length];
    Arrays.fill(even, 1);
    double[] prices = Arrays.stream(own).mapToDouble(i -> unitPrices[i]).toArray();
    double[] dear = prices.clone();
    lifted.solve(even);
    lifted.solve(dear);
    double total = Arrays.stream(even).sum();
    double meanPrice = Arrays.stream(dear).sum() / total;
    Arrays.setAll(dear, i -> dear[i] - meanPrice * even[i]);
    double room = limit + LIFT - 1 / total;
    if (!(room > 0)) {
      return false;
    }
    double step =
        Math.min(STEEPEST / largestUnit, Math.sqrt(room / Math.abs(Simplex.dot(prices, dear))));
    Arrays.fill(shares, 0);
    for (int i = 0; i < own.length; i++) {
      shares[own[i]] = even[i] / total - step * dear[i];
    }
    shares[own[0]] += 1 - Arrays.stream(shares).sum();
    multiplier = 1 / (2 * step);
    return true;
  }

  /** Sets the surcharges, and returns the least price per member of a good part. */
  private double surcharge() {
    double[] overlaps = matrix.times(shares);
    Arrays.setAll(surcharges, i -> unitPrices[i] + 2 * multiplier * overlaps[i]);
    double least = Arrays.stream(surcharges).min().orElseThrow();
    Arrays.setAll(surcharges, i -> surcharges[i] - least);
    double weight = Arrays.stream(shares).map(Math::abs).sum();
    return least
        - multiplier * (limit + Simplex.dot(shares, overlaps) + Tolerances.CAP * weight * weight);
  }

  @Override
  boolean search(long partSize) {
    size = partSize;
    double paid = size * (perMember - Tolerances.LOWER_BOUND * (largestUnit + multiplier));
    return effort.spend(Work.startSize(types))
        && fill(types - 1, size, paid, goodRadiusSquared * size * size);
  }

  private boolean fill(int index, long owed, double paid, double goodRoom) {
    if (index == 0) {
      part[frame.type(0)] = owed;
      return paid + owed * surcharges[0] > priceCap || offer();
    }
    int level = index - 1;
    double diagonal = factor.at(level, level);
    double cheapCentre = size * shares[index] - fromCheapest[index][level] / diagonal;
    double goodCentre = size * mostDiverse[index] - fromMostDiverse[index][level] / diagonal;
    double cheapReach = Math.sqrt(Math.max(0, priceCap - paid) * size / multiplier) / diagonal;
    double goodReach = Math.sqrt(goodRoom) / diagonal;
    double from = Math.max(goodCentre - goodReach, multiplier > 0 ? cheapCentre - cheapReach : 0);
    double to = Math.min(goodCentre + goodReach, multiplier > 0 ? cheapCentre + cheapReach : owed);
    long least =
        Math.max(Math.max(0, owed - available[index]), (long) Math.ceil(from - Tolerances.RADIUS));
    long most =
        Math.min(
            Math.min(owed, available[index + 1] - available[index]),
            (long) Math.floor(to + Tolerances.RADIUS));
    for (long count = least; count <= most; count++) {
      double cheapOffset = (count - cheapCentre) * diagonal;
      double goodOffset = (count - goodCentre) * diagonal;
      double price =
          paid + multiplier / size * cheapOffset * cheapOffset + surcharges[index] * count;
      if (price <= priceCap) {
        for (int earlier = 0; earlier < level; earlier++) {
          double weight = factor.at(level, earlier);
          fromCheapest[level][earlier] =
              fromCheapest[index][earlier] + weight * (count - size * shares[index]);
          fromMostDiverse[level][earlier] =
              fromMostDiverse[index][earlier] + weight * (count - size * mostDiverse[index]);
        }
        part[frame.type(index)] = count;
        if (!fill(level, owed - count, price, Math.max(0, goodRoom - goodOffset * goodOffset))) {
          return false;
        }
      }
    }
    return effort.spend(Work.trySmallCounts(Math.max(0, most - least + 1)));
  }
}
