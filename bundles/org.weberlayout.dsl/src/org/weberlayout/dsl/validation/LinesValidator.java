package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__ROTATABLE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__FROM;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.layout.RegionStatement;
import org.weberlayout.dsl.layout.ZoneStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;

/** A file with lines. */
final class LinesValidator extends SiteValidator {
  private final String text;

  LinesValidator(String text, Declarations model, NameValidator names, Findings findings) {
    super(model, names, findings);
    this.text = text;
  }

  @Override
  Site site() {
    return new LineSite(
        model.lines().stream()
            .map(line -> new Line(line.getName(), line.getLength(), height(line)))
            .toList(),
        model.all(ZoneStatement.class).stream().map(this::zone).toList(),
        clearance());
  }

  @Override
  boolean namesPlace(AtAnnotation at, Severity severity) {
    return at.getLine() != null
        ? names.checkLine(at.getLine(), severity, () -> Nodes.span(at, AT_ANNOTATION__LINE))
        : model.line(null).isPresent() || incomplete(at, severity, "with several lines");
  }

  @Override
  Location location(AtAnnotation at) {
    LineStatement line = model.line(at.getLine()).orElseThrow();
    return new Location(
        Optional.of(line.getName()), at.getX(), at.getY() == null ? height(line) : at.getY());
  }

  @Override
  String form() {
    return "@at(line = LINE, x = X)";
  }

  @Override
  Span position(AtAnnotation at) {
    return Nodes.span(at, AT_ANNOTATION__X);
  }

  @Override
  void checkStatements() {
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
    checkUnset(object, "only a rectangle on a plane can turn", OBJECT_STATEMENT__ROTATABLE);
    checkLimits(object, (line, place) -> names.checkLine(line, Severity.ERROR, place));
  }

  private LineZone zone(ZoneStatement zone) {
    String line = model.line(zone.getLine()).orElseThrow().getName();
    return new LineZone(zone.getName(), line, zone.getStart(), zone.getEnd());
  }

  private static BigDecimal height(LineStatement line) {
    return Objects.requireNonNullElse(line.getY(), BigDecimal.ZERO);
  }
}
