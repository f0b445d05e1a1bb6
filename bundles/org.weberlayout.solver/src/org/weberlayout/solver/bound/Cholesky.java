package org.weberlayout.solver.bound;

import java.util.Arrays;
import org.weberlayout.solver.search.StepLimit;

/** Proves that symmetric matrices of one size are positive definite, by factoring them. */
final class Cholesky {
  /** A symmetric matrix. Only entries on and below the diagonal are asked for. */
  interface Entries {
    double at(int row, int column);
  }

  private final double[][] factor;

  Cholesky(int size) {
    factor = new double[size][];
    Arrays.setAll(factor, row -> new double[row + 1]);
  }

  /** False too if the steps run out. */
  boolean isPositiveDefinite(Entries matrix, StepLimit stepLimit) {
    for (int row = 0; row < factor.length; row++) {
      if (!stepLimit.spend((long) row * row / 5 + 10L * row)) {
        return false;
      }
      double[] own = factor[row];
      for (int column = 0; column < row; column++) {
        double rest = matrix.at(row, column) - dot(own, factor[column], column);
        own[column] = rest / factor[column][column];
      }
      double pivot = matrix.at(row, row) - dot(own, own, row);
      if (!(pivot > 0)) {
        return false;
      }
      own[row] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Four sums at once, since each addition waits for the one before. */
  static double dot(double[] one, double[] other, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int index = 0;
    for (; index + 3 < length; index += 4) {
      first += one[index] * other[index];
      second += one[index + 1] * other[index + 1];
      third += one[index + 2] * other[index + 2];
      fourth += one[index + 3] * other[index + 3];
    }
    for (; index < length; index++) {
      first += one[index] * other[index];
    }
    return first + second + third + fourth;
  }
}
