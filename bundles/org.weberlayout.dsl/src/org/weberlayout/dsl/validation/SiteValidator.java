package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.COORDINATES__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.COORDINATES__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.HEADER__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.MINIMIZE_STATEMENT__GOAL;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__FROM;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.ClearanceStatement;
import org.weberlayout.dsl.layout.Coordinates;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.MinimizeStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.layout.PlaneStatement;
import org.weberlayout.dsl.layout.RegionStatement;
import org.weberlayout.dsl.layout.ZoneStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;

/** A file has lines or a plane, and its zones, regions and objects suit that. */
final class SiteValidator {
  private final String text;
  private final Declarations model;
  private final NameValidator names;
  private final Findings findings;

  SiteValidator(String text, Declarations model, NameValidator names, Findings findings) {
    this.text = text;
    this.model = model;
    this.names = names;
    this.findings = findings;
  }

  /** False if it is not even clear whether the file is about lines or a plane. */
  boolean check() {
    List<LineStatement> lines = model.lines();
    if (model.plane().isPresent() == lines.isEmpty()) {
      model.plane().ifPresentOrElse(this::checkPlane, this::checkLines);
      return true;
    }
    if (lines.isEmpty()) {
      String message = "there is nowhere to place anything: add 'line NAME length L', or 'plane'";
      error(Code.NO_SITE, model.file().getHeader(), HEADER__NAME, message);
    } else {
      String message =
          "a file has lines or a plane, never both, and this one has the line "
              + Names.spell(lines.get(0).getName());
      findings.error(Code.LINES_AND_PLANE, () -> Nodes.keyword(model.plane().get()), message);
    }
    return false;
  }

  private void checkLines() {
    for (MinimizeStatement minimize : model.all(MinimizeStatement.class)) {
      if ("max".equals(minimize.getGoal())) {
        String message = "'minimize max' is for the plane; with lines, write 'minimize total'";
        error(Code.MAX_ON_LINES, minimize, MINIMIZE_STATEMENT__GOAL, message);
      }
    }
    for (RegionStatement region : model.all(RegionStatement.class)) {
      String message = "a region is for the plane; with lines, limit an object with 'on LINE'";
      findings.error(Code.LINES_AND_PLANE, () -> Nodes.keyword(region), message);
    }
    model.all(ZoneStatement.class).forEach(this::checkZoneOnLine);
    model.all(ObjectStatement.class).forEach(this::checkObjectOnLines);
  }

  private void checkZoneOnLine(ZoneStatement zone) {
    if (zone.getFrom() != null) {
      String message = "corners are for the plane; a zone on a line runs 'from A to B'";
      error(Code.LINES_AND_PLANE, zone, ZONE_STATEMENT__FROM, message);
      return;
    }
    if (zone.getLine() != null) {
      names.checkLine(zone.getLine(), Severity.ERROR, () -> Nodes.span(zone, ZONE_STATEMENT__LINE));
    } else if (model.lines().size() > 1) {
      String message =
          "there are several lines, so " + Names.spell(zone.getName()) + " needs 'on LINE'";
      findings.error(Code.MISSING_LINE, () -> NameValidator.place(zone), message);
    }
    if (zone.getStart().compareTo(zone.getEnd()) > 0) {
      String message =
          Names.spell(zone.getName()) + " ends before it starts: write the smaller number first";
      error(Code.REVERSED_RANGE, zone, ZONE_STATEMENT__END, message);
    } else {
      model.line(zone.getLine()).ifPresent(line -> checkWithin(zone, line));
    }
  }

  private void checkWithin(ZoneStatement zone, LineStatement line) {
    boolean before = zone.getStart().signum() < 0;
    if (line.getLength().signum() > 0
        && (before || zone.getEnd().compareTo(line.getLength()) > 0)) {
      String message =
          Names.spell(zone.getName())
              + " is off its line: "
              + Names.spell(line.getName())
              + " runs from 0 to "
              + Nodes.span(line, LINE_STATEMENT__LENGTH).in(text);
      error(
          Code.ZONE_OFF_LINE, zone, before ? ZONE_STATEMENT__START : ZONE_STATEMENT__END, message);
    }
  }

  private void checkObjectOnLines(ObjectStatement object) {
    if (object.getLength() == null) {
      String message = Names.spell(object.getName()) + " needs 'length L' to stand on a line";
      findings.error(Code.MISSING_LENGTH, () -> NameValidator.place(object), message);
    }
    for (int i = 0; i < object.getLines().size(); i++) {
      int index = i;
      names.checkLine(
          object.getLines().get(index),
          Severity.ERROR,
          () -> Nodes.span(object, OBJECT_STATEMENT__LINES, index));
    }
  }

  private void checkPlane(PlaneStatement plane) {
    if (plane.getFrom() != null) {
      checkCorners(plane.getFrom(), plane.getTo());
    }
    for (ClearanceStatement clearance : model.all(ClearanceStatement.class)) {
      String message = "a clearance is for lines; objects on the plane are points and may coincide";
      findings.error(Code.LINES_AND_PLANE, () -> Nodes.keyword(clearance), message);
    }
    model.all(RegionStatement.class).forEach(each -> checkCorners(each.getFrom(), each.getTo()));
    for (ZoneStatement zone : model.all(ZoneStatement.class)) {
      String message = "a zone on the plane has no line, and runs 'from (X, Y) to (X, Y)'";
      if (checkUnset(zone, List.of(ZONE_STATEMENT__LINE, ZONE_STATEMENT__START), message)) {
        checkCorners(zone.getFrom(), zone.getTo());
      }
    }
    for (ObjectStatement object : model.all(ObjectStatement.class)) {
      checkUnset(
          object,
          List.of(OBJECT_STATEMENT__LENGTH, OBJECT_STATEMENT__WIDTH, OBJECT_STATEMENT__LINES),
          "an object on the plane is a point: it has no length, width or line");
    }
  }

  private boolean checkUnset(EObject element, List<EStructuralFeature> forLines, String message) {
    for (EStructuralFeature feature : forLines) {
      if (element.eIsSet(feature)) {
        error(Code.LINES_AND_PLANE, element, feature, message);
        return false;
      }
    }
    return true;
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

  private void error(Code code, EObject element, EStructuralFeature feature, String message) {
    findings.error(code, () -> Nodes.span(element, feature), message);
  }
}
