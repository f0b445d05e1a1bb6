package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__PINNED;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.geometry.Collision;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;

/** The {@code @at} annotations. A bad one is only a warning, unless its object is pinned. */
final class PlacementValidator {
  private final Declarations model;
  private final NameValidator names;
  private final Findings findings;

  PlacementValidator(Declarations model, NameValidator names, Findings findings) {
    this.model = model;
    this.names = names;
    this.findings = findings;
  }

  /** The annotations that name a place. It is empty if the file has errors. */
  Placement read() {
    Map<String, Location> locations = new LinkedHashMap<>();
    for (ObjectStatement object : model.all(ObjectStatement.class)) {
      if (object.getAt() != null) {
        Severity severity = object.isPinned() ? Severity.ERROR : Severity.WARNING;
        if (namesPlace(object.getAt(), severity) && !findings.hasErrors()) {
          locations.put(object.getName(), location(object.getAt()));
        }
      } else if (object.isPinned()) {
        String message =
            Names.spell(object.getName())
                + " is pinned, but not placed: write "
                + form()
                + " before it";
        findings.error(
            Code.PIN_WITHOUT_AT, () -> Nodes.span(object, OBJECT_STATEMENT__PINNED), message);
      }
    }
    return findings.hasErrors() ? Placement.EMPTY : new Placement(locations);
  }

  void checkRules(Problem problem, Placement placement, Evaluation evaluation) {
    for (Violation violation : evaluation.violations()) {
      ObjectStatement blamed = blamed(violation);
      // What pinned objects break among themselves is reported as infeasible.
      if (!blamed.isPinned()) {
        boolean ofLine = violation.kind() == Violation.Kind.WRONG_LINE;
        findings.warning(
            Code.valueOf(violation.kind().name()),
            () -> ofLine ? Nodes.span(blamed.getAt(), AT_ANNOTATION__LINE) : position(blamed),
            violation.message());
      }
    }
    for (Collision collision : Collision.find(problem, placement)) {
      findings.warning(
          Code.COLLISION, () -> position(object(collision.object())), collision.message());
    }
  }

  /** The x of the annotation; on the plane, where y is as much at fault, all of it. */
  Span position(ObjectStatement object) {
    return model.plane().isPresent()
        ? Nodes.span(object.getAt())
        : Nodes.span(object.getAt(), AT_ANNOTATION__X);
  }

  /** Of two objects that are too close, the one that can move. */
  private ObjectStatement blamed(Violation violation) {
    ObjectStatement object = object(violation.object());
    return object.isPinned()
        ? violation.other().filter(names::isObject).map(this::object).orElse(object)
        : object;
  }

  private ObjectStatement object(String name) {
    return (ObjectStatement) names.named(name);
  }

  private boolean namesPlace(AtAnnotation at, Severity severity) {
    boolean onPlane = model.plane().isPresent();
    if (!onPlane && at.getLine() != null) {
      return names.checkLine(at.getLine(), severity, () -> Nodes.span(at, AT_ANNOTATION__LINE));
    }
    if (onPlane ? at.getLine() == null && at.getY() != null : model.line(null).isPresent()) {
      return true;
    }
    Supplier<Span> place = () -> Nodes.span(at);
    String site = onPlane ? "on the plane" : "with several lines";
    findings.report(
        severity, Code.INCOMPLETE_AT, place, site + ", a position is written " + form());
    return false;
  }

  private Location location(AtAnnotation at) {
    if (model.plane().isPresent()) {
      return Location.at(at.getX(), at.getY());
    }
    LineStatement line = model.line(at.getLine()).orElseThrow();
    return new Location(
        Optional.of(line.getName()),
        at.getX(),
        at.getY() == null ? Problems.height(line) : at.getY());
  }

  private String form() {
    return model.plane().isPresent() ? "@at(x = X, y = Y)" : "@at(line = LINE, x = X)";
  }
}
