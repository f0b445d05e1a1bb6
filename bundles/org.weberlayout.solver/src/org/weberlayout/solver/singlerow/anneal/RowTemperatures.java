package org.weberlayout.solver.singlerow.anneal;

import org.weberlayout.solver.singlerow.model.SingleRow;

/** The temperatures for a row, from how much an object's cost varies between places. */
final class RowTemperatures {
  private static final double HOT = 0.2;
  private static final double COLD = 0.1;

  /** From here on the temperature falls straight to 0. */
  static final double QUENCH = 0.97;

  private final double hottest;
  private final double coldest;

  RowTemperatures(SingleRow row) {
    double filled = row.roomBefore[row.blocks] - row.spare;
    double extent = row.end() - row.from[0];
    double force = typicalForce(row);
    hottest = HOT * force * Math.min(extent, 3 * filled);
    coldest = Math.min(hottest / 10, COLD * force * filled / row.objects);
  }

  /** Progress runs from 0 to 1. Most of it is spent warm, where the overall order settles. */
  double temperature(double progress) {
    double share = progress / QUENCH;
    return share > 1
        ? coldest * (1 - progress) / (1 - QUENCH) / 2
        : hottest * StrictMath.pow(coldest / hottest, share * share);
  }

  /** The mean norm of an object's weights. */
  private static double typicalForce(SingleRow row) {
    double[] squares = new double[row.objects];
    for (int interval = 0; interval + 1 < row.anchorCosts.end.length; interval++) {
      for (int object = 0; object < row.objects; object++) {
        double weight = row.anchorCosts.weightAtEnd(object, interval);
        squares[object] += weight * weight;
      }
    }
    double sum = 1;
    for (int object = 0; object < row.objects; object++) {
      for (long weight : row.weight[object]) {
        squares[object] += (double) weight * weight;
      }
      sum += Math.sqrt(squares[object]);
    }
    return sum / row.objects;
  }
}
