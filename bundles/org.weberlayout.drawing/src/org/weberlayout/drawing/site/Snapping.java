package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** Snaps one dragged object. It returns the wanted centre itself where nothing is within reach. */
public abstract class Snapping implements UnaryOperator<Location> {
  final Problem problem;
  final Placement placement;
  final LayoutObject object;
  final double reach;

  /** Where the object is now, and where the things are that it is linked to. */
  final List<Location> landmarks = new ArrayList<>();

  /** The other placed objects, and the zones. */
  final List<Obstacle> obstacles = new ArrayList<>();

  /** With the gap that the object must keep from it. */
  record Obstacle(Box box, BigDecimal gap, boolean isObject) {}

  Snapping(Problem problem, Placement placement, String name, double reach) {
    this.problem = problem;
    this.placement = placement;
    this.reach = reach;
    object = problem.object(name).orElseThrow();
    placement.of(name).ifPresent(landmarks::add);
    int end = problem.endIndex(name);
    Clearances clearances = new Clearances(problem);
    List<Optional<Box>> boxes = Box.ofEnds(problem, placement);
    for (int other = 0; other < boxes.size() - problem.points().size(); other++) {
      boolean isObject = other < problem.objects().size();
      if (other != end && boxes.get(other).isPresent()) {
        BigDecimal gap = isObject ? clearances.between(end, other) : BigDecimal.ZERO;
        obstacles.add(new Obstacle(boxes.get(other).get(), gap, isObject));
      }
    }
    for (Link link : problem.links()) {
      if (link.first() == end || link.second() == end) {
        int other = link.first() == end ? link.second() : link.first();
        Evaluator.locate(problem, placement, other).ifPresent(landmarks::add);
      }
    }
  }

  /** Where a side of the object's box comes to rest that is dragged to the wanted value. */
  public Optional<BigDecimal> side(Location at, Axis axis, int side, BigDecimal wanted) {
    return nearest(contacts(at, axis, side), wanted, reach)
        .or(() -> nearest(alignments(at, axis, side), wanted, reach));
  }

  /** What the object stays within, such as its line or the floor's bounds. */
  abstract List<Box> containers(Location at);

  /** The values at which a side would touch what faces it, or be at its clearance. */
  Stream<BigDecimal> contacts(Location at, Axis axis, int side) {
    Box box = Box.of(object, at);
    Stream<BigDecimal> facing =
        obstacles.stream()
            .filter(
                each -> axis.offset(box, each.box()).subtract(each.gap()).doubleValue() <= reach)
            .map(each -> axis.edge(each.box(), -side).subtract(Axis.towards(side, each.gap())));
    return Stream.concat(facing, containers(at).stream().map(each -> axis.edge(each, side)));
  }

  /** The values at which a side would line up with that of an object nearby. */
  Stream<BigDecimal> alignments(Location at, Axis axis, int side) {
    Box box = Box.of(object, at);
    BigDecimal near = box.sizeX().add(box.sizeY());
    return obstacles.stream()
        .filter(each -> each.isObject() && box.isNearerThan(each.box(), near))
        .map(each -> axis.edge(each.box(), side));
  }

  static Optional<BigDecimal> nearest(Stream<BigDecimal> marks, BigDecimal value, double within) {
    return marks
        .filter(mark -> distance(mark, value) <= within)
        .min(Comparator.comparingDouble(mark -> distance(mark, value)));
  }

  static double distance(BigDecimal one, BigDecimal other) {
    return Math.abs(one.doubleValue() - other.doubleValue());
  }
}
