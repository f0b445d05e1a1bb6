package org.weberlayout.solver.floor.bound;

import java.util.Arrays;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.MinHeap;

/** The things of a floor and the links between them, for shortest paths. */
final class LinkGraph {
  /** The shortest paths from one thing. No valid layout has a thing further away than its path. */
  static final class PathTree {
    final double[] distance;

    /** The things reached, from the root outwards. */
    final int[] order;

    int reached;

    /** By thing: the last link of its path. */
    private final int[] arrival;

    PathTree(int things) {
      distance = new double[things];
      order = new int[things];
      arrival = new int[things];
    }
  }

  /** The work done so far, in steps of about a nanosecond. */
  long steps;

  private final Floor floor;
  private final int[][] linksOf;
  private final int[][] neighbours;

  private final MinHeap queue = new MinHeap();

  LinkGraph(Floor floor) {
    this.floor = floor;
    int[] degree = new int[floor.things];
    for (int link = 0; link < floor.links.count; link++) {
      int counts = floor.links.weight[link] > 0 ? 1 : 0;
      degree[floor.links.first[link]] += counts;
      degree[floor.links.second[link]] += counts;
    }
    linksOf = new int[floor.things][];
    Arrays.setAll(linksOf, thing -> new int[degree[thing]]);
    for (int link = 0; link < floor.links.count; link++) {
      if (floor.links.weight[link] > 0) {
        linksOf[floor.links.first[link]][--degree[floor.links.first[link]]] = link;
        linksOf[floor.links.second[link]][--degree[floor.links.second[link]]] = link;
      }
    }
    neighbours = new int[floor.things][];
    Arrays.setAll(
        neighbours,
        thing -> Arrays.stream(linksOf[thing]).map(link -> across(link, thing)).toArray());
  }

  double weightAt(int thing) {
    return Arrays.stream(linksOf[thing]).mapToDouble(link -> floor.links.weight[link]).sum();
  }

  /** Dijkstra's algorithm. */
  void grow(PathTree tree, int root, double[] length) {
    double[] distance = tree.distance;
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[root] = 0;
    tree.reached = 0;
    queue.add(0, root);
    while (!queue.isEmpty()) {
      long key = queue.leastKey();
      int thing = queue.poll();
      if (key == MinHeap.keyOf(distance[thing])) {
        tree.order[tree.reached++] = thing;
        int[] links = linksOf[thing];
        int[] others = neighbours[thing];
        for (int index = 0; index < links.length; index++) {
          double total = distance[thing] + length[links[index]];
          if (total < distance[others[index]]) {
            distance[others[index]] = total;
            tree.arrival[others[index]] = links[index];
            queue.add(MinHeap.keyOf(total), others[index]);
          }
        }
        steps += 40 + links.length;
      }
    }
  }

  /** Adds each thing's demand to the links of its path, and clears the demands. */
  void route(PathTree tree, double[] demand, LengthCut.Builder cut) {
    for (int rank = tree.reached - 1; rank > 0; rank--) {
      int thing = tree.order[rank];
      if (demand[thing] > 0) {
        cut.add(tree.arrival[thing], demand[thing]);
        demand[across(tree.arrival[thing], thing)] += demand[thing];
        demand[thing] = 0;
      }
    }
    demand[tree.order[0]] = 0;
    steps += 6L * tree.reached;
  }

  private int across(int link, int thing) {
    return floor.links.first[link] + floor.links.second[link] - thing;
  }
}
