package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.COORDINATES__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.COORDINATES__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__ROTATABLE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.util.Optional;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Site;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.layout.ClearanceStatement;
import org.weberlayout.dsl.layout.Coordinates;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.layout.PlaneStatement;
import org.weberlayout.dsl.layout.RegionStatement;
import org.weberlayout.dsl.layout.ZoneStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;

/** A file with a plane, whose objects are points. */
class PlaneValidator extends SiteValidator {
  PlaneValidator(Declarations model, NameValidator names, Findings findings) {
    super(model, names, findings);
  }

  @Override
  final void checkStatements() {
    model
        .plane()
        .filter(plane -> plane.getFrom() != null)
        .ifPresent(plane -> checkCorners(plane.getFrom(), plane.getTo()));
    model.all(RegionStatement.class).forEach(each -> checkCorners(each.getFrom(), each.getTo()));
    for (ZoneStatement zone : model.all(ZoneStatement.class)) {
      String message = "a zone on the plane has no line, and runs 'from (X, Y) to (X, Y)'";
      if (checkUnset(zone, message, ZONE_STATEMENT__LINE, ZONE_STATEMENT__START)) {
        checkCorners(zone.getFrom(), zone.getTo());
      }
    }
    checkObjects();
  }

  void checkObjects() {
    for (ClearanceStatement clearance : model.all(ClearanceStatement.class)) {
      String message = "a clearance is for objects with a size; these are points and may coincide";
      findings.error(Code.LINES_AND_PLANE, () -> Nodes.keyword(clearance), message);
    }
    for (ObjectStatement object : model.all(ObjectStatement.class)) {
      checkUnset(
          object,
          "on a plane, an object is a point with only a name, or a rectangle with 'length L width W'",
          OBJECT_STATEMENT__LENGTH,
          OBJECT_STATEMENT__WIDTH,
          OBJECT_STATEMENT__ROTATABLE,
          OBJECT_STATEMENT__LINES);
    }
  }

  @Override
  boolean hasSizedObjects() {
    return false;
  }

  @Override
  Site site() {
    return plane();
  }

  final PlaneSite plane() {
    PlaneStatement plane = model.plane().orElseThrow();
    return new PlaneSite(
        Optional.ofNullable(plane.getFrom()).map(from -> rectangle(from, plane.getTo())),
        model.all(ZoneStatement.class).stream()
            .map(zone -> new Area(zone.getName(), rectangle(zone.getFrom(), zone.getTo())))
            .toList(),
        model.all(RegionStatement.class).stream()
            .map(region -> new Area(region.getName(), rectangle(region.getFrom(), region.getTo())))
            .toList());
  }

  @Override
  final boolean namesPlace(AtAnnotation at, Severity severity) {
    return at.getLine() == null && at.getY() != null || incomplete(at, severity, "on the plane");
  }

  @Override
  final Location location(AtAnnotation at) {
    return Location.at(at.getX(), at.getY());
  }

  @Override
  final String form() {
    return "@at(x = X, y = Y)";
  }

  private void checkCorners(Coordinates from, Coordinates to) {
    boolean reversedX = from.getX().compareTo(to.getX()) > 0;
    if (reversedX || from.getY().compareTo(to.getY()) > 0) {
      String message =
          "a rectangle runs from its lower left corner to its upper right: write the smaller "
              + (reversedX ? "x" : "y")
              + " first";
      error(Code.REVERSED_RANGE, to, reversedX ? COORDINATES__X : COORDINATES__Y, message);
    }
  }

  private static Rectangle rectangle(Coordinates from, Coordinates to) {
    return new Rectangle(from.getX(), from.getY(), to.getX(), to.getY());
  }
}
