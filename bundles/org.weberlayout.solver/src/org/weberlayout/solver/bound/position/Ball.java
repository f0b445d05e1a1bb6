package org.weberlayout.solver.bound.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Weighs each point by a radius less its distance from a centre, where that is positive.
 *
 * @param capacity the most that all objects weigh, by the position of the centre; its interpolation
 *     is never too low
 * @param weighsCentres whether an object weighs as its centre does, or else as all its points do
 */
record Ball(double radius, double[] capacity, boolean weighsCentres) {
  private static final double GROWTH = 1.25;

  /** Up to this many sizes, a radius gains much from counting equal objects. */
  private static final int LARGEST_COUNTED = 5;

  /** From the smallest up. */
  static List<Ball> all(PositionGrid grid) {
    List<Ball> balls = new ArrayList<>();
    for (double radius = Math.max(1, grid.meanSize); radius <= grid.columns; radius *= GROWTH) {
      balls.add(new Ball(radius, weighRoom(grid, radius), false));
    }
    for (int sizes = 1; sizes <= LARGEST_COUNTED && grid.hasEqualSizes; sizes++) {
      double radius = sizes * grid.size[0];
      balls.add(new Ball(radius, weighCentres(grid, radius), true));
    }
    balls.sort(Comparator.comparingDouble(Ball::radius));
    return balls;
  }

  /** Each row within reach bends the weight by at most 2, so a chord is at most 1/4 too low. */
  private static double[] weighRoom(PositionGrid grid, double radius) {
    double[] weight = new double[grid.positions];
    for (int row = 0; row < grid.rows; row++) {
      int first = row * grid.columns;
      double own = grid.height[row];
      long near = Arrays.stream(grid.height).filter(y -> Math.abs(y - own) < radius).count();
      Arrays.fill(weight, first, first + grid.columns, near / 4.0);
      for (int block = 0; block < grid.shop.blocks; block++) {
        double reach = Math.max(0, radius - Math.abs(grid.height[grid.row(block)] - own));
        double from = grid.from(block);
        double to = grid.to(block);
        for (int column = 0; column < grid.columns && reach > 0; column++) {
          weight[first + column] +=
              weightUpTo(to - column, reach) - weightUpTo(from - column, reach);
        }
      }
    }
    return weight;
  }

  private static double weightUpTo(double offset, double reach) {
    double within = Math.max(-reach, Math.min(reach, offset));
    return within * (reach - Math.abs(within) / 2);
  }

  /** A row of equal objects weighs most if they touch, and one of them has the centre's x. */
  private static double[] weighCentres(PositionGrid grid, double radius) {
    double size = grid.size[0];
    double[] weight = new double[grid.positions];
    for (int row = 0; row < grid.rows; row++) {
      double sum = 0;
      for (double height : grid.height) {
        double reach = radius - Math.abs(height - grid.height[row]);
        for (int apart = -LARGEST_COUNTED; apart <= LARGEST_COUNTED; apart++) {
          sum += size * Math.max(0, reach - Math.abs(apart) * size);
        }
      }
      Arrays.fill(weight, row * grid.columns, (row + 1) * grid.columns, sum);
    }
    return weight;
  }
}
