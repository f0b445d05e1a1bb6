package org.weberlayout.drawing.compose;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.compose.Body.Kind;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Rows;
import org.weberlayout.drawing.projection.Rows.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;

/** Works out where everything with a name lies in the picture. */
final class Bodies {
  static final double OBJECT_MARKER = 13;
  static final double POINT_MARKER = 7;
  private static final double PILLAR = 3;

  private final Plan plan;
  private final Projection projection;
  private final Map<String, Body> bodies = new LinkedHashMap<>();
  private final Map<String, String> faults = new HashMap<>();

  private Bodies(Plan plan, Projection projection) {
    this.plan = plan;
    this.projection = projection;
  }

  /** By name, in the order of drawing. A dragged object is where it would land. */
  static Map<String, Body> of(Plan plan, Projection projection, Optional<DragPreview> move) {
    Bodies all = new Bodies(plan, projection);
    all.findFaults(move);
    if (plan.problem().site() instanceof LineSite shop) {
      shop.zones().forEach(all::addZone);
    } else if (plan.problem().site() instanceof PlaneSite plane) {
      plane.regions().forEach(region -> all.addArea(region, Kind.REGION, Role.REGION, "region"));
      plane.zones().forEach(zone -> all.addArea(zone, Kind.ZONE, Role.ZONE, "zone"));
    }
    for (LayoutObject object : plan.problem().objects()) {
      if (move.filter(moved -> moved.object().equals(object.name())).isEmpty()) {
        plan.placement().of(object.name()).ifPresent(at -> all.addObject(object, at));
      }
    }
    move.ifPresent(
        moved -> all.addObject(plan.problem().object(moved.object()).orElseThrow(), moved.to()));
    plan.problem().points().forEach(all::addPoint);
    return all.bodies;
  }

  static Bounds boundsOf(Rectangle shape, Projection projection) {
    return Bounds.between(
        projection.pixel(shape.left(), shape.bottom()),
        projection.pixel(shape.right(), shape.top()));
  }

  private void findFaults(Optional<DragPreview> move) {
    Optional<String> moved = move.map(DragPreview::object);
    for (Violation violation : plan.evaluation().violations()) {
      boolean undone =
          moved.isPresent()
              && (moved.get().equals(violation.object()) || moved.equals(violation.other()));
      if (!undone) {
        faults.putIfAbsent(violation.object(), violation.message());
        violation.other().ifPresent(other -> faults.putIfAbsent(other, violation.message()));
      }
    }
    move.flatMap(DragPreview::fault).ifPresent(fault -> faults.put(moved.orElseThrow(), fault));
  }

  private void addZone(LineZone zone) {
    Rows rows = projection.rows().orElseThrow();
    Row row = rows.of(zone.line()).orElseThrow();
    BigDecimal length = zone.to().subtract(zone.from());
    boolean pillar = length.signum() == 0;
    double x = projection.pixelX(Decimals.half(zone.from().add(zone.to())).doubleValue());
    double width = pillar ? PILLAR : length.doubleValue() * projection.scale();
    Bounds bounds = Bounds.around(new Point(x, row.centre()), width, rows.band());
    String hint =
        pillar
            ? "pillar at " + length(zone.from())
            : "zone from " + Decimals.plain(zone.from()) + " to " + length(zone.to());
    add(zone.name(), Kind.ZONE, Role.ZONE, bounds, Optional.of(row), hint);
  }

  private void addArea(Area area, Kind kind, Role role, String word) {
    Rectangle shape = area.shape();
    String from = Figures.place(Location.at(shape.left(), shape.bottom()));
    String to = Figures.place(Location.at(shape.right(), shape.top()));
    String hint = word + " from " + from + " to " + to;
    add(area.name(), kind, role, boundsOf(shape, projection), Optional.empty(), hint);
  }

  private void addObject(LayoutObject object, Location at) {
    Optional<Row> row = projection.rows().flatMap(rows -> at.line().flatMap(rows::of));
    String hint = Figures.place(at);
    Bounds bounds;
    if (row.isPresent()) {
      Point centre = new Point(projection.pixelX(at.x().doubleValue()), row.get().centre());
      double depth = projection.rows().orElseThrow().depthOf(object);
      bounds = Bounds.around(centre, object.length().doubleValue() * projection.scale(), depth);
      hint += ", " + length(object.length()) + " long";
    } else {
      bounds = Bounds.around(projection.pixel(at.x(), at.y()), OBJECT_MARKER, OBJECT_MARKER);
    }
    Role role = Role.OBJECT;
    if (object.pin().isPresent()) {
      role = Role.PINNED;
      hint += ", pinned";
    }
    if (faults.containsKey(object.name())) {
      role = Role.BROKEN;
      hint += ". " + faults.get(object.name());
    }
    add(object.name(), Kind.OBJECT, role, bounds, row, hint);
  }

  private void addPoint(Anchor point) {
    Point centre = projection.pixel(point.x(), point.y());
    String hint = "point at " + Figures.place(Location.at(point.x(), point.y()));
    Bounds bounds = Bounds.around(centre, POINT_MARKER, POINT_MARKER);
    add(point.name(), Kind.POINT, Role.POINT, bounds, Optional.empty(), hint);
  }

  private void add(String name, Kind kind, Role role, Bounds at, Optional<Row> row, String hint) {
    bodies.put(name, new Body(name, kind, role, at, row, name + ": " + hint));
  }

  private String length(BigDecimal value) {
    return Decimals.withUnit(value, plan.problem().unit());
  }
}
