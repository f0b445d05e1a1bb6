package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;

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

  /** The object's rules that name another thing which is in place. */
  private final Map<Rule, Box> rules = new LinkedHashMap<>();

  final Clearances clearances;

  /** With the gap that the object must keep from it. */
  record Obstacle(Box box, BigDecimal gap, boolean isObject) {}

  Snapping(Problem problem, Placement placement, String name, double reach) {
    this.problem = problem;
    this.placement = placement;
    this.reach = reach;
    object = problem.object(name).orElseThrow();
    placement.of(name).ifPresent(landmarks::add);
    int end = problem.endIndex(name);
    clearances = new Clearances(problem);
    List<Optional<Box>> boxes = Box.ofEnds(problem, placement);
    for (int other = 0; other < boxes.size() - problem.points().size(); other++) {
      boolean isObject = other < problem.objects().size();
      if (other != end && boxes.get(other).isPresent()) {
        BigDecimal gap = isObject ? clearances.between(end, other) : BigDecimal.ZERO;
        obstacles.add(new Obstacle(boxes.get(other).get(), gap, isObject));
      }
    }
    for (Rule rule : problem.rules()) {
      if (rule.first().equals(name) != rule.second().equals(name)) {
        int other = problem.endIndex(rule.first().equals(name) ? rule.second() : rule.first());
        boxes.get(other).ifPresent(box -> rules.put(rule, box));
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

  /** The values of the centre at which one of the object's rules just holds. */
  Stream<BigDecimal> ruleLimits(Location at, Axis axis) {
    return rules.entrySet().stream()
        .flatMap(rule -> limits(rule.getKey(), rule.getValue(), at, axis));
  }

  private Stream<BigDecimal> limits(Rule rule, Box other, Location at, Axis axis) {
    Box box = Box.of(object, at);
    BigDecimal apart = rule.distance().add(Decimals.half(axis.size(box)));
    BigDecimal below = axis.edge(other, -1).subtract(apart);
    BigDecimal above = axis.edge(other, 1).add(apart);
    BigDecimal middle = Decimals.half(below.add(above));
    BigDecimal slack =
        rule.distance().subtract(box.distance(other)).add(middle.subtract(axis.of(at)).abs());
    return switch (rule.kind()) {
      case AT_LEAST ->
          axis.offset(box, other).compareTo(rule.distance()) < 0
              ? Stream.of(below, above)
              : Stream.empty();
      case WITHIN ->
          slack.signum() >= 0
              ? Stream.of(middle.subtract(slack), middle.add(slack))
              : Stream.empty();
      case BEFORE ->
          axis == Axis.X
              ? Stream.of(rule.first().equals(object.name()) ? below : above)
              : Stream.empty();
      // These hold at the pair's clearance, which the object snaps to anyway.
      case BESIDE, CLEARANCE_AROUND, CLEARANCE_BETWEEN -> Stream.empty();
    };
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
