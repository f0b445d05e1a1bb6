package org.weberlayout.drawing.drag;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Grid;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;

/** One object on its way to a new place. Each step costs only the object's own links. */
public final class ObjectDrag {
  /** In pixels: the snapping distance, and the least step where nothing is within it. */
  private static final double REACH = 9;

  private static final double STEP = 2;

  private final Plan plan;
  private final Problem problem;
  private final LayoutObject object;
  private final Projection projection;
  private final List<Link> links;
  private final BigDecimal othersLargest;
  private final BigDecimal before;
  private final UnaryOperator<Location> snapping;
  private final Grid grid;
  private final Point grip;

  /**
   * Takes hold of an object of the plan.
   *
   * @param pointer where it is held; one that has no place yet is held at its centre
   */
  public ObjectDrag(Plan plan, String name, Projection projection, Point pointer) {
    this.plan = plan;
    this.projection = projection;
    problem = plan.problem();
    object = problem.object(name).orElseThrow();
    links = plan.links().of(name);
    othersLargest = problem.objective() == Objective.MAX ? othersLargest() : BigDecimal.ZERO;
    before = score(plan.placement());
    snapping = plan.geometry().snapping(plan.placement(), name, REACH / projection.scale());
    grid = new Grid(projection.roundLength(STEP));
    Point centre = plan.placement().of(name).map(projection::pixel).orElse(pointer);
    grip = new Point(pointer.x() - centre.x(), pointer.y() - centre.y());
  }

  /** Where the object lands if it is let go here. */
  public DragPreview to(Point pointer, boolean snap) {
    Point centre = new Point(pointer.x() - grip.x(), pointer.y() - grip.y());
    Location rounded = projection.location(centre, grid);
    Location location = snap ? snapping.apply(rounded) : rounded;
    Placement moved = plan.placement().with(object.name(), location);
    BigDecimal after = score(moved);
    BigDecimal change = Decimals.canonical(after.subtract(before));
    Optional<BigDecimal> cost = plan.evaluation().cost().map(change::add);
    if (plan.evaluation().unplaced().equals(List.of(object.name()))) {
      cost = Evaluator.evaluate(problem, moved).cost();
    }
    return new DragPreview(
        object.name(), location, cost.map(Decimals::canonical), change, fault(moved));
  }

  /** A pin moves with its object, so leaving it is no fault. */
  private Optional<String> fault(Placement moved) {
    Optional<String> name = Optional.of(object.name());
    return Evaluator.violations(problem, moved).stream()
        .filter(violation -> violation.kind() != Violation.Kind.PIN_MOVED)
        .filter(found -> found.object().equals(object.name()) || found.other().equals(name))
        .map(Violation::message)
        .findFirst();
  }

  /** The part of the cost that this object can change. */
  private BigDecimal score(Placement placement) {
    boolean total = problem.objective() == Objective.TOTAL;
    return links.stream()
        .map(link -> cost(link, placement))
        .reduce(othersLargest, total ? BigDecimal::add : BigDecimal::max);
  }

  private BigDecimal othersLargest() {
    int end = problem.endIndex(object.name());
    return problem.links().stream()
        .filter(link -> link.first() != end && link.second() != end)
        .map(link -> cost(link, plan.placement()))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private BigDecimal cost(Link link, Placement placement) {
    return Evaluator.distance(problem, placement, link)
        .map(link.weight()::multiply)
        .orElse(BigDecimal.ZERO);
  }
}
