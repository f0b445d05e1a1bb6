package org.weberlayout.solver.bound;

import java.util.OptionalDouble;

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
  private final double[][] factor;

  EigenvalueBound(long[][] weight, double[] diagonal) {
    this.weight = weight;
    this.diagonal = diagonal;
    size = diagonal.length;
    rowMean = new double[size];
    factor = new double[size][];
    double sum = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        rowMean[row] += entry(row, column) / size;
      }
      sum += rowMean[row];
      factor[row] = new double[row + 1];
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
    for (int row = 0; row < size; row++) {
      if (!stepLimit.spend((long) row * row / 5 + 10L * row)) {
        return false;
      }
      double[] own = factor[row];
      for (int column = 0; column < row; column++) {
        double rest = centred(row, column) + lift - dot(own, factor[column], column);
        own[column] = rest / factor[column][column];
      }
      double pivot = centred(row, row) + lift - limit - dot(own, own, row);
      if (!(pivot > 0)) {
        return false;
      }
      own[row] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Four sums at once, since each addition waits for the one before. */
  private static double dot(double[] one, double[] other, int length) {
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
