package org.weberlayout.drawing.drag;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Grid;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.site.Axis;
import org.weberlayout.drawing.site.Handle;
import org.weberlayout.drawing.site.Snapping;

/** One object on its way to a new place or size. Each step costs only the object's own links. */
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
  private final Snapping snapping;
  private final Grid grid;
  private final Point grip;
  private final Optional<Handle> handle;

  /**
   * Takes hold of an object of the plan.
   *
   * @param pointer where it is held; one that has no place yet is held at its centre
   * @param handle by which a placed object is resized; empty to move it
   */
  public ObjectDrag(
      Plan plan, String name, Projection projection, Point pointer, Optional<Handle> handle) {
    this.handle = handle;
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
    Resized landed =
        handle
            .map(held -> resized(held, centre, snap))
            .orElseGet(() -> new Resized(object, moved(centre, snap)));
    Placement moved = plan.placement().with(object.name(), landed.at());
    BigDecimal after = score(moved);
    BigDecimal change = Decimals.canonical(after.subtract(before));
    Optional<BigDecimal> cost = plan.evaluation().cost().map(change::add);
    if (plan.evaluation().unplaced().equals(List.of(object.name()))) {
      cost = Evaluator.evaluate(problem, moved).cost();
    }
    return DragPreview.of(withSizeOf(landed.object()), moved, object.name(), cost, change);
  }

  private Location moved(Point centre, boolean snap) {
    int angle = plan.placement().of(object.name()).map(Location::angle).orElse(0);
    Location rounded = projection.location(centre, grid).withAngle(angle);
    return snap ? snapping.apply(rounded) : rounded;
  }

  /** The held sides go as far as the centre would have gone. */
  private Resized resized(Handle held, Point centre, boolean snap) {
    Resized old = new Resized(object, plan.placement().of(object.name()).orElseThrow());
    Point start = projection.pixel(old.at());
    Resized wider = resized(old, Axis.X, held.x(), centre.x() - start.x(), snap);
    return resized(wider, Axis.Y, held.y(), start.y() - centre.y(), snap);
  }

  private Resized resized(Resized old, Axis axis, int side, double pixels, boolean snap) {
    if (side == 0) {
      return old;
    }
    Box box = Box.of(old.object(), old.at());
    BigDecimal fixed = axis.edge(box, -side);
    BigDecimal free = grid.round(axis.size(box).doubleValue() + side * pixels / projection.scale());
    BigDecimal size =
        snapping
            .side(old.at(), axis, side, fixed.add(Axis.towards(side, free)))
            .filter(mark -> snap)
            .map(
                mark ->
                    Axis.towards(side, mark.subtract(fixed))
                        .setScale(Limits.GEOMETRY_DECIMALS, RoundingMode.DOWN))
            .orElse(free);
    return old.along(axis, side, size.max(grid.step()).min(Limits.MAGNITUDE));
  }

  private Problem withSizeOf(LayoutObject sized) {
    return sized.equals(object)
        ? problem
        : problem.withObjects(
            problem.objects().stream().map(each -> each.equals(object) ? sized : each).toList());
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
