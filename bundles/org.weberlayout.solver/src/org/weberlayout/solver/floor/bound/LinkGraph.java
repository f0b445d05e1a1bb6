package org.weberlayout.solver.floor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.search.MinHeap;

/**
 * The things of a floor and the links between them, for shortest paths. A rule that keeps two
 * things near each other is an edge too, as long as the rule allows.
 */
final class LinkGraph {
  /** The shortest paths from one thing. No valid layout has a thing further away than its path. */
  static final class PathTree {
    final double[] distance;

    /** The things reached, from the root outwards. */
    final int[] order;

    int reached;

    /** By thing: the last link of its path, or the complement of a rule's number. */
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

  /** By thing: the numbers of its rules that limit a distance. */
  private final int[][] limitsOf;

  /** By rule. */
  private final double[] greatestDistance;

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
    greatestDistance = Arrays.stream(floor.rules).mapToDouble(floor::greatestDistance).toArray();
    List<List<Integer>> limits = new ArrayList<>();
    IntStream.range(0, floor.things).forEach(thing -> limits.add(new ArrayList<>()));
    for (int rule = 0; rule < greatestDistance.length; rule++) {
      if (Double.isFinite(greatestDistance[rule])) {
        limits.get(floor.rules[rule].first()).add(rule);
        limits.get(floor.rules[rule].second()).add(rule);
      }
    }
    limitsOf =
        limits.stream()
            .map(rules -> rules.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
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
          relax(tree, others[index], distance[thing] + length[links[index]], links[index]);
        }
        for (int rule : limitsOf[thing]) {
          relax(tree, across(~rule, thing), distance[thing] + greatestDistance[rule], ~rule);
        }
        steps += 40 + links.length + 2L * limitsOf[thing].length;
      }
    }
  }

  /** Adds each thing's demand to the links of its path, and clears the demands. */
  void route(PathTree tree, double[] demand, LengthCut.Builder cut) {
    for (int rank = tree.reached - 1; rank > 0; rank--) {
      int thing = tree.order[rank];
      if (demand[thing] > 0) {
        int edge = tree.arrival[thing];
        if (edge >= 0) {
          cut.add(edge, demand[thing]);
        } else {
          cut.addFixed(greatestDistance[~edge] * demand[thing]);
        }
        demand[across(edge, thing)] += demand[thing];
        demand[thing] = 0;
      }
    }
    demand[tree.order[0]] = 0;
    steps += 6L * tree.reached;
  }

  private void relax(PathTree tree, int thing, double distance, int edge) {
    if (distance < tree.distance[thing]) {
      tree.distance[thing] = distance;
      tree.arrival[thing] = edge;
      queue.add(MinHeap.keyOf(distance), thing);
    }
  }

  private int across(int edge, int thing) {
    return edge < 0
        ? floor.rules[~edge].other(thing)
        : floor.links.first[edge] + floor.links.second[edge] - thing;
  }
}
