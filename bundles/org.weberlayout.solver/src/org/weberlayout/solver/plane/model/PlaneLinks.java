package org.weberlayout.solver.plane.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/**
 * What pulls on each object that can move: other such objects, and anchors, which are the points,
 * the zones' centres and the pinned objects. The arrays are shared and never written.
 */
public final class PlaneLinks {
  /** Lighter weights are raised to this, so that no product or quotient leaves a double's range. */
  static final double LIGHTEST = 1e-200;

  /** By object, in ascending order. */
  public final int[][] neighbours;

  public final double[][] neighbourWeight;
  public final int[][] anchors;
  public final double[][] anchorWeight;

  final List<Location> anchorSpots = new ArrayList<>();

  /** The weights are the problem's, divided by 10 to this power. */
  final int exponent;

  /** What the links between fixed ends cost. */
  final BigDecimal fixedCost;

  /** For each link end, its number among the objects that move, or among the anchors. */
  private final int[] number;

  private final boolean[] moves;

  PlaneLinks(Problem problem) {
    int ends = problem.objects().size() + problem.anchors().size();
    number = new int[ends];
    moves = new boolean[ends];
    Map<String, Location> pins = new HashMap<>();
    int objects = 0;
    for (int end = 0; end < problem.objects().size(); end++) {
      String name = problem.endName(end);
      problem.objects().get(end).pin().ifPresent(pin -> pins.put(name, pin));
      moves[end] = !pins.containsKey(name);
      number[end] = moves[end] ? objects++ : -1;
    }
    Placement pinned = new Placement(pins);
    int[] toObjects = new int[ends];
    int[] toAnchors = new int[ends];
    BigDecimal heaviest = BigDecimal.ZERO;
    BigDecimal fixed = BigDecimal.ZERO;
    for (Link link : problem.links()) {
      (moves[link.second()] ? toObjects : toAnchors)[link.first()]++;
      (moves[link.first()] ? toObjects : toAnchors)[link.second()]++;
      if (moves[link.first()] || moves[link.second()]) {
        heaviest = heaviest.max(link.weight());
      } else {
        BigDecimal cost =
            link.weight().multiply(Evaluator.distance(problem, pinned, link).orElseThrow());
        fixed = problem.objective() == Objective.MAX ? fixed.max(cost) : fixed.add(cost);
      }
    }
    fixedCost = fixed;
    // Only weights too small for a double need a scale.
    exponent = Math.min(0, heaviest.precision() - heaviest.scale());

    neighbours = new int[objects][];
    neighbourWeight = new double[objects][];
    anchors = new int[objects][];
    anchorWeight = new double[objects][];
    for (int end = 0; end < ends; end++) {
      if (moves[end]) {
        neighbours[number[end]] = new int[toObjects[end]];
        neighbourWeight[number[end]] = new double[toObjects[end]];
        anchors[number[end]] = new int[toAnchors[end]];
        anchorWeight[number[end]] = new double[toAnchors[end]];
      } else if (toObjects[end] > 0) {
        number[end] = anchorSpots.size();
        anchorSpots.add(Evaluator.locate(problem, pinned, end).orElseThrow());
      }
    }
    fill(problem.links());
  }

  /** The sum of the weights, in which a link between two objects counts twice. */
  public double totalWeight() {
    double total = 0;
    for (int object = 0; object < neighbours.length; object++) {
      total +=
          Arrays.stream(neighbourWeight[object]).sum() + Arrays.stream(anchorWeight[object]).sum();
    }
    return total;
  }

  private void fill(List<Link> links) {
    int[] neighboursFilled = new int[neighbours.length];
    int[] anchorsFilled = new int[neighbours.length];
    for (Link link : links) {
      double weight = Math.max(LIGHTEST, link.weight().scaleByPowerOfTen(-exponent).doubleValue());
      add(link.first(), link.second(), weight, neighboursFilled, anchorsFilled);
      add(link.second(), link.first(), weight, neighboursFilled, anchorsFilled);
    }
  }

  private void add(int end, int other, double weight, int[] neighboursFilled, int[] anchorsFilled) {
    int object = number[end];
    if (moves[end] && moves[other]) {
      neighbours[object][neighboursFilled[object]] = number[other];
      neighbourWeight[object][neighboursFilled[object]++] = weight;
    } else if (moves[end]) {
      anchors[object][anchorsFilled[object]] = number[other];
      anchorWeight[object][anchorsFilled[object]++] = weight;
    }
  }
}
