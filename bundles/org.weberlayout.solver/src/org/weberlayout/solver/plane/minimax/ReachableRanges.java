package org.weberlayout.solver.plane.minimax;

import java.util.Arrays;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.PlaneLinks;
import org.weberlayout.solver.search.Search;

/**
 * Where each object can be if it stays in its box and no link costs more than a given level.
 *
 * <p>In the turned axes u = x + y and v = x − y, a link limits the differences of u and of v, and a
 * box limits their sum and difference. So the upper limits of u, v, −u and −v are shortest paths,
 * found by Bellman and Ford's method. The system has a solution unless two limits cross or a cycle
 * is negative, and then the middles of the ranges are one. Each step is rounded outward, so that a
 * failure is a proof, unless the search was stopped meanwhile.
 */
final class ReachableRanges {
  static final int U = 0;
  static final int V = 1;
  static final int MINUS_U = 2;
  static final int MINUS_V = 3;
  static final int SIDES = 4;

  private static final int NONE = -1;
  private static final int LINKS_BETWEEN_POLLS = 200_000;

  /** What {@link #restore} needs. */
  record Snapshot(double[] limit, PlaneBox[] boxes) {}

  /** More than the rounding error of one step. */
  final double slack;

  /** By object, then by side. */
  final double[] limit;

  final PlaneBox[] boxes;

  /** The objects whose limits have fallen. Whoever reads a mark clears it. */
  final boolean[] narrowed;

  private final Plane plane;
  private final Search search;
  private final int[] cause;
  private final int[] walk;
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private double level;
  private int failedObject;

  ReachableRanges(Plane plane, Search search) {
    this.plane = plane;
    this.search = search;
    slack = 2 * Math.ulp(8 * plane.reach);
    int nodes = SIDES * plane.objects;
    limit = new double[nodes];
    boxes = new PlaneBox[plane.objects];
    narrowed = new boolean[plane.objects];
    cause = new int[nodes];
    walk = new int[nodes];
    queue = new int[nodes];
    queued = new boolean[nodes];
  }

  /** Starts afresh, from the boxes and the anchors. Call {@link #propagate} next. */
  void reset(PlaneBox[] confinement, double newLevel) {
    level = newLevel;
    Arrays.fill(limit, Double.POSITIVE_INFINITY);
    for (int object = 0; object < plane.objects; object++) {
      confine(object, confinement[object]);
      limitByAnchors(plane, object, level, slack, limit, SIDES * object);
    }
  }

  /** Lowers the four limits from {@code first} on to what the object's anchors allow. */
  static void limitByAnchors(
      Plane plane, int object, double level, double slack, double[] limit, int first) {
    int[] anchors = plane.links.anchors[object];
    for (int link = 0; link < anchors.length; link++) {
      double radius = level / plane.links.anchorWeight[object][link] + slack;
      double u = plane.anchorX[anchors[link]] + plane.anchorY[anchors[link]];
      double v = plane.anchorX[anchors[link]] - plane.anchorY[anchors[link]];
      limit[first + U] = Math.min(limit[first + U], radius + u);
      limit[first + V] = Math.min(limit[first + V], radius + v);
      limit[first + MINUS_U] = Math.min(limit[first + MINUS_U], radius - u);
      limit[first + MINUS_V] = Math.min(limit[first + MINUS_V], radius - v);
    }
  }

  /** The box must lie within the one that the object had. */
  void confine(int object, PlaneBox box) {
    boxes[object] = box;
    narrowed[object] = true;
    int first = SIDES * object;
    lower(first + U, box.right() + box.top(), NONE);
    lower(first + V, box.right() - box.bottom(), NONE);
    lower(first + MINUS_U, -box.left() - box.bottom(), NONE);
    lower(first + MINUS_V, box.top() - box.left(), NONE);
    for (int side = 0; side < SIDES; side++) {
      enqueue(first + side);
    }
  }

  void tighten(int object, int side, double value) {
    lower(SIDES * object + side, value, NONE);
  }

