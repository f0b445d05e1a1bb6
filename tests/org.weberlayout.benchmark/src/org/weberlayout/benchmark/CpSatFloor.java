package org.weberlayout.benchmark;

import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.NoOverlap2dConstraint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.search.SearchFrame;
import org.weberlayout.solver.shop.CommonUnits;

/**
 * The model of a floor that a practised user of CP-SAT would write: an optional box for each object
 * and angle in a two-dimensional no-overlap, and as redundant help the least distance of two linked
 * objects. Other gaps are a choice of four sides. The unit is half the greatest that all lengths
 * share, which holds an optimum unless there is a {@code within} rule.
 */
final class CpSatFloor extends CpSatModel {
  /** By axis. */
  private record Shape(LinearExpr[] centre, LinearExpr[] half, Literal turned, long leastHalf) {}

  private final Problem problem;
  private final FloorSite site;
  private final Clearances clearances;
  private final Box frame;
  private final BigDecimal unit;
  private final BigDecimal weightUnit;
  private final List<Shape> ends = new ArrayList<>();
  private final NoOverlap2dConstraint noOverlap = model.addNoOverlap2D();
  private final long farthest;

  CpSatFloor(Problem problem) {
    this.problem = problem;
    site = (FloorSite) problem.site();
    clearances = new Clearances(problem);
    frame = SearchFrame.of(problem, site.bounds(), site.regions());
    List<Optional<Box>> fixed = Box.ofEnds(problem, problem.pins());
    List<Box> boxes = new ArrayList<>(List.of(frame));
    fixed.forEach(box -> box.ifPresent(boxes::add));
    site.regions().forEach(region -> boxes.add(Box.of(region.shape())));
    List<BigDecimal> lengths = new ArrayList<>(List.of(site.clearance()));
    boxes.forEach(box -> lengths.addAll(List.of(box.left(), box.bottom(), box.right(), box.top())));
    problem
        .objects()
        .forEach(each -> lengths.addAll(List.of(each.length(), each.width().orElseThrow())));
    problem.rules().forEach(rule -> lengths.add(rule.distance()));
    unit = Decimals.half(CommonUnits.greatestDivisor(lengths));
    weightUnit = CommonUnits.greatestDivisor(problem.links().stream().map(Link::weight).toList());
    Box all = boxes.stream().reduce(Box::union).orElseThrow();
    farthest = units(all.sizeX().max(all.sizeY()));
    for (Optional<Box> box : fixed) {
      ends.add(
          box.isPresent() ? shapeOf(box.get()) : addObject(problem.objects().get(ends.size())));
    }
    addObstacles(fixed);
    problem.links().forEach(this::addLink);
    problem.rules().forEach(this::addRule);
    model.minimize(cost);
  }

  @Override
  Placement read(CpSolverSolutionCallback solution) {
    Map<String, Location> locations = new LinkedHashMap<>();
    for (LayoutObject object : problem.objects()) {
      Shape shape = ends.get(locations.size());
      Location at =
          Location.at(
              unit.multiply(BigDecimal.valueOf(solution.value(shape.centre[0]))),
              unit.multiply(BigDecimal.valueOf(solution.value(shape.centre[1]))));
      locations.put(
          object.name(),
          object
              .pin()
              .orElse(at.withAngle(solution.booleanValue(shape.turned) ? Location.TURNED : 0)));
    }
    return new Placement(locations);
  }

  @Override
  BigDecimal toBound(long bound) {
    boolean whole = problem.rules().stream().noneMatch(rule -> rule.kind() == Rule.Kind.WITHIN);
    return whole ? BigDecimal.valueOf(bound).multiply(unit).multiply(weightUnit) : BigDecimal.ZERO;
  }

  private Shape addObject(LayoutObject object) {
    long[] half = {units(object.length()) / 2, units(object.width().orElseThrow()) / 2};
    Literal turned =
        object.rotatable() && half[0] != half[1] ? model.newBoolVar("") : model.falseLiteral();
    long[] low = {units(frame.left()), units(frame.bottom())};
    long[] high = {units(frame.right()), units(frame.top())};
    Shape shape =
        new Shape(new LinearExpr[2], new LinearExpr[2], turned, Math.min(half[0], half[1]));
    for (int axis = 0; axis < 2; axis++) {
      shape.centre[axis] = model.newIntVar(low[axis], high[axis], "").build();
      shape.half[axis] =
          LinearExpr.newBuilder()
              .add(half[axis])
              .addTerm(turned, half[1 - axis] - half[axis])
              .build();
      model.addGreaterOrEqual(difference(shape.centre[axis], shape.half[axis]), low[axis]);
      model.addLessOrEqual(
          LinearExpr.newBuilder().add(shape.centre[axis]).add(shape.half[axis]), high[axis]);
    }
    addBox(shape, half[0], half[1], turned.not());
    if (object.rotatable() && half[0] != half[1]) {
      addBox(shape, half[1], half[0], turned);
    }
    List<Box> outside = site.regions().isEmpty() ? List.of() : List.of(frame);
    for (Area region : site.regionsOf(object)) {
      Box hole = Box.of(region.shape());
      outside =
          outside.stream()
              .flatMap(part -> (part.overlaps(hole) ? part.minus(hole) : List.of(part)).stream())
              .toList();
    }
    outside.forEach(part -> keepApart(shape, shapeOf(part), BigDecimal.ZERO));
    return shape;
  }

