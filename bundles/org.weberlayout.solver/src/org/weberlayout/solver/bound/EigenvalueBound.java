package org.weberlayout.solver.bound;

import java.util.OptionalDouble;
import org.weberlayout.solver.search.SafeRounding;
import org.weberlayout.solver.search.StepLimit;

/**
 * A proven lower limit for z'(D − W)z over unit vectors z that sum to 0, with W the weights and D a
 * diagonal. A limit holds if the matrix less that limit has a Cholesky factor; bisection finds it.
 */
final class EigenvalueBound {
  private static final int MOST_TRIES = 14;

  /** Random weights keep their eigenvalues within two deviations of the mean. */
  private static final double FIRST_DEVIATIONS = 2.1;

  private final long[][] weight;
  private final double[] diagonal;
  private final int size;
  private final double[] rowMean;
  private final double mean;
  private final Cholesky cholesky;

  EigenvalueBound(long[][] weight, double[] diagonal) {
    this.weight = weight;
    this.diagonal = diagonal;
    size = diagonal.length;
    rowMean = new double[size];
    cholesky = new Cholesky(size);
    double sum = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        rowMean[row] += entry(row, column) / size;
      }
      sum += rowMean[row];
    }
    mean = sum / size;
  }

  /** Empty if the steps ran out before any limit was proven. */
  OptionalDouble lowerLimit(StepLimit stepLimit) {
    double trace = 0;
    double squares = 0;
    for (int row = 0; row < size; row++) {
      trace += centred(row, row);
      for (int column = 0; column < size; column++) {
        squares += centred(row, column) * centred(row, column);
      }
    }
    double average = trace / (size - 1);
    double scale = Math.sqrt(squares) + 1;
    double deviation = Math.sqrt(Math.max(0, squares / (size - 1) - average * average));
    double distance = FIRST_DEVIATIONS * deviation + SafeRounding.ERROR * scale;
    double failed = 0;
    double proven = Double.NaN;
    for (int tries = 0; tries < MOST_TRIES && stepLimit.left() > 0; tries++) {
      if (hasFactor(average - distance, 4 * scale / size, stepLimit)) {
        proven = distance;
      } else {
        failed = distance;
      }
      distance = Double.isNaN(proven) ? distance * (1.25 + tries) : (failed + proven) / 2;
    }
    return Double.isNaN(proven)
        ? OptionalDouble.empty()
        : OptionalDouble.of(average - proven - SafeRounding.ERROR * scale);
  }

  private double entry(int row, int column) {
    return row == column ? diagonal[row] : -weight[row][column];
  }

  private double centred(int row, int column) {
    return entry(row, column) - rowMean[row] - rowMean[column] + mean;
  }

  /** {@code lift} is added to every entry, which takes the vector of ones out of the question. */
  private boolean hasFactor(double limit, double lift, StepLimit stepLimit) {
    return cholesky.isPositiveDefinite(
        (row, column) -> centred(row, column) + lift - (row == column ? limit : 0), stepLimit);
  }
}
