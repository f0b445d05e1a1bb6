package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.search.MinHeap;

/**
 * Finds inequalities that say that a set of objects cannot all be close together in x, or in y. The
 * sum over its pairs of size × size × distance has a least value, and no distance is longer than a
 * path of links.
 */
final class CliqueSeparator {
  /** A least value for the sum over the pairs of a set. */
  interface LeastSpread {
    double of(double sizes, double cubedSizes);
  }

  private final PositionGrid grid;
  private final LinkGraph graph;
  private final int offset;
  private final LeastSpread leastSpread;
  private final ShortestPaths[] paths;
  private final MinHeap heap = new MinHeap();
  private final int[] members;
  private final double[] toMembers;
  private final double[] amount;

  /** The offset picks the axis among the lengths and loads. */
  CliqueSeparator(PositionGrid grid, LinkGraph graph, int offset, LeastSpread leastSpread) {
    this.grid = grid;
    this.graph = graph;
    this.offset = offset;
    this.leastSpread = leastSpread;
    paths = new ShortestPaths[graph.objects];
    Arrays.setAll(paths, root -> new ShortestPaths(graph));
    members = new int[graph.objects];
    toMembers = new double[graph.objects];
    amount = new double[graph.objects];
  }

  /** If it is stopped, nothing may be separated. */
  void findPaths(double[] lengths, BooleanSupplier stop) {
    double[] length = Arrays.copyOfRange(lengths, offset, offset + graph.links);
    for (int root = 0; root < graph.objects && !stop.getAsBoolean(); root++) {
      paths[root].grow(root, length, heap);
    }
  }

  /** Grows a set from the object, by the nearest in turn, and writes its most violated stage. */
  boolean separate(int root, LengthInequality found) {
    Arrays.fill(toMembers, 0);
    double sizes = 0;
    double cubes = 0;
    double spread = 0;
    int bestCount = 0;
    double bestScore = 0;
    double bestConstant = 0;
    int next = root;
    for (int count = 1; next >= 0; count++) {
      double size = grid.size[next];
      members[count - 1] = next;
      spread += size * toMembers[next];
      sizes += size;
      cubes += size * size * size;
      double least = leastSpread.of(sizes, cubes);
      double score = (least - spread) / (sizes * sizes);
      if (score > bestScore) {
        bestCount = count;
        bestScore = score;
        bestConstant = least;
      }
      next = admit(next);
    }
    if (bestCount > 0) {
      write(bestCount, bestConstant, found);
    }
    return bestCount > 0;
  }

  /** Returns the nearest object that is no member yet, or −1. */
  private int admit(int member) {
    toMembers[member] = Double.POSITIVE_INFINITY;
    double[] distance = paths[member].distance;
    double size = grid.size[member];
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int object = 0; object < toMembers.length; object++) {
      toMembers[object] += size * distance[object];
      if (toMembers[object] < least) {
        least = toMembers[object];
        nearest = object;
      }
    }
    return nearest;
  }

  private void write(int count, double constant, LengthInequality found) {
    found.clear();
    found.constant[0] = constant;
    for (int one = 1; one < count; one++) {
      Arrays.fill(amount, 0);
      for (int other = 0; other < one; other++) {
        amount[members[other]] = grid.size[members[one]] * grid.size[members[other]];
      }
      paths[members[one]].route(amount, found.load, offset);
    }
  }
}
