package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__ANGLE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__PINNED;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.geometry.Collision;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;

/** The {@code @at} annotations. A bad one is only a warning, unless its object is pinned. */
final class PlacementValidator {
  private final Declarations model;
  private final SiteValidator site;
  private final NameValidator names;
  private final Findings findings;

  PlacementValidator(
      Declarations model, SiteValidator site, NameValidator names, Findings findings) {
    this.site = site;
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
        AtAnnotation at = object.getAt();
        if (site.namesPlace(at, severity) && checkAngle(at, severity) && !findings.hasErrors()) {
          int angle = at.getAngle() == null ? 0 : at.getAngle().intValueExact();
          locations.put(object.getName(), site.location(at).withAngle(angle));
        }
      } else if (object.isPinned()) {
        String message =
            Names.spell(object.getName())
                + " is pinned, but not placed: write "
                + site.form()
                + " before it";
        findings.error(
            Code.PIN_WITHOUT_AT, () -> Nodes.span(object, OBJECT_STATEMENT__PINNED), message);
      }
    }
    return findings.hasErrors() ? Placement.EMPTY : new Placement(locations);
  }

  void checkPositions(Problem problem, Placement placement, Evaluation evaluation) {
    for (Violation violation : evaluation.violations()) {
      ObjectStatement blamed = blamed(violation);
      // What pinned objects break among themselves is reported as infeasible.
      if (!blamed.isPinned() && !violation.kind().isOfRule()) {
        boolean ofLine = violation.kind() == Violation.Kind.WRONG_LINE;
        findings.warning(
            Code.valueOf(violation.kind().name()),
            () -> ofLine ? Nodes.span(blamed.getAt(), AT_ANNOTATION__LINE) : position(blamed),
            violation.message());
      }
    }
    Set<Set<String>> ruledApart =
        evaluation.violations().stream()
            .filter(violation -> violation.kind() == Violation.Kind.TOO_NEAR)
            .map(violation -> Set.of(violation.object(), violation.other().orElseThrow()))
            .collect(Collectors.toSet());
    for (Collision collision : Collision.find(problem, placement)) {
      if (!ruledApart.contains(Set.of(collision.object(), collision.other()))) {
        findings.warning(
            Code.COLLISION, () -> position(object(collision.object())), collision.message());
      }
    }
  }

  Span position(ObjectStatement object) {
    return site.position(object.getAt());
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

  private boolean checkAngle(AtAnnotation at, Severity severity) {
    BigDecimal angle = at.getAngle();
    if (angle == null
        || angle.signum() == 0
        || angle.compareTo(BigDecimal.valueOf(Location.TURNED)) == 0) {
      return true;
    }
    String message = "an angle is 0 or 90: rectangles stand along the axes";
    findings.report(severity, Code.BAD_ANGLE, () -> Nodes.span(at, AT_ANNOTATION__ANGLE), message);
    return false;
  }
}
