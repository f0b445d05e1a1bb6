package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneLinks;
import org.weberlayout.solver.search.Search;

/**
 * The linear program (2.1) with each object confined to a box.
 *
 * <p>It falls apart into x and y. Along one axis, a minimum cut tells which objects lie beyond the
 * middle grid line, and the two halves are then independent. The weights are rounded down to 60
 * bits, so the cuts are exact and the value is a bound.
 */
public final class MinisumProgram {
  private static final int WEIGHT_BITS = 60;

  /** The value proves nothing once the search has stopped; the spots lie in the boxes even then. */
  public record Optimum(double value, Coordinates spots) {}

  final CandidateCoordinates alongX;
  final CandidateCoordinates alongY;

  private final Plane plane;
  private final PlaneLinks links;
  private final Search search;
  private final int weightShift;
  private final long[][] neighbourWeight;
  private final long[][] anchorWeight;
  private final MinimumCut cut;

  /** The grid lines between which each object is known to lie. */
  private final int[] first;

  private final int[] last;

  public MinisumProgram(Plane plane, AllowedRectangles pieces, Search search) {
    this.plane = plane;
    this.search = search;
    links = plane.links;
    alongX = CandidateCoordinates.x(plane, pieces);
    alongY = CandidateCoordinates.y(plane, pieces);
    weightShift = WEIGHT_BITS - 1 - Math.getExponent(1 + links.totalWeight());
    neighbourWeight = whole(links.neighbourWeight);
    anchorWeight = whole(links.anchorWeight);
    cut = new MinimumCut(links.neighbours, neighbourWeight);
    first = new int[plane.objects];
    last = new int[plane.objects];
  }

  /** Each side of a box must be a side of some piece or the coordinate of an anchor. */
  public Optimum solve(PlaneBox[] boxes) {
    Coordinates spots = Coordinates.of(plane.objects);
    double value = solve(alongX, boxes, spots.x()) + solve(alongY, boxes, spots.y());
    return new Optimum(Math.scalb(value, -weightShift), spots);
  }

  private double solve(CandidateCoordinates axis, PlaneBox[] boxes, double[] position) {
    for (int object = 0; object < plane.objects; object++) {
      first[object] = axis.first(boxes[object]);
      last[object] = axis.last(boxes[object]);
    }
    halve(axis, IntStream.range(0, plane.objects).toArray(), 0, axis.gridLines.length - 1);
    double value = 0;
    for (int object = 0; object < plane.objects; object++) {
      position[object] = axis.gridLines[first[object]];
      int[] anchors = links.anchors[object];
      for (int link = 0; link < anchors.length; link++) {
        double anchor = axis.gridLines[axis.anchorGridLine[anchors[link]]];
        value += anchorWeight[object][link] * Math.abs(position[object] - anchor);
      }
      int[] others = links.neighbours[object];
      for (int link = 0; link < others.length && others[link] < object; link++) {
        value +=
            neighbourWeight[object][link] * Math.abs(position[object] - position[others[link]]);
      }
    }
    return value;
  }

  /** Places the group, whose objects all lie from one grid line to the other. */
  private void halve(CandidateCoordinates axis, int[] group, int from, int to) {
    if (from == to || group.length == 0 || search.shouldStop()) {
      return;
    }
    int middle = (from + to) >>> 1;
    int[] open = new int[group.length];
    int count = 0;
    for (int object : group) {
      if (first[object] <= middle && middle < last[object]) {
        open[count++] = object;
        cut.pull[object] = pull(axis, object, middle);
      }
    }
    boolean[] goesRight = cut.part(open, count, search::shouldStop);
    for (int member = 0; member < count; member++) {
      if (goesRight[member]) {
        first[open[member]] = middle + 1;
      } else {
        last[open[member]] = middle;
      }
    }
    int left = 0;
    int right = group.length;
    for (int object : group) {
      if (first[object] < last[object]) {
        open[last[object] <= middle ? left++ : --right] = object;
      }
    }
    halve(axis, Arrays.copyOf(open, left), from, middle);
    halve(axis, Arrays.copyOfRange(open, right, open.length), middle + 1, to);
  }

  /** The weight known to lie beyond the grid line, less the weight known not to. */
  private long pull(CandidateCoordinates axis, int object, int gridLine) {
    long pull = 0;
    int[] anchors = links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      long weight = anchorWeight[object][link];
      pull += axis.anchorGridLine[anchors[link]] > gridLine ? weight : -weight;
    }
    int[] others = links.neighbours[object];
    for (int link = 0; link < others.length; link++) {
      if (first[others[link]] > gridLine) {
        pull += neighbourWeight[object][link];
      } else if (last[others[link]] <= gridLine) {
        pull -= neighbourWeight[object][link];
      }
    }
    return pull;
  }

  private long[][] whole(double[][] weights) {
    double factor = Math.scalb(1.0, weightShift);
    long[][] whole = new long[weights.length][];
    for (int object = 0; object < weights.length; object++) {
      whole[object] =
          Arrays.stream(weights[object]).mapToLong(each -> (long) (each * factor)).toArray();
    }
    return whole;
  }
}
