package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CLEARANCE_STATEMENT__GAP;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.text.Limits;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** The sign, size and decimals of each number by itself. */
final class NumberValidator {
  private final Findings findings;

  NumberValidator(Findings findings) {
    this.findings = findings;
  }

  /** Every length and coordinate in the element. */
  void checkGeometry(EObject element) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (element.eGet(attribute) instanceof BigDecimal value) {
        Supplier<Span> place = () -> Nodes.span(element, attribute);
        if (element instanceof AtAnnotation) {
          checkRange(value, Limits.FREE_DECIMALS, "a position", place);
        } else if (checkSign(attribute, value, place)) {
          checkRange(value, Limits.GEOMETRY_DECIMALS, "a length or coordinate", place);
        }
      }
    }
    element.eContents().forEach(this::checkGeometry);
  }

  boolean checkWeight(BigDecimal value, String what, Supplier<Span> place) {
    if (value.signum() < 0) {
      findings.error(Code.NEGATIVE_WEIGHT, place, what + " cannot be negative");
      return false;
    }
    return checkRange(value, Limits.FREE_DECIMALS, what, place);
  }

  boolean checkDistance(BigDecimal value, Supplier<Span> place) {
    if (value.signum() < 0) {
      findings.error(Code.BAD_LENGTH, place, "a distance cannot be negative");
      return false;
    }
    return checkRange(value, Limits.GEOMETRY_DECIMALS, "a distance", place);
  }

  private boolean checkSign(EAttribute attribute, BigDecimal value, Supplier<Span> place) {
    boolean isSize =
        attribute == LINE_STATEMENT__LENGTH
            || attribute == OBJECT_STATEMENT__LENGTH
            || attribute == OBJECT_STATEMENT__WIDTH;
    if (isSize && value.signum() <= 0) {
      findings.error(
          Code.BAD_LENGTH, place, "a " + attribute.getName() + " must be greater than 0");
      return false;
    }
    if (attribute == CLEARANCE_STATEMENT__GAP && value.signum() < 0) {
      findings.error(Code.BAD_LENGTH, place, "the clearance cannot be negative");
      return false;
    }
    return true;
  }

  private boolean checkRange(BigDecimal value, int decimals, String what, Supplier<Span> place) {
    if (Limits.isTooLarge(value)) {
      findings.error(Code.LIMIT, place, "this number is too large: the limit is 1e9 either way");
      return false;
    }
    if (Limits.hasMoreDecimals(value, decimals)) {
      findings.error(
          Code.TOO_MANY_DECIMALS, place, what + " has at most " + decimals + " decimals");
      return false;
    }
    return true;
  }
}
