package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.Random;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.Search;

/**
 * Local search for {@code total}. In turn, all objects move at once to the best spots of their
 * pieces, and each moves alone to its best allowed spot anywhere.
 */
final class Descent {
  private final Plane plane;
  private final AllowedRectangles pieces;
  private final MinisumProgram program;
  private final PlaneIncumbent incumbent;
  private final Search search;
  private final Random random;
  private final double[] weightAt;
  private Coordinates best;
  private double bestCost = Double.POSITIVE_INFINITY;

  Descent(
      Plane plane,
      AllowedRectangles pieces,
      MinisumProgram program,
      PlaneIncumbent incumbent,
      Search search) {
    this.plane = plane;
    this.pieces = pieces;
    this.program = program;
    this.incumbent = incumbent;
    this.search = search;
    random = new Random(search.options().seed());
    weightAt =
        new double[Math.max(program.alongX.gridLines.length, program.alongY.gridLines.length)];
  }

  /** Offers a local optimum near the spots, which need not be allowed. */
  void improve(Coordinates start) {
    Coordinates spots = start.copy();
    PlaneBox[] homes = pieces.settle(spots);
    double cost = plane.cost(spots);
    while (!search.shouldStop()) {
      Coordinates together = program.solve(homes).spots();
      if (search.shouldStop()) {
        break;
      }
      spots = together;
      for (int object = 0; object < plane.objects && !search.shouldStop(); object++) {
        moveAlone(object, spots, homes);
      }
      double before = cost;
      cost = plane.cost(spots);
      if (cost >= PlaneIncumbent.justBelow(before)) {
        break;
      }
    }
    if (cost <= bestCost) {
      best = spots;
      bestCost = cost;
      incumbent.offer(spots, homes);
    }
  }

  /** Throws an object of the best placement, and those that stand with it, towards a neighbour. */
  void kick() {
    Coordinates spots = best.copy();
    int thrown = random.nextInt(plane.objects);
    double x = spots.x()[thrown];
    double y = spots.y()[thrown];
    PlaneBox one = pieces.get(random.nextInt(pieces.count()));
    PlaneBox other = pieces.get(random.nextInt(pieces.count()));
    PlaneBox goal = one.distanceTo(x, y) < other.distanceTo(x, y) ? one : other;
    spots.moveInto(thrown, goal);
    for (int neighbour : plane.links.neighbours[thrown]) {
      if (spots.x()[neighbour] == x && spots.y()[neighbour] == y || random.nextInt(4) == 0) {
        spots.moveInto(neighbour, goal);
      }
    }
    improve(spots);
  }

  /** How much more the object's links cost at its best allowed spot in the box than where it is. */
  double regret(int object, Coordinates spots, PlaneBox box) {
    PlaneBox spot = bestSpot(object, spots, box);
    return plane.costAt(object, spot.left(), spot.bottom(), spots)
        - plane.costAt(object, spots.x()[object], spots.y()[object], spots);
  }

  private void moveAlone(int object, Coordinates spots, PlaneBox[] homes) {
    PlaneBox spot = bestSpot(object, spots, pieces.frame());
    spots.moveInto(object, spot);
    homes[object] = pieces.nearest(spot.left(), spot.bottom());
  }

  /** The cost is convex, so in any box it is least at the spot nearest to the weighted median. */
  private PlaneBox bestSpot(int object, Coordinates spots, PlaneBox window) {
    double x = median(object, program.alongX, spots.x());
    double y = median(object, program.alongY, spots.y());
    PlaneBox piece =
        pieces
            .least(window, box -> plane.costAt(object, box.clampX(x), box.clampY(y), spots))
            .orElseThrow();
    return PlaneBox.at(piece.clampX(x), piece.clampY(y));
  }

  private double median(int object, CandidateCoordinates axis, double[] position) {
    Arrays.fill(weightAt, 0);
    double total = 0;
    int[] anchors = plane.links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      weightAt[axis.anchorGridLine[anchors[link]]] += plane.links.anchorWeight[object][link];
      total += plane.links.anchorWeight[object][link];
    }
    int[] others = plane.links.neighbours[object];
    for (int link = 0; link < others.length; link++) {
      weightAt[axis.gridLineOf(position[others[link]])] +=
          plane.links.neighbourWeight[object][link];
      total += plane.links.neighbourWeight[object][link];
    }
    int gridLine = 0;
    for (double passed = weightAt[0];
        2 * passed < total && gridLine + 1 < axis.gridLines.length; ) {
      passed += weightAt[++gridLine];
    }
    return axis.gridLines[gridLine];
  }
}
