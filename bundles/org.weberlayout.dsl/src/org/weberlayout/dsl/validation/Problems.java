package org.weberlayout.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Site;
import org.weberlayout.dsl.layout.ClearanceStatement;
import org.weberlayout.dsl.layout.Coordinates;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.MinimizeStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.layout.PlaneStatement;
import org.weberlayout.dsl.layout.PointStatement;
import org.weberlayout.dsl.layout.RegionStatement;
import org.weberlayout.dsl.layout.UnitStatement;
import org.weberlayout.dsl.layout.ZoneStatement;

/** Turns declarations without errors into a problem that only lacks its links. */
final class Problems {
  private Problems() {}

  static Problem.Builder start(Declarations model, Placement placement) {
    Site site = model.plane().map(plane -> plane(model, plane)).orElseGet(() -> lines(model));
    List<LayoutObject> objects =
        model.all(ObjectStatement.class).stream().map(each -> object(each, placement)).toList();
    List<Anchor> points =
        model.all(PointStatement.class).stream()
            .map(point -> new Anchor(point.getName(), point.getAt().getX(), point.getAt().getY()))
            .toList();
    boolean max =
        model
            .first(MinimizeStatement.class)
            .filter(each -> "max".equals(each.getGoal()))
            .isPresent();
    return Problem.builder(model.file().getHeader().getName(), site, objects, points)
        .unit(model.first(UnitStatement.class).map(UnitStatement::getLabel).orElse(""))
        .objective(max ? Objective.MAX : Objective.TOTAL);
  }

  static BigDecimal height(LineStatement line) {
    return Objects.requireNonNullElse(line.getY(), BigDecimal.ZERO);
  }

  private static Site lines(Declarations model) {
    return new LineSite(
        model.lines().stream()
            .map(line -> new Line(line.getName(), line.getLength(), height(line)))
            .toList(),
        model.all(ZoneStatement.class).stream().map(zone -> zone(zone, model)).toList(),
        model
            .first(ClearanceStatement.class)
            .map(ClearanceStatement::getGap)
            .orElse(BigDecimal.ZERO));
  }

  private static LineZone zone(ZoneStatement zone, Declarations model) {
    String line = model.line(zone.getLine()).orElseThrow().getName();
    return new LineZone(zone.getName(), line, zone.getStart(), zone.getEnd());
  }

  private static Site plane(Declarations model, PlaneStatement plane) {
    return new PlaneSite(
        Optional.ofNullable(plane.getFrom()).map(from -> rectangle(from, plane.getTo())),
        model.all(ZoneStatement.class).stream()
            .map(zone -> new Area(zone.getName(), rectangle(zone.getFrom(), zone.getTo())))
            .toList(),
        model.all(RegionStatement.class).stream()
            .map(region -> new Area(region.getName(), rectangle(region.getFrom(), region.getTo())))
            .toList());
  }

  private static Rectangle rectangle(Coordinates from, Coordinates to) {
    return new Rectangle(from.getX(), from.getY(), to.getX(), to.getY());
  }

  private static LayoutObject object(ObjectStatement object, Placement placement) {
    return new LayoutObject(
        object.getName(),
        Objects.requireNonNullElse(object.getLength(), BigDecimal.ZERO),
        Optional.ofNullable(object.getWidth()),
        object.getLines(),
        object.isPinned() ? placement.of(object.getName()) : Optional.empty());
  }
}
