package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;

/**
 * Tries every centre on the grid of halves, for a floor with whole sizes. It shares no geometry
 * with the solver or the evaluator. With {@code total} and no {@code within}, some optimum is on
 * that grid.
 */
public final class FloorGridSearch {
  /** Bounds and regions must lie between 0 and this. */
  private static final int LARGEST_EXTENT = 10;

  /** Of an open floor, only a part is searched. */
  private static final int OPEN_EXTENT = 4;

  /** A centre and half extents; halves are exact in a double. */
  private record Body(double x, double y, double halfX, double halfY) {
    static Body of(Rectangle shape) {
      double halfX = shape.right().subtract(shape.left()).doubleValue() / 2;
      double halfY = shape.top().subtract(shape.bottom()).doubleValue() / 2;
      return new Body(
          shape.left().doubleValue() + halfX, shape.bottom().doubleValue() + halfY, halfX, halfY);
    }

    double gap(Body other) {
      return Math.max(
          Math.abs(x - other.x) - halfX - other.halfX, Math.abs(y - other.y) - halfY - other.halfY);
    }

    double distance(Body other) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }

    boolean contains(Body other) {
      return Math.abs(x - other.x) + other.halfX <= halfX
          && Math.abs(y - other.y) + other.halfY <= halfY;
    }
  }

  private final Problem problem;
  private final FloorSite site;
  private final int objects;

  /** By link end; null while an object has no place. */
  private final Body[] bodies;

  private final double[][] weight;
  private final List<List<Body>> places = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  private FloorGridSearch(Problem problem) {
    this.problem = problem;
    site = (FloorSite) problem.site();
    objects = problem.objects().size();
    bodies = new Body[objects + problem.anchors().size()];
    for (Area zone : site.zones()) {
      bodies[problem.endIndex(zone.name())] = Body.of(zone.shape());
    }
    for (Anchor point : problem.points()) {
      bodies[problem.endIndex(point.name())] =
          new Body(point.x().doubleValue(), point.y().doubleValue(), 0, 0);
    }
    weight = new double[bodies.length][bodies.length];
    for (Link link : problem.links()) {
      weight[link.first()][link.second()] = link.weight().doubleValue();
      weight[link.second()][link.first()] = link.weight().doubleValue();
    }
    for (int object = 0; object < objects; object++) {
      places.add(placesOf(object));
    }
  }

  /** The least cost on the grid; empty if no placement on it is valid. */
  public static OptionalDouble best(Problem problem) {
    FloorGridSearch search = new FloorGridSearch(problem);
    if (search.places.stream().noneMatch(List::isEmpty)) {
      search.place(0, 0, search.places);
    }
    return Double.isFinite(search.best) ? OptionalDouble.of(search.best) : OptionalDouble.empty();
  }

  /** Whether the grid is sure to hold an optimum. */
  public static boolean isComplete(Problem problem) {
    FloorSite site = (FloorSite) problem.site();
    return (site.bounds().isPresent() || !site.regions().isEmpty())
        && problem.objective() == Objective.TOTAL
        && problem.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.WITHIN);
  }

  /** The choices are those of this object and the later ones, given the earlier ones. */
  private void place(int object, double cost, List<List<Body>> choices) {
    if (object == objects) {
      best = Math.min(best, cost);
      return;
    }
    for (Body body : choices.get(0)) {
      bodies[object] = body;
      double total = withLinks(object, cost);
      List<List<Body>> later = new ArrayList<>();
      for (int next = 1; next < choices.size() && total < best; next++) {
        later.add(stillPossible(object + next, choices.get(next), total));
      }
      if (total < best && later.stream().noneMatch(List::isEmpty)) {
        place(object + 1, total, later);
      }
    }
    bodies[object] = null;
  }

  private List<Body> stillPossible(int object, List<Body> choices, double cost) {
    List<Body> possible = new ArrayList<>();
    for (Body body : choices) {
      bodies[object] = body;
      if (withLinks(object, cost) < best && keepsRules(object)) {
        possible.add(body);
      }
    }
    bodies[object] = null;
    return possible;
  }

  private double withLinks(int object, double before) {
    double cost = before;
    for (int other = 0; other < bodies.length; other++) {
      double own =
          bodies[other] == null
              ? 0
              : weight[object][other] * bodies[object].distance(bodies[other]);
      cost = problem.objective() == Objective.MAX ? Math.max(cost, own) : cost + own;
    }
    return cost;
  }

  private boolean keepsRules(int object) {
    for (int other = 0; other < object; other++) {
      if (bodies[other] != null && bodies[object].gap(bodies[other]) < clearance(object, other)) {
        return false;
      }
    }
    for (Rule rule : problem.rules()) {
      if (!holds(rule)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Rule rule) {
    int first = problem.endIndex(rule.first());
    int second = problem.endIndex(rule.second());
    Body one = bodies[first];
    Body other = bodies[second];
    if (one == null || other == null) {
      return true;
    }
    return switch (rule.kind()) {
      case AT_LEAST -> one.gap(other) >= rule.distance().doubleValue();
      case WITHIN -> one.distance(other) <= rule.distance().doubleValue();
      case BEFORE -> one.x + one.halfX <= other.x - other.halfX;
      case BESIDE ->
          one.gap(other) == clearance(first, second)
              && (Math.abs(one.x - other.x) <= Math.abs(one.halfX - other.halfX)
                  || Math.abs(one.y - other.y) <= Math.abs(one.halfY - other.halfY));
      case CLEARANCE_AROUND, CLEARANCE_BETWEEN -> true;
    };
  }

  private double clearance(int one, int other) {
    BigDecimal largest = site.clearance();
    for (Rule rule : problem.rules()) {
      int first = problem.endIndex(rule.first());
      int second = problem.endIndex(rule.second());
      if ((rule.kind() == Rule.Kind.CLEARANCE_AROUND || rule.kind() == Rule.Kind.CLEARANCE_BETWEEN)
          && (first == one || first == other)
          && (second == one || second == other)) {
        largest = largest.max(rule.distance());
      }
    }
    return largest.doubleValue();
  }

  private List<Body> placesOf(int index) {
    LayoutObject object = problem.objects().get(index);
    double[] halves = {
      object.length().doubleValue() / 2, object.width().orElseThrow().doubleValue() / 2
    };
    List<Body> found = new ArrayList<>();
    boolean isOpen = site.bounds().isEmpty() && site.regions().isEmpty();
    int from = isOpen ? -1 : 0;
    int to = isOpen ? OPEN_EXTENT : LARGEST_EXTENT;
    for (int turned = 0; turned < (object.rotatable() ? 2 : 1); turned++) {
      for (double x = from; x <= to; x += 0.5) {
        for (double y = from; y <= to; y += 0.5) {
          Body body = new Body(x, y, halves[turned], halves[1 - turned]);
          Location at =
              Location.at(BigDecimal.valueOf(x), BigDecimal.valueOf(y)).withAngle(90 * turned);
          if (object.pin().map(at::equals).orElse(true) && isOnFloor(object, body)) {
            found.add(body);
          }
        }
      }
    }
    return stillPossible(index, found, 0);
  }

  private boolean isOnFloor(LayoutObject object, Body body) {
    List<Body> regions =
        site.regionsOf(object).stream().map(area -> Body.of(area.shape())).toList();
    for (double x = 0.25 - body.halfX; x < body.halfX && !regions.isEmpty(); x += 0.5) {
      for (double y = 0.25 - body.halfY; y < body.halfY; y += 0.5) {
        Body square = new Body(body.x + x, body.y + y, 0.25, 0.25);
        if (regions.stream().noneMatch(region -> region.contains(square))) {
          return false;
        }
      }
    }
    return site.bounds().map(bounds -> Body.of(bounds).contains(body)).orElse(true)
        && site.zones().stream().allMatch(zone -> Body.of(zone.shape()).gap(body) >= 0);
  }
}