  /** Grown by half the clearance on each side. */
  private void addBox(Shape shape, long halfX, long halfY, Literal present) {
    long margin = units(site.clearance()) / 2;
    noOverlap.addRectangle(
        interval(shape.centre[0], halfX + margin, present),
        interval(shape.centre[1], halfY + margin, present));
  }

  private IntervalVar interval(LinearExpr centre, long half, Literal present) {
    return model.newOptionalFixedSizeIntervalVar(
        LinearExpr.newBuilder().add(centre).add(-half), 2 * half, present, "");
  }

  /**
   * A zone joins the no-overlap less the clearance, if that leaves an area apart from the others.
   */
  private void addObstacles(List<Optional<Box>> fixed) {
    int objects = problem.objects().size();
    List<Box> joined = new ArrayList<>();
    for (int end = 0; end < objects + site.zones().size(); end++) {
      BigDecimal margin =
          Decimals.half(end < objects ? site.clearance() : site.clearance().negate());
      Optional<Box> box =
          fixed
              .get(end)
              .flatMap(each -> each.grownBy(margin))
              .filter(each -> joined.stream().noneMatch(each::overlaps));
      box.ifPresent(
          each -> {
            joined.add(each);
            noOverlap.addRectangle(
                model.newFixedInterval(units(each.left()), units(each.sizeX()), ""),
                model.newFixedInterval(units(each.bottom()), units(each.sizeY()), ""));
          });
      for (int other = 0; other < objects; other++) {
        BigDecimal gap = end < objects ? clearances.between(end, other) : BigDecimal.ZERO;
        boolean covered =
            (box.isPresent() || fixed.get(end).isEmpty())
                && (end >= objects || gap.compareTo(site.clearance()) == 0);
        if (!covered && fixed.get(other).isEmpty() && (fixed.get(end).isPresent() || other < end)) {
          keepApart(ends.get(other), ends.get(end), gap);
        }
      }
    }
  }

  private void addLink(Link link) {
    Shape one = ends.get(link.first());
    Shape other = ends.get(link.second());
    LinearExpr distance = distance(one, other);
    cost.addTerm(distance, link.weight().divide(weightUnit).longValueExact());
    if (Math.max(link.first(), link.second()) < problem.objects().size()) {
      model.addGreaterOrEqual(
          distance,
          one.leastHalf + other.leastHalf + units(clearances.between(link.first(), link.second())));
    }
  }

  private void addRule(Rule rule) {
    int first = problem.endIndex(rule.first());
    int second = problem.endIndex(rule.second());
    Shape one = ends.get(first);
    Shape other = ends.get(second);
    switch (rule.kind()) {
      case AT_LEAST -> keepApart(one, other, rule.distance());
      case WITHIN -> model.addLessOrEqual(distance(one, other), units(rule.distance()));
      case BEFORE -> model.addGreaterOrEqual(gap(0, one, other), 0);
      case BESIDE -> keepBeside(one, other, units(clearances.between(first, second)));
      case CLEARANCE_AROUND, CLEARANCE_BETWEEN -> {
        // Added with the obstacles, once for each pair.
      }
    }
  }

  private void keepApart(Shape one, Shape other, BigDecimal least) {
    Literal[] sides = new Literal[4];
    for (int side = 0; side < sides.length; side++) {
      sides[side] = model.newBoolVar("");
      model
          .addGreaterOrEqual(
              side % 2 == 0 ? gap(side / 2, one, other) : gap(side / 2, other, one), units(least))
          .onlyEnforceIf(sides[side]);
    }
    model.addBoolOr(sides);
  }

  private void keepBeside(Shape one, Shape other, long clearance) {
    Literal[] sides = new Literal[4];
    for (int side = 0; side < sides.length; side++) {
      int across = 1 - side / 2;
      sides[side] = model.newBoolVar("");
      model
          .addEquality(
              side % 2 == 0 ? gap(side / 2, one, other) : gap(side / 2, other, one), clearance)
          .onlyEnforceIf(sides[side]);
      model
          .addLessOrEqual(
              distance(one.centre[across], other.centre[across], farthest),
              distance(one.half[across], other.half[across], farthest))
          .onlyEnforceIf(sides[side]);
    }
    model.addBoolOr(sides);
  }

  private static LinearExprBuilder gap(int axis, Shape lower, Shape higher) {
    return difference(higher.centre[axis], lower.centre[axis])
        .addTerm(lower.half[axis], -1)
        .addTerm(higher.half[axis], -1);
  }

  private LinearExpr distance(Shape one, Shape other) {
    return LinearExpr.newBuilder()
        .add(distance(one.centre[0], other.centre[0], farthest))
        .add(distance(one.centre[1], other.centre[1], farthest))
        .build();
  }

  private Shape shapeOf(Box box) {
    long halfX = units(box.sizeX()) / 2;
    long halfY = units(box.sizeY()) / 2;
    return new Shape(
        new LinearExpr[] {
          LinearExpr.constant(units(box.left()) + halfX),
          LinearExpr.constant(units(box.bottom()) + halfY)
        },
        new LinearExpr[] {LinearExpr.constant(halfX), LinearExpr.constant(halfY)},
        model.falseLiteral(),
        Math.min(halfX, halfY));
  }

  private long units(BigDecimal length) {
    return length.divide(unit).longValueExact();
  }
}
