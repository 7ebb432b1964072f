package org.divpart.roster.randomise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.model.Measurement;
import org.divpart.support.Prose;

/**
 * The numbers to balance, turned into uncorrelated columns of variance 1. The squared length of an
 * arm's mean in those is its Mahalanobis distance from the whole's.
 */
final class Covariates {
  /** A column with less than this share of its length left is a combination of the earlier ones. */
  private static final double LEAST_NEW = 1e-7;

  /** By column and row. */
  final List<double[]> columns = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();

  /** A missing value counts as the mean, and who lacks one is balanced too. */
  Covariates(List<NumberColumn> numbers) {
    for (NumberColumn number : numbers) {
      Measurement values = number.values();
      IntToDoubleFunction score =
          row -> values.isMissing(row) || !values.varies() ? 0 : values.score(row);
      if (!add(IntStream.range(0, values.members()).mapToDouble(score).toArray())) {
        warnings.add(
            "'"
                + number.name()
                + "' "
                + (values.varies() ? "follows from the columns before it" : "is constant")
                + ", so it adds nothing to the imbalance.");
      }
      if (values.present() < values.members()) {
        double share = 1 - (double) values.present() / values.members();
        add(
            IntStream.range(0, values.members())
                .mapToDouble(row -> (values.isMissing(row) ? 1 : 0) - share)
                .toArray());
        warnings.add(
            "'"
                + number.name()
                + "' is missing for "
                + Prose.counted(values.members() - values.present(), "member")
                + ". That counts as the mean, and who lacks it is balanced too.");
      }
    }
  }

  /** Gram and Schmidt's method, twice over for the rounding errors. False if nothing is left. */
  private boolean add(double[] centred) {
    double whole = dot(centred, centred);
    for (int pass = 0; pass < 2; pass++) {
      for (double[] earlier : columns) {
        double along = dot(earlier, centred) / (centred.length - 1);
        Arrays.setAll(centred, row -> centred[row] - along * earlier[row]);
      }
    }
    double left = dot(centred, centred);
    if (left <= LEAST_NEW * LEAST_NEW * whole) {
      return false;
    }
    double scale = Math.sqrt((centred.length - 1) / left);
    Arrays.setAll(centred, row -> centred[row] * scale);
    return columns.add(centred);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int row = 0; row < one.length; row++) {
      sum += one[row] * other[row];
    }
    return sum;
  }
}
