package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import org.weberlayout.solver.search.MinHeap;

/** A tree of shortest paths along the links from one object, by Dijkstra's algorithm. */
final class ShortestPaths {
  /** Infinite for the objects that the root is not joined to. */
  final double[] distance;

  /** The objects that are reached, nearest first. */
  final int[] order;

  private final LinkGraph graph;

  /** The end of a link at which each object's path arrives. */
  private final int[] arrival;

  private int reached;

  ShortestPaths(LinkGraph graph) {
    this.graph = graph;
    distance = new double[graph.objects];
    order = new int[graph.objects];
    arrival = new int[graph.objects];
  }

  int reached() {
    return reached;
  }

  void grow(int root, double[] length, MinHeap heap) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[root] = 0;
    reached = 0;
    heap.add(0, root);
    while (!heap.isEmpty()) {
      long key = heap.leastKey();
      int object = heap.poll();
      if (key == MinHeap.keyOf(distance[object])) {
        order[reached++] = object;
        for (int end : graph.ends[object]) {
          int partner = graph.object[end ^ 1];
          double further = distance[object] + length[end / 2];
          if (further < distance[partner]) {
            distance[partner] = further;
            arrival[partner] = end ^ 1;
            heap.add(MinHeap.keyOf(further), partner);
          }
        }
      }
    }
  }

  /** Adds each object's amount to the links of its path, from the offset on. Spoils the amounts. */
  void route(double[] amount, double[] byLink, int offset) {
    for (int rank = reached - 1; rank > 0; rank--) {
      int object = order[rank];
      byLink[offset + arrival[object] / 2] += amount[object];
      amount[graph.object[arrival[object] ^ 1]] += amount[object];
    }
  }
}
