package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.List;
import org.weberlayout.solver.search.MinHeap;

/**
 * Finds inequalities that say that only so much fits near one object. The objects cannot weigh more
 * than the capacity of a {@link Ball} around it, and none is farther away than a path of links to
 * it is long.
 */
final class StarSeparator {
  private final PositionGrid grid;
  private final LinkGraph graph;
  private final List<Ball> balls;
  private final ShortestPaths paths;
  private final MinHeap heap = new MinHeap();
  private final double[] length;
  private final double[] amount;

  StarSeparator(PositionGrid grid, LinkGraph graph) {
    this.grid = grid;
    this.graph = graph;
    balls = Ball.all(grid);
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
    for (int index = 0; index < balls.size() && count < paths.reached(); index++) {
      Ball ball = balls.get(index);
      double radius = ball.radius();
      for (; count < paths.reached() && paths.distance[paths.order[count]] < radius; count++) {
        double size = grid.size[paths.order[count]];
        mass += size;
        moment += size * paths.distance[paths.order[count]];
        largest = Math.max(largest, size);
      }
      double own = grid.size[root];
      double shortfall = ball.weighsCentres() ? 0 : shortfall(own, largest, count - 1);
      double constant = (own + mass) * radius - shortfall;
      double violation = constant - moment;
      for (int position = 0; position < belief.length; position++) {
        violation -= belief[position] * ball.capacity()[position];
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
      write(balls.get(best).capacity(), bestCount, bestConstant, found);
    }
    return best >= 0;
  }

  /** An object that covers the root's x weighs less than its centre. Each row has one at most. */
  private double shortfall(double own, double largest, int others) {
    return (own * own + Math.min(others, grid.rows - 1) * largest * largest) / 4;
  }

  private void write(double[] capacity, int count, double constant, LengthInequality found) {
    found.clear();
    found.constant[0] = constant;
    System.arraycopy(capacity, 0, found.earning, 0, capacity.length);
    Arrays.fill(amount, 0);
    for (int rank = 1; rank < count; rank++) {
      amount[paths.order[rank]] = grid.size[paths.order[rank]];
    }
    paths.route(amount, found.load, 0);
    System.arraycopy(found.load, 0, found.load, graph.links, graph.links);
  }
}
