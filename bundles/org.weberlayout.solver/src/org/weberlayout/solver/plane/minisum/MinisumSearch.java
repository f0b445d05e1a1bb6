package org.weberlayout.solver.plane.minisum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.weberlayout.solver.plane.minisum.MinisumProgram.Optimum;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.plane.model.ZoneBranching;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;

/**
 * {@code auto} for {@code total} on the plane: depth-first branch and bound. An iteration is a
 * node.
 *
 * <p>A node confines each object to a box. {@link DualBound} bounds it and shrinks the boxes; the
 * linear program then places the objects as if there were no zones, and the search branches on the
 * one that it costs most to move out of a zone. Local search runs between the nodes.
 */
public final class MinisumSearch {
  private static final int SWEEPS_AT_ROOT = 400;
  private static final int SWEEPS_AT_NODE = 30;
  private static final int NODES_BETWEEN_DESCENTS = 4;

  /** The stack gives way to local search alone once its nodes hold this many boxes. */
  private static final long MOST_BOXES = 2_000_000;

  /**
   * @param leastBelow the least bound of this node and those under it on the stack
   */
  private record Node(PlaneBox[] boxes, double bound, double leastBelow) {}

  private final Plane plane;
  private final AllowedRectangles pieces;
  private final PlaneIncumbent incumbent;
  private final Search search;
  private final MinisumProgram program;
  private final Descent descent;
  private final Optional<DualBound> dualBound;
  private final Deque<Node> stack = new ArrayDeque<>();

  /** The least value of a node that was closed because its optimum is allowed. */
  private double leastSolved = Double.POSITIVE_INFINITY;

  private long nodes;

  public MinisumSearch(
      Plane plane, AllowedRectangles pieces, PlaneIncumbent incumbent, Search search) {
    this.plane = plane;
    this.pieces = pieces;
    this.incumbent = incumbent;
    this.search = search;
    program = new MinisumProgram(plane, pieces, search);
    descent = new Descent(plane, pieces, program, incumbent, search);
    dualBound =
        DualBound.suit(plane, pieces, program)
            ? Optional.of(new DualBound(plane, pieces, program, search))
            : Optional.empty();
  }

  public void run() {
    search.best().map(plane::toSpots).ifPresent(descent::improve);
    PlaneBox[] anywhere = plane.everyObjectIn(pieces.frame());
    Optimum free = program.solve(anywhere);
    double reported = search.shouldStop() ? 0 : free.value();
    incumbent.raiseBound(reported);
    descent.improve(free.spots());
    push(anywhere, reported);
    IterationQuota quota = IterationQuota.of(search);
    while (!stack.isEmpty() && quota.take()) {
      if ((long) stack.size() * plane.objects < MOST_BOXES) {
        expand(stack.pop());
      }
      if (search.shouldStop()) {
        return;
      }
      if (++nodes % NODES_BETWEEN_DESCENTS == 0) {
        descent.kick();
      }
      if (bound() > reported) {
        reported = bound();
        incumbent.raiseBound(reported);
      }
    }
    if (stack.isEmpty()) {
      incumbent.explainMissingProof();
    }
  }

  private double bound() {
    double closed = Math.min(leastSolved, incumbent.target());
    return stack.isEmpty() ? closed : Math.min(closed, stack.peek().leastBelow());
  }

  private void expand(Node node) {
    PlaneBox[] boxes = node.boxes();
    double bound = node.bound();
    if (bound < incumbent.target() && dualBound.isPresent()) {
      bound = Math.max(bound, raiseDualBound(dualBound.get(), boxes));
    }
    if (bound >= incumbent.target()) {
      return;
    }
    Optimum relaxed = program.solve(boxes);
    if (relaxed.value() >= incumbent.target() || search.shouldStop()) {
      return;
    }
    Coordinates spots = relaxed.spots();
    int object = worstPlaced(spots, boxes);
    if (object < 0 || nodes % NODES_BETWEEN_DESCENTS == 1) {
      descent.improve(spots);
    }
    if (object < 0) {
      leastSolved = Math.min(leastSolved, relaxed.value());
    } else {
      branch(boxes, Math.max(bound, relaxed.value()), object, spots);
    }
  }

  /** Returns the dual bound, and shrinks the boxes to where the target can still be met. */
  private double raiseDualBound(DualBound dual, PlaneBox[] boxes) {
    double bound =
        dual.raise(boxes, incumbent.target(), nodes == 0 ? SWEEPS_AT_ROOT : SWEEPS_AT_NODE);
    if (bound >= incumbent.target() || search.shouldStop()) {
      return bound;
    }
    if (nodes % NODES_BETWEEN_DESCENTS == 0) {
      descent.improve(dual.minimisers());
    }
    double spare = incumbent.target() - bound;
    for (int object = 0; object < plane.objects && spare > 0; object++) {
      boxes[object] = pieces.hull(dual.within(object, spare)).orElse(boxes[object]);
    }
    return bound;
  }

  /** The object on a forbidden spot that loses most by leaving it, or -1. */
  private int worstPlaced(Coordinates spots, PlaneBox[] boxes) {
    int worst = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int object = 0; object < plane.objects && !search.shouldStop(); object++) {
      if (!pieces.contain(spots.x()[object], spots.y()[object])) {
        double regret = descent.regret(object, spots, boxes[object]);
        if (regret > most) {
          worst = object;
          most = regret;
        }
      }
    }
    return worst;
  }

  private void branch(PlaneBox[] boxes, double bound, int object, Coordinates spots) {
    List<PlaneBox> ways =
        new ArrayList<>(
            ZoneBranching.waysOut(pieces, boxes[object], spots.x()[object], spots.y()[object]));
    ways.sort(Comparator.comparingDouble(way -> -descent.regret(object, spots, way)));
    for (PlaneBox way : ways) {
      PlaneBox[] child = boxes.clone();
      child[object] = way;
      push(child, bound);
    }
  }

  private void push(PlaneBox[] boxes, double bound) {
    double least = stack.isEmpty() ? bound : Math.min(bound, stack.peek().leastBelow());
    stack.push(new Node(boxes, bound, least));
  }
}
