package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import org.weberlayout.solver.search.MinHeap;

/**
 * Finds inequalities that say that only so much fits near one object. Weigh each point by a radius
 * less its distance from that object's centre, if that is positive. The objects cannot weigh more
 * than all the room does, and none is farther away than a path of links to it is long.
 */
final class StarSeparator {
  private static final double RADIUS_GROWTH = 1.25;

  private final PositionGrid grid;
  private final LinkGraph graph;
  private final double[] radii;

  /** By radius, then by the position of the centre; its interpolation is never too low. */
  private final double[][] roomWeight;

  private final ShortestPaths paths;
  private final MinHeap heap = new MinHeap();
  private final double[] length;
  private final double[] amount;

  StarSeparator(PositionGrid grid, LinkGraph graph) {
    this.grid = grid;
    this.graph = graph;
    double least = Math.max(1, grid.meanSize);
    int count = 1 + (int) (StrictMath.log(grid.columns / least) / StrictMath.log(RADIUS_GROWTH));
    radii = new double[Math.max(1, count)];
    Arrays.setAll(radii, index -> least * StrictMath.pow(RADIUS_GROWTH, index));
    roomWeight = Arrays.stream(radii).mapToObj(this::weighRoom).toArray(double[][]::new);
    paths = new ShortestPaths(graph);
    length = new double[graph.links];
    amount = new double[graph.objects];
  }

  /** Writes the most violated inequality around the object, and says if there is one. */
  boolean separate(int root, double[] lengths, double[] belief, LengthInequality found) {
    Arrays.setAll(length, link -> lengths[link] + lengths[graph.links + link]);
    paths.grow(root, length, heap);
    int best = -1;
    int bestCount = 0;
    double bestScore = 0;
    double bestConstant = 0;
    double mass = 0;
    double moment = 0;
    double largest = 0;
    int count = 1;
    for (int index = 0; index < radii.length && count < paths.reached(); index++) {
      double radius = radii[index];
      for (; count < paths.reached() && paths.distance[paths.order[count]] < radius; count++) {
        double size = grid.size[paths.order[count]];
        mass += size;
        moment += size * paths.distance[paths.order[count]];
        largest = Math.max(largest, size);
      }
      double own = grid.size[root] * (radius - grid.size[root] / 4);
      double constant = own + mass * radius - straddling(largest, count - 1);
      double violation = constant - moment;
      for (int position = 0; position < belief.length; position++) {
        violation -= belief[position] * roomWeight[index][position];
      }
      double score = violation / mass;
      if (mass > 0 && score > bestScore) {
        best = index;
        bestCount = count;
        bestScore = score;
        bestConstant = constant;
      }
    }
    if (best >= 0) {
      write(roomWeight[best], bestCount, bestConstant, found);
    }
    return best >= 0;
  }

  /** On each other row one object may cover the x; its points lie farther off than its centre. */
  private double straddling(double largest, int others) {
    return Math.min(others, grid.rows - 1) * largest * largest / 4;
  }

  private void write(double[] room, int count, double constant, LengthInequality found) {
    found.clear();
    found.constant[0] = constant;
    System.arraycopy(room, 0, found.earning, 0, room.length);
    Arrays.fill(amount, 0);
    for (int rank = 1; rank < count; rank++) {
      amount[paths.order[rank]] = grid.size[paths.order[rank]];
    }
    paths.route(amount, found.load, 0);
    System.arraycopy(found.load, 0, found.load, graph.links, graph.links);
  }

  /** Each row within reach bends the weight by at most 2, so a chord is at most 1/4 too low. */
  private double[] weighRoom(double radius) {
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
        for (int column = 0; column < grid.columns; column++) {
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
}
