package org.weberlayout.solver.plane.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.search.LinkEnds;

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

  final List<Location> anchorSpots;

  /** The weights are the problem's, divided by 10 to this power. */
  final int exponent;

  /** What the links between fixed ends cost. */
  final BigDecimal fixedCost;

  private final LinkEnds ends;

  PlaneLinks(Problem problem) {
    ends = new LinkEnds(problem, (one, other) -> 0);
    anchorSpots = ends.anchors;
    fixedCost = problem.objective() == Objective.MAX ? ends.fixedMax : ends.fixedTotal;
    int objects = problem.objects().size() - ends.pins.locations().size();
    int[] toObjects = new int[ends.object.length];
    int[] toAnchors = new int[ends.object.length];
    BigDecimal heaviest = BigDecimal.ZERO;
    for (Link link : problem.links()) {
      (ends.object[link.second()] >= 0 ? toObjects : toAnchors)[link.first()]++;
      (ends.object[link.first()] >= 0 ? toObjects : toAnchors)[link.second()]++;
      heaviest = ends.moves(link) ? heaviest.max(link.weight()) : heaviest;
    }
    // Only weights too small for a double need a scale.
    exponent = Math.min(0, heaviest.precision() - heaviest.scale());

    neighbours = new int[objects][];
    neighbourWeight = new double[objects][];
    anchors = new int[objects][];
    anchorWeight = new double[objects][];
    for (int end = 0; end < ends.object.length; end++) {
      int object = ends.object[end];
      if (object >= 0) {
        neighbours[object] = new int[toObjects[end]];
        neighbourWeight[object] = new double[toObjects[end]];
        anchors[object] = new int[toAnchors[end]];
        anchorWeight[object] = new double[toAnchors[end]];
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
    int object = ends.object[end];
    if (object >= 0 && ends.object[other] >= 0) {
      neighbours[object][neighboursFilled[object]] = ends.object[other];
      neighbourWeight[object][neighboursFilled[object]++] = weight;
    } else if (object >= 0) {
      anchors[object][anchorsFilled[object]] = ends.anchor[other];
      anchorWeight[object][anchorsFilled[object]++] = weight;
    }
  }
}
