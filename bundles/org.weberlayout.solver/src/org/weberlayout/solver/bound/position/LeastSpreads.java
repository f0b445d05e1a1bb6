package org.weberlayout.solver.bound.position;

import org.weberlayout.solver.shop.WindowWidths;

/** The least sum over the pairs of a set of objects of size × size × distance, along one axis. */
final class LeastSpreads {
  private static final int WINDOWS = 1000;

  private final PositionGrid grid;
  private final double sizeStep;
  private final double[] width = new double[WINDOWS + 1];
  private final double[] spread = new double[WINDOWS + 1];

  /** By the number of objects, if all had the first one's size and stood in full columns. */
  private final double[] stacked;

  /** In each row and all below it. */
  private final double[] roomUpTo;

  LeastSpreads(PositionGrid grid) {
    this.grid = grid;
    WindowWidths windows = new WindowWidths(grid.shop, grid.clearance);
    sizeStep = grid.meanSize * grid.size.length / WINDOWS;
    for (int step = 1; step <= WINDOWS; step++) {
      long room = (long) (step * sizeStep * grid.spacing);
      width[step] = (double) Math.max(0, windows.narrowest(room) - 1) / grid.spacing;
      spread[step] = beyond(step - 1, step * sizeStep);
    }
    stacked = new double[grid.size.length + 1];
    for (int count = 2; count < stacked.length; count++) {
      // The outermost two span this much, and each other object's distances to them add up to it.
      double span = (count - 1) / grid.rows * grid.size[0];
      stacked[count] = stacked[count - 2] + (count - 1) * span * grid.size[0] * grid.size[0];
    }
    roomUpTo = new double[grid.rows];
    for (int block = 0; block < grid.shop.blocks; block++) {
      for (int row = grid.row(block); row < grid.rows; row++) {
        roomUpTo[row] += grid.to(block) - grid.from(block);
      }
    }
  }

  /**
   * Between all points of the objects, the sum is the integral over u of u/2 times the width of the
   * middle u of their size. Between centres it is less by at most a sixth of each cubed size for
   * each row.
   */
  double alongRows(double sizes, double cubedSizes) {
    int step = Math.min(WINDOWS, (int) (sizes / sizeStep));
    double least = beyond(step, sizes) - grid.rows * cubedSizes / 6;
    return grid.hasEqualSizes
        ? Math.max(least, stacked[(int) Math.round(sizes / grid.size[0])])
        : least;
  }

  /** What does not fit on one side of a gap between rows lies across it from the rest. */
  double acrossRows(double sizes) {
    double sum = 0;
    for (int row = 1; row < grid.rows; row++) {
      double below = roomUpTo[row - 1];
      double most = Math.min(sizes, Math.max(below, roomUpTo[grid.rows - 1] - below));
      sum += most * (sizes - most) * (grid.height[row] - grid.height[row - 1]);
    }
    return sum;
  }

  private double beyond(int step, double sizes) {
    double inner = step * sizeStep;
    return spread[step] + width[step] * (sizes * sizes - inner * inner) / 4;
  }
}
