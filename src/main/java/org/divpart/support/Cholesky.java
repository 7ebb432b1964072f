package org.divpart.support;

import java.util.Optional;

/** A symmetric positive definite matrix as L·Lᵀ, with L lower triangular. */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Gives the entries of a symmetric matrix. */
  public interface Entries {
    double at(int row, int column);
  }

  /** The factor; nothing if the matrix is not positive definite. */
  public static Optional<Cholesky> of(int size, Entries matrix) {
    double[][] lower = new double[size][];
    for (int row = 0; row < size; row++) {
      lower[row] = new double[row + 1];
      for (int column = 0; column <= row; column++) {
        double left = matrix.at(row, column);
        for (int i = 0; i < column; i++) {
          left -= lower[row][i] * lower[column][i];
        }
        if (column == row && !(left > 0)) {
          return Optional.empty();
        }
        lower[row][column] = column == row ? Math.sqrt(left) : left / lower[column][column];
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  /** An entry of L on or below the diagonal. */
  public double at(int row, int column) {
    return lower[row][column];
  }

  /** Replaces v, the entries from an offset on, with Lᵀv. */
  public void multiplyTransposed(double[] vector, int offset) {
    for (int column = 0; column < lower.length; column++) {
      double sum = 0;
      for (int row = column; row < lower.length; row++) {
        sum += lower[row][column] * vector[offset + row];
      }
      vector[offset + column] = sum;
    }
  }

  /** Replaces v with L⁻¹v. */
  public void divide(double[] vector, int offset) {
    for (int row = 0; row < lower.length; row++) {
      for (int column = 0; column < row; column++) {
        vector[offset + row] -= lower[row][column] * vector[offset + column];
      }
      vector[offset + row] /= lower[row][row];
    }
  }

  /** Replaces v with (L·Lᵀ)⁻¹v. */
  public void solve(double[] vector) {
    divide(vector, 0);
    for (int column = lower.length - 1; column >= 0; column--) {
      for (int row = column + 1; row < lower.length; row++) {
        vector[column] -= lower[row][column] * vector[row];
      }
      vector[column] /= lower[column][column];
    }
  }
}
