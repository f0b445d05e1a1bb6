package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.HEADER__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Site;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.layout.ClearanceStatement;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;

/** What one kind of site asks of a file's statements, and the site and positions they then give. */
abstract class SiteValidator {
  final Declarations model;
  final NameValidator names;
  final Findings findings;

  SiteValidator(Declarations model, NameValidator names, Findings findings) {
    this.model = model;
    this.names = names;
    this.findings = findings;
  }

  static SiteValidator of(String text, Declarations model, NameValidator names, Findings findings) {
    return switch (model.kind()) {
      case LINES -> new LinesValidator(text, model, names, findings);
      case PLANE -> new PlaneValidator(model, names, findings);
      case FLOOR -> new FloorValidator(model, names, findings);
    };
  }

  /** The zones, regions, objects and settings suit the site. */
  abstract void checkStatements();

  /** For a file without errors. */
  abstract Site site();

  /** Whether the annotation says all that a position needs here; if not, it is reported. */
  abstract boolean namesPlace(AtAnnotation at, Severity severity);

  abstract Location location(AtAnnotation at);

  /** How a position is written. */
  abstract String form();

  /** What to mark in an annotation whose position is at fault. */
  Span position(AtAnnotation at) {
    return Nodes.span(at);
  }

  boolean hasSizedObjects() {
    return true;
  }

  /** False if it is not even clear whether the file is about lines or a plane. */
  final boolean check() {
    List<LineStatement> lines = model.lines();
    if (model.plane().isPresent() == lines.isEmpty()) {
      checkStatements();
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

  final BigDecimal clearance() {
    return model
        .first(ClearanceStatement.class)
        .map(ClearanceStatement::getGap)
        .orElse(BigDecimal.ZERO);
  }

  final boolean incomplete(AtAnnotation at, Severity severity, String where) {
    String message = where + ", a position is written " + form();
    findings.report(severity, Code.INCOMPLETE_AT, () -> Nodes.span(at), message);
    return false;
  }

  /** The names after {@code on}. */
  final void checkLimits(ObjectStatement object, BiConsumer<String, Supplier<Span>> check) {
    for (int i = 0; i < object.getLines().size(); i++) {
      int index = i;
      check.accept(
          object.getLines().get(i), () -> Nodes.span(object, OBJECT_STATEMENT__LINES, index));
    }
  }

  final boolean checkUnset(EObject element, String message, EStructuralFeature... unsuitable) {
    for (EStructuralFeature feature : unsuitable) {
      if (element.eIsSet(feature)) {
        error(Code.LINES_AND_PLANE, element, feature, message);
        return false;
      }
    }
    return true;
  }

  final void error(Code code, EObject element, EStructuralFeature feature, String message) {
    findings.error(code, () -> Nodes.span(element, feature), message);
  }
}
