package org.weberlayout.solver.plane.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.IntegerGrid;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.search.SplitMix;

/**
 * The rules of a {@link Plane} in its whole units. A <i>thing</i> is an object that moves, under
 * its own number, or after those a pinned object, a zone or a point. Coordinates here hold all
 * things.
 */
final class PointRules {
  /** A rule with at least one object that moves; {@code index} is its place in {@link #all}. */
  record PointRule(int index, Rule.Kind kind, int first, int second, double distance) {
    int other(int thing) {
      return first + second - thing;
    }
  }

  final List<PointRule> all = new ArrayList<>();

  /** By object. */
  final List<List<PointRule>> of = new ArrayList<>();

  /** By axis, then by thing. */
  final double[][] half;

  private final Coordinates fixed;
  private boolean exact = true;

  PointRules(Problem problem, Plane plane) {
    List<Optional<Box>> boxes = Box.ofEnds(problem, problem.pins());
    fixed = Coordinates.of(boxes.size());
    half = new double[2][boxes.size()];
    int[] thing = new int[boxes.size()];
    boolean[] rounded = new boolean[boxes.size()];
    for (int end = 0; end < thing.length; end++) {
      if (boxes.get(end).isEmpty()) {
        thing[end] = of.size();
        of.add(new ArrayList<>());
      } else {
        thing[end] = plane.objects + end - of.size();
        rounded[end] = !fix(thing[end], boxes.get(end).get(), plane.grid);
      }
    }
    for (Rule rule : problem.rules()) {
      int first = problem.endIndex(rule.first());
      int second = problem.endIndex(rule.second());
      if (Math.min(thing[first], thing[second]) < plane.objects) {
        boolean isRounded = rounded[first] || rounded[second];
        exact &= !isRounded;
        double distance = rule.distance().movePointRight(plane.grid.decimals()).doubleValue();
        double stricter = !isRounded ? 0 : rule.kind() == Rule.Kind.WITHIN ? -1 : 1;
        add(
            new PointRule(
                all.size(), rule.kind(), thing[first], thing[second], distance + stricter));
      }
    }
  }

  /**
   * False if a pin has too many decimals: its rules are then a unit stricter, and prove nothing.
   */
  boolean isExact() {
    return exact;
  }

  /** The objects at these spots, and the fixed things at theirs. */
  Coordinates withFixed(Coordinates spots) {
    Coordinates things = fixed.copy();
    System.arraycopy(spots.x(), 0, things.x(), 0, of.size());
    System.arraycopy(spots.y(), 0, things.y(), 0, of.size());
    return things;
  }

  /** The length by which the rule is broken; 0 or less if it holds. */
  double violation(PointRule rule, Coordinates at) {
    double inX = at.x()[rule.second] - at.x()[rule.first];
    double inY = at.y()[rule.second] - at.y()[rule.first];
    return switch (rule.kind) {
      case AT_LEAST ->
          Math.min(separation(rule, 0) - Math.abs(inX), separation(rule, 1) - Math.abs(inY));
      case WITHIN -> Math.abs(inX) + Math.abs(inY) - rule.distance;
      case BEFORE -> separation(rule, 0) - inX;
      case BESIDE, CLEARANCE_AROUND, CLEARANCE_BETWEEN ->
          throw new IllegalStateException("a point has no sides");
    };
  }

  /** The distance of the centres along an axis at which the gap is the rule's. */
  double separation(PointRule rule, int axis) {
    return rule.distance + half[axis][rule.first] + half[axis][rule.second];
  }

  /** One of the rule's objects that move. */
  int eitherObject(PointRule rule, SplitMix random) {
    return rule.first >= of.size() || rule.second < of.size() && random.flip()
        ? rule.second
        : rule.first;
  }

  private void add(PointRule rule) {
    all.add(rule);
    IntStream.of(rule.first, rule.second)
        .filter(thing -> thing < of.size())
        .forEach(object -> of.get(object).add(rule));
  }

  /** False if the grid is too coarse for it. */
  private boolean fix(int thing, Box box, IntegerGrid grid) {
    Location centre =
        Location.at(
            Decimals.half(box.left().add(box.right())), Decimals.half(box.bottom().add(box.top())));
    fixed.x()[thing] = grid.x(centre.x());
    fixed.y()[thing] = grid.y(centre.y());
    half[0][thing] = grid.x(box.right()) - fixed.x()[thing];
    half[1][thing] = grid.y(box.top()) - fixed.y()[thing];
    return centre.equals(grid.location(fixed.x()[thing], fixed.y()[thing]));
  }
}
