package org.weberlayout.solver.thesis;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.weberlayout.solver.plane.minimax.MinimaxProgram;
import org.weberlayout.solver.plane.minimax.MinimaxProgram.Optimum;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;

/**
 * The tree of §2.3. Each level fixes one object in one allowed rectangle, the one of least bound
 * first, and each leaf is a linear program. There are up to gⁿ leaves.
 *
 * <p>All three bounds are used: the distances from the rectangle to the anchors and to the
 * rectangles taken so far; the object's own optimum in it; and the linear program with the fixed
 * objects in their rectangles, which implies the thesis's limits on their distances.
 */
final class RectangleSearch {
  private final Plane plane;
  private final AllowedRectangles pieces;
  private final PlaneIncumbent incumbent;
  private final Search search;
  private final IterationQuota quota;
  private final MinimaxProgram program;

  /** The whole frame for an object that is not fixed yet. */
  private final PlaneBox[] boxes;

  /** The second bound, by object and rectangle. */
  private final double[][] alone;

  private int[] hardestFirst;
  private double rootBound;
  private double leastLeaf = Double.POSITIVE_INFINITY;

  RectangleSearch(
      Plane plane,
      AllowedRectangles pieces,
      PlaneIncumbent incumbent,
      Search search,
      IterationQuota quota) {
    this.plane = plane;
    this.pieces = pieces;
    this.incumbent = incumbent;
    this.search = search;
    this.quota = quota;
    program = new MinimaxProgram(plane, search);
    boxes = plane.everyObjectIn(pieces.frame());
    alone = new double[plane.objects][pieces.count()];
  }

  /** Tells the listener of bounds that hold within these rectangles; true if it ran to its end. */
  boolean run(DoubleConsumer bounds) {
    if (!quota.take()) {
      return false;
    }
    rootBound = plane.fromCost(plane.fixedCost());
    program.solve(boxes, Double.POSITIVE_INFINITY).ifPresent(this::useUnconfined);
    bounds.accept(rootBound);
    if (rootBound < incumbent.target() && weighAlone()) {
      bounds.accept(rootBound);
    }
    boolean finished =
        rootBound >= incumbent.target()
            || !search.shouldStop() && branch(0) && !search.shouldStop();
    if (finished) {
      bounds.accept(Math.max(rootBound, Math.min(leastLeaf, incumbent.target())));
    }
    return finished;
  }

  /** Iteration 0: the program with no zones settles the matter if all its spots are allowed. */
  private void useUnconfined(Optimum optimum) {
    rootBound = Math.max(rootBound, optimum.lower());
    Coordinates spots = optimum.spots();
    if (IntStream.range(0, plane.objects)
        .allMatch(object -> pieces.contain(spots.x()[object], spots.y()[object]))) {
      incumbent.offer(spots, pieces.settle(spots));
    }
  }

  private boolean weighAlone() {
    double[] ease = new double[plane.objects];
    for (int object = 0; object < plane.objects; object++) {
      for (int piece = 0; piece < pieces.count(); piece++) {
        if (search.shouldStop()) {
          return false;
        }
        alone[object][piece] = program.alone(object, pieces.get(piece));
      }
      ease[object] = -Arrays.stream(alone[object]).min().orElseThrow();
      rootBound = Math.max(rootBound, -ease[object]);
    }
    hardestFirst = Indices.ascending(ease);
    return true;
  }

  private boolean branch(int level) {
    if (level == plane.objects) {
      program.solve(boxes, incumbent.target()).ifPresent(this::useLeaf);
      return true;
    }
    int object = hardestFirst[level];
    double[] bound = new double[pieces.count()];
    Arrays.setAll(
        bound, piece -> Math.max(alone[object][piece], byDistances(object, pieces.get(piece))));
    for (int piece : Indices.ascending(bound)) {
      if (Math.max(bound[piece], rootBound) >= incumbent.target()) {
        break;
      }
      boxes[object] = pieces.get(piece);
      if (!quota.take() || mayBeatRecord() && !branch(level + 1)) {
        return false;
      }
    }
    boxes[object] = pieces.frame();
    return true;
  }

  private void useLeaf(Optimum optimum) {
    leastLeaf = Math.min(leastLeaf, optimum.lower());
    incumbent.offer(optimum.spots(), boxes);
  }

  /** The first bound. */
  private double byDistances(int object, PlaneBox piece) {
    double bound = plane.leastToAnchors(object, piece);
    int[] others = plane.links.neighbours[object];
    for (int link = 0; link < others.length; link++) {
      double distance = piece.distanceTo(boxes[others[link]]);
      bound = Math.max(bound, plane.links.neighbourWeight[object][link] * distance);
    }
    return bound;
  }

  /** The third bound. */
  private boolean mayBeatRecord() {
    return Double.isInfinite(incumbent.target()) || program.isFeasible(boxes, incumbent.target());
  }
}