  /** Draws all consequences; false if there is no solution, or if the search must stop. */
  boolean propagate() {
    Arrays.fill(cause, NONE);
    int sinceCheck = 0;
    int sincePoll = 0;
    while (waiting > 0) {
      int node = dequeue();
      failedObject = node / SIDES;
      if (limit[node] + limit[node ^ 2] < 0) {
        return false;
      }
      turnCorners(node);
      sincePoll += followLinks(node) + SIDES;
      if (++sinceCheck > limit.length) {
        sinceCheck = 0;
        if (hasCycle()) {
          return false;
        }
      }
      if (sincePoll > LINKS_BETWEEN_POLLS) {
        sincePoll = 0;
        if (search.shouldStop()) {
          return false;
        }
      }
    }
    return true;
  }

  /** An object that took part in the last failure. */
  int failedObject() {
    return failedObject;
  }

  /** The sum of the widths of the object's two ranges. */
  double freedom(int object) {
    int first = SIDES * object;
    return limit[first + U] + limit[first + MINUS_U] + limit[first + V] + limit[first + MINUS_V];
  }

  /** Puts the object in the middle of its ranges. */
  void centre(int object, Coordinates spots) {
    double u = (limit[SIDES * object + U] - limit[SIDES * object + MINUS_U]) / 2;
    double v = (limit[SIDES * object + V] - limit[SIDES * object + MINUS_V]) / 2;
    spots.x()[object] = boxes[object].clampX((u + v) / 2);
    spots.y()[object] = boxes[object].clampY((u - v) / 2);
  }

  Coordinates centres() {
    Coordinates spots = Coordinates.of(plane.objects);
    for (int object = 0; object < plane.objects; object++) {
      centre(object, spots);
    }
    return spots;
  }

  /** Only after {@link #propagate} has succeeded. */
  Snapshot snapshot() {
    return new Snapshot(limit.clone(), boxes.clone());
  }

  void restore(Snapshot snapshot) {
    System.arraycopy(snapshot.limit(), 0, limit, 0, limit.length);
    System.arraycopy(snapshot.boxes(), 0, boxes, 0, boxes.length);
    Arrays.fill(narrowed, false);
    while (waiting > 0) {
      dequeue();
    }
  }

  /** Each side of the box ties a limit on u to a limit on v. */
  private void turnCorners(int node) {
    PlaneBox box = boxes[node / SIDES];
    int side = node % SIDES;
    int first = node - side;
    double from = limit[node] + slack;
    double acrossX = side == U || side == V ? -2 * box.left() : 2 * box.right();
    double acrossY = side == U || side == MINUS_V ? -2 * box.bottom() : 2 * box.top();
    lower(first + (side ^ 3), from + acrossX, node);
    lower(first + (side ^ 1), from + acrossY, node);
  }

  private int followLinks(int node) {
    PlaneLinks links = plane.links;
    int side = node % SIDES;
    int[] others = links.neighbours[node / SIDES];
    double[] weights = links.neighbourWeight[node / SIDES];
    double from = limit[node] + slack;
    for (int link = 0; link < others.length; link++) {
      lower(SIDES * others[link] + side, from + level / weights[link], node);
    }
    return others.length;
  }

  private void lower(int node, double value, int by) {
    if (value < limit[node]) {
      limit[node] = value;
      cause[node] = by;
      narrowed[node / SIDES] = true;
      enqueue(node);
    }
  }

  /** A cycle among the causes is a negative one, however slowly it would drain the limits. */
  private boolean hasCycle() {
    Arrays.fill(walk, NONE);
    for (int start = 0; start < cause.length; start++) {
      int node = start;
      while (node != NONE && walk[node] == NONE) {
        walk[node] = start;
        node = cause[node];
      }
      if (node != NONE && walk[node] == start) {
        failedObject = node / SIDES;
        return true;
      }
    }
    return false;
  }

  private void enqueue(int node) {
    if (!queued[node]) {
      queued[node] = true;
      queue[(head + waiting++) % queue.length] = node;
    }
  }

  private int dequeue() {
    int node = queue[head];
    head = (head + 1) % queue.length;
    waiting--;
    queued[node] = false;
    return node;
  }
}
