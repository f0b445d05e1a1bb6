package org.weberlayout.solver.plane.minimax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneBox;
import org.weberlayout.solver.plane.model.ZoneBranching;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;

/**
 * Decides whether some valid placement keeps every link within a level.
 *
 * <p>Each object's range is shrunk to what is allowed of it, and the links pass that on. The search
 * branches only on an object whose middle is forbidden, and prefers those that have failed before,
 * in this probe or an earlier one.
 */
final class ThresholdSearch {
  enum Answer {
    FOUND,
    NONE,
    UNDECIDED
  }

  /** Shrinking could go on by ever smaller steps; branching does the rest. */
  private static final int MOST_ROUNDS = 10;

  /** Deeper than this many objects' states, a state is worked out again from an earlier one. */
  private static final int MOST_SAVED_OBJECTS = 1_000_000;

  /** One branching, and the way that is being tried. */
  private static final class Choice {
    int object;
    Iterator<PlaneBox> ways;
    PlaneBox way;
    ReachableRanges.Snapshot before;
  }

  private final Plane plane;
  private final AllowedRectangles pieces;
  private final Search search;
  private final IterationQuota quota;
  private final ReachableRanges reach;
  private final Coordinates spots;
  private final double[] failures;
  private final List<Choice> path = new ArrayList<>();
  private Diamond rangeHull;
  private PlaneBox boxHull;

  ThresholdSearch(Plane plane, AllowedRectangles pieces, Search search, IterationQuota quota) {
    this.plane = plane;
    this.pieces = pieces;
    this.search = search;
    this.quota = quota;
    reach = new ReachableRanges(plane, search);
    spots = Coordinates.of(plane.objects);
    failures = new double[plane.objects];
    Arrays.fill(failures, 1);
  }

  /** Gives up after that many dead ends. */
  Answer decide(double level, long failLimit) {
    path.clear();
    if (!quota.take()) {
      return Answer.UNDECIDED;
    }
    reach.reset(plane.everyObjectIn(pieces.frame()), level);
    boolean alive = narrow();
    for (long deadEnds = 0; ; ) {
      if (alive && !branch()) {
        return Answer.FOUND;
      }
      while (!path.isEmpty() && !last().ways.hasNext()) {
        path.remove(path.size() - 1);
      }
      if (path.isEmpty()) {
        return search.shouldStop() ? Answer.UNDECIDED : Answer.NONE;
      }
      if (!alive && ++deadEnds > failLimit || !quota.take()) {
        return Answer.UNDECIDED;
      }
      alive = tryNextWay(last());
    }
  }

  /** Whether the level fails without any branching. */
  boolean refutesAtOnce(double level) {
    reach.reset(plane.everyObjectIn(pieces.frame()), level);
    return !narrow() && !search.shouldStop();
  }

  /** After {@link Answer#FOUND}. */
  Coordinates placement() {
    return reach.centres();
  }

  private boolean tryNextWay(Choice choice) {
    if (choice.way != null) {
      rewind();
    }
    choice.way = choice.ways.next();
    reach.confine(choice.object, choice.way.cut(reach.boxes[choice.object]));
    boolean alive = narrow();
    if (!alive) {
      failures[choice.object]++;
    }
    return alive;
  }

  /** Goes back to the state before the last choice. */
  private void rewind() {
    int depth = path.size() - 1;
    while (path.get(depth).before == null) {
      depth--;
    }
    reach.restore(path.get(depth).before);
    for (Choice choice : path.subList(depth, path.size() - 1)) {
      reach.confine(choice.object, choice.way);
    }
  }

  /** Opens a choice for an object whose middle is forbidden; false if there is none. */
  private boolean branch() {
    int chosen = -1;
    double urgency = -1;
    for (int object = 0; object < plane.objects; object++) {
      double own = failures[object] / (Math.max(0, reach.freedom(object)) + plane.reach / 16);
      if (own > urgency) {
        reach.centre(object, spots);
        if (!pieces.contain(spots.x()[object], spots.y()[object])) {
          chosen = object;
          urgency = own;
        }
      }
    }
    if (chosen < 0) {
      return false;
    }
    double x = spots.x()[chosen];
    double y = spots.y()[chosen];
    Choice choice = new Choice();
    choice.object = chosen;
    choice.ways =
        ZoneBranching.waysOut(pieces, reach.boxes[chosen], x, y).stream()
            .sorted(Comparator.comparingDouble(way -> way.distanceTo(x, y)))
            .iterator();
    if ((long) path.size() * plane.objects < MOST_SAVED_OBJECTS) {
      choice.before = reach.snapshot();
    }
    path.add(choice);
    return true;
  }

  /** Follows the links and the allowed area in turn; false at a dead end. */
  private boolean narrow() {
    for (int round = 0; ; round++) {
      if (!reach.propagate()) {
        failures[reach.failedObject()]++;
        return false;
      }
      boolean settled = true;
      for (int object = 0; object < plane.objects && round < MOST_ROUNDS; object++) {
        if (reach.narrowed[object]) {
          if (search.shouldStop() || !shrinkToAllowed(object)) {
            failures[object]++;
            return false;
          }
          settled = false;
        }
      }
      if (settled) {
        return true;
      }
    }
  }

  private boolean shrinkToAllowed(int object) {
    Diamond range = Diamond.of(reach.limit, ReachableRanges.SIDES * object);
    boxHull = null;
    pieces.visit(
        reach.boxes[object],
        box -> widensHull(box, range.cut(box, reach.slack)),
        piece -> widenHull(piece, range.cut(piece, reach.slack)));
    if (boxHull == null) {
      return false;
    }
    if (!boxHull.covers(reach.boxes[object])) {
      reach.confine(object, boxHull);
    }
    reach.tighten(object, ReachableRanges.U, rangeHull.u());
    reach.tighten(object, ReachableRanges.V, rangeHull.v());
    reach.tighten(object, ReachableRanges.MINUS_U, rangeHull.minusU());
    reach.tighten(object, ReachableRanges.MINUS_V, rangeHull.minusV());
    reach.narrowed[object] = false;
    return true;
  }

  private boolean widensHull(PlaneBox box, Diamond part) {
    return !part.isEmpty() && (boxHull == null || !boxHull.covers(box) || !rangeHull.covers(part));
  }

  private void widenHull(PlaneBox piece, Diamond part) {
    rangeHull = boxHull == null ? part : rangeHull.join(part);
    boxHull = boxHull == null ? piece : boxHull.join(piece);
  }

  private Choice last() {
    return path.get(path.size() - 1);
  }
}
