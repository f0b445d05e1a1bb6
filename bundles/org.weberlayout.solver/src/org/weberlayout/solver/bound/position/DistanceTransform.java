package org.weberlayout.solver.bound.position;

import java.util.Arrays;

/**
 * For each position of one end of a link, the least over the other end's positions of the link's
 * cost less a potential. Sweeps along and across the rows take time linear in the positions.
 *
 * <p>On one row, two centres are at least their contact distance apart, so rounded ones are at
 * least its whole part apart. Such a pair and one that is a column wider both pay for the full
 * contact distance, which on average charges no true pair too much.
 */
final class DistanceTransform {
  private final PositionGrid grid;
  private final int columns;

  // One row, with room on both sides so that a shift needs no test.
  private final int margin;
  private final double[] own;
  private final double[] fromLeft;
  private final double[] fromRight;

  private final double[] alongRow;
  private final double[] fromOtherRows;

  DistanceTransform(PositionGrid grid) {
    this.grid = grid;
    columns = grid.columns;
    margin = columns + 2;
    own = new double[columns + 2 * margin];
    fromLeft = new double[own.length];
    fromRight = new double[own.length];
    alongRow = new double[grid.positions];
    fromOtherRows = new double[columns];
  }

  /** Exact, for weights of any sign. Infinite where the other end has no position left. */
  void minimise(double[] potential, double weightX, double weightY, double contact, double[] out) {
    int whole = (int) contact;
    double nearest = costOnRow(weightX, contact, whole);
    double second = costOnRow(weightX, contact, whole + 1);
    double third = costOnRow(weightX, contact, whole + 2);
    clearMargins(whole, Double.POSITIVE_INFINITY);
    for (int first = 0; first < grid.positions; first += columns) {
      for (int column = 0; column < columns; column++) {
        int at = margin + column;
        int mirrored = margin + columns - 1 - column;
        own[at] = -potential[first + column];
        fromLeft[at] = Math.min(fromLeft[at - 1] + weightX, own[at]);
        fromRight[mirrored] =
            Math.min(fromRight[mirrored + 1] + weightX, -potential[first + mirrored - margin]);
      }
      for (int column = 0; column < columns; column++) {
        int left = margin + column - whole;
        int right = margin + column + whole;
        alongRow[first + column] = Math.min(fromLeft[margin + column], fromRight[margin + column]);
        double touching =
            Math.min(
                nearest + Math.min(own[left], own[right]),
                second + Math.min(own[left - 1], own[right + 1]));
        out[first + column] =
            Math.min(touching, third + Math.min(fromLeft[left - 2], fromRight[right + 2]));
      }
    }
    minimiseAcross(0, 1, weightY, out);
    minimiseAcross(grid.rows - 1, -1, weightY, out);
  }

  /**
   * The same with a sum in place of the least, and with each cost c as the factor exp(−c). The
   * weights must not be far below 0.
   */
  void sum(double[] factor, double weightX, double weightY, double contact, double[] out) {
    int whole = (int) contact;
    double decay = StrictMath.exp(-weightX);
    double nearest = StrictMath.exp(-costOnRow(weightX, contact, whole)) / (whole == 0 ? 2 : 1);
    double second = StrictMath.exp(-costOnRow(weightX, contact, whole + 1));
    double third = StrictMath.exp(-costOnRow(weightX, contact, whole + 2));
    clearMargins(whole, 0);
    for (int first = 0; first < grid.positions; first += columns) {
      System.arraycopy(factor, first, own, margin, columns);
      double rightwards = 0;
      double leftwards = 0;
      for (int column = 0; column < columns; column++) {
        rightwards = rightwards * decay + own[margin + column];
        leftwards = leftwards * decay + own[margin + columns - 1 - column];
        fromLeft[margin + column] = rightwards;
        fromRight[margin + columns - 1 - column] = leftwards;
      }
      for (int column = 0; column < columns; column++) {
        int left = margin + column - whole;
        int right = margin + column + whole;
        alongRow[first + column] =
            fromLeft[margin + column] + decay * fromRight[margin + column + 1];
        out[first + column] =
            nearest * (own[left] + own[right])
                + second * (own[left - 1] + own[right + 1])
                + third * (fromLeft[left - 2] + fromRight[right + 2]);
      }
    }
    sumAcross(0, 1, weightY, out);
    sumAcross(grid.rows - 1, -1, weightY, out);
  }

  private static double costOnRow(double weight, double contact, int apart) {
    return weight * (weight > 0 && apart <= contact + 1 ? contact : apart);
  }

  private void clearMargins(int whole, double value) {
    for (double[] row : new double[][] {own, fromLeft, fromRight}) {
      Arrays.fill(row, margin - whole - 2, margin, value);
      Arrays.fill(row, margin + columns, margin + columns + whole + 2, value);
    }
  }

  private void minimiseAcross(int start, int direction, double weight, double[] out) {
    Arrays.fill(fromOtherRows, Double.POSITIVE_INFINITY);
    for (int row = start + direction; row >= 0 && row < grid.rows; row += direction) {
      double step = weight * Math.abs(grid.height[row] - grid.height[row - direction]);
      int first = row * columns;
      int before = first - direction * columns;
      for (int column = 0; column < columns; column++) {
        fromOtherRows[column] = step + Math.min(fromOtherRows[column], alongRow[before + column]);
        out[first + column] = Math.min(out[first + column], fromOtherRows[column]);
      }
    }
  }

  private void sumAcross(int start, int direction, double weight, double[] out) {
    Arrays.fill(fromOtherRows, 0);
    for (int row = start + direction; row >= 0 && row < grid.rows; row += direction) {
      double decay =
          StrictMath.exp(-weight * Math.abs(grid.height[row] - grid.height[row - direction]));
      int first = row * columns;
      int before = first - direction * columns;
      for (int column = 0; column < columns; column++) {
        fromOtherRows[column] = decay * (fromOtherRows[column] + alongRow[before + column]);
        out[first + column] += fromOtherRows[column];
      }
    }
  }
}
