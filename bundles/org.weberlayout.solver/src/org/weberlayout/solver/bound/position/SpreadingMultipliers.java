package org.weberlayout.solver.bound.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Lagrange multipliers on inequalities that keep objects from crowding. They take weight from the
 * links, and pay a constant for it. Each step projects the links' lengths on one inequality, as in
 * Hildreth's method, by how far each is expected to yield.
 */
final class SpreadingMultipliers {
  private static final int CLIQUES_PER_AXIS = 8;

  /** In a larger shop, cliques across the rows gained too little for their shortest paths. */
  private static final int MOST_OBJECTS_ACROSS = 100;

  // A length yields by its square over the smoothing, as smoothed lengths do, and by itself.
  private static final double SMOOTH_YIELD = 0.1;
  private static final double PLAIN_YIELD = 2;

  // One step takes at most so much of the weight that a link has left, and of all it had.
  private static final double MOST_OF_REST = 0.2;
  private static final double MOST_OF_WHOLE = 0.05;

  /** A link that has given its weight twice over counts as longer by this share of the diameter. */
  private static final double OVERDRAFT_PENALTY = 0.5;

  private static final double[] NO_BELIEF = {};

  private final PositionGrid grid;
  private final LinkGraph graph;
  private final LinkTerms links;
  private final StarSeparator starSeparator;
  private final List<CliqueSeparator> cliqueSeparators = new ArrayList<>();

  /** By object. */
  private final LengthInequality[] stars;

  /** Axis by axis. */
  private final LengthInequality[] cliques;

  private final LengthInequality newStar;
  private final LengthInequality newClique;

  // In the order of the links' weights.
  private final double[] wholeWeight;
  private final double[] length;

  /** How much each length grows for each unit of weight that is taken from it. */
  private final double[] compliance;

  private int nextRoot;

  SpreadingMultipliers(PositionGrid grid, LinkGraph graph, LinkTerms links) {
    this.grid = grid;
    this.graph = graph;
    this.links = links;
    starSeparator = new StarSeparator(grid, graph);
    LeastSpreads least = new LeastSpreads(grid);
    cliqueSeparators.add(new CliqueSeparator(grid, graph, 0, least::alongRows));
    if (least.acrossRows(grid.meanSize * graph.objects) > 0
        && graph.objects <= MOST_OBJECTS_ACROSS) {
      cliqueSeparators.add(
          new CliqueSeparator(grid, graph, graph.links, (sizes, cubes) -> least.acrossRows(sizes)));
    }
    stars = new LengthInequality[graph.objects];
    Arrays.setAll(stars, object -> new LengthInequality(graph.links, grid.positions));
    cliques = new LengthInequality[cliqueSeparators.size() * CLIQUES_PER_AXIS];
    Arrays.setAll(cliques, slot -> new LengthInequality(graph.links, 0));
    newStar = new LengthInequality(graph.links, grid.positions);
    newClique = new LengthInequality(graph.links, 0);
    wholeWeight = links.weight.clone();
    length = new double[wholeWeight.length];
    compliance = new double[wholeWeight.length];
  }

  List<double[]> multipliers() {
    return all().flatMap(each -> each.numbers().stream()).toList();
  }

  /** What the object earns in each position. */
  double[] earning(int object) {
    return stars[object].earning;
  }

  /**
   * Sets the links' weights afresh, free of the steps' rounding errors, and returns the constant.
   */
  double settle() {
    System.arraycopy(wholeWeight, 0, links.weight, 0, wholeWeight.length);
    double constant = 0;
    for (LengthInequality each : all().toList()) {
      constant += each.constant[0];
      for (int axis = 0; axis < length.length; axis++) {
        links.weight[axis] -= each.load[axis];
      }
    }
    return constant;
  }

  void adjust(double smoothing, double[][] belief, BooleanSupplier stop) {
    links.measure(smoothing, length);
    for (int axis = 0; axis < length.length; axis++) {
      double reach = length[axis] + grid.meanSize;
      double growth = reach * (SMOOTH_YIELD * reach / smoothing + PLAIN_YIELD);
      double penalty = links.weight[axis] < 0 ? OVERDRAFT_PENALTY * grid.diameter() : 0;
      compliance[axis] = (growth + penalty) / wholeWeight[axis];
      length[axis] += overdraft(axis);
    }
    for (int slot = 0; slot < cliques.length; slot++) {
      CliqueSeparator separator = cliqueSeparators.get(slot / CLIQUES_PER_AXIS);
      if (slot % CLIQUES_PER_AXIS == 0) {
        separator.findPaths(length, stop);
      }
      if (stop.getAsBoolean()) {
        return;
      }
      nextRoot = (nextRoot + 1) % graph.objects;
      if (separator.separate(nextRoot, newClique)) {
        cliques[slot].add(project(newClique, NO_BELIEF, 0), newClique);
      }
      cliques[slot].scale(1 + project(cliques[slot], NO_BELIEF, -1));
    }
    nextRoot++;
    for (int object = 0; object < graph.objects && !stop.getAsBoolean(); object++) {
      if (starSeparator.separate(object, length, belief[object], newStar)) {
        stars[object].add(project(newStar, belief[object], 0), newStar);
      }
      stars[object].scale(1 + project(stars[object], belief[object], -1));
    }
  }

  private Stream<LengthInequality> all() {
    return Stream.concat(Arrays.stream(stars), Arrays.stream(cliques));
  }

  /** Takes a multiple of the inequality's loads from the links, and returns that multiple. */
  private double project(LengthInequality inequality, double[] belief, double leastMultiple) {
    double[] load = inequality.load;
    double response = 0;
    for (int axis = 0; axis < load.length; axis++) {
      response += load[axis] * load[axis] * compliance[axis];
    }
    if (!(response > Double.MIN_NORMAL)) {
      return 0;
    }
    double multiple = Math.max(leastMultiple, inequality.violation(length, belief) / response);
    for (int axis = 0; axis < load.length && multiple > 0; axis++) {
      double most =
          MOST_OF_REST * Math.max(0, links.weight[axis]) + MOST_OF_WHOLE * wholeWeight[axis];
      multiple = multiple * load[axis] > most ? most / load[axis] : multiple;
    }
    for (int axis = 0; axis < load.length && multiple != 0; axis++) {
      if (load[axis] > 0) {
        double taken = multiple * load[axis];
        double before = overdraft(axis);
        links.weight[axis] -= taken;
        length[axis] =
            Math.max(0, length[axis] + taken * compliance[axis] + overdraft(axis) - before);
      }
    }
    return multiple;
  }

  private double overdraft(int axis) {
    double weight = links.weight[axis];
    return weight < 0 ? OVERDRAFT_PENALTY * grid.diameter() * -weight / wholeWeight[axis] : 0;
  }
}
