package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;

/** What one kind of site asks of a placement. One instance checks one placement. */
abstract class SiteCheck {
  final Problem problem;
  final Placement placement;
  private final List<Violation> violations = new ArrayList<>();

  SiteCheck(Problem problem, Placement placement) {
    this.problem = problem;
    this.placement = placement;
  }

  static SiteCheck of(Problem problem, Placement placement) {
    return switch (problem.site().kind()) {
      case LINES -> new LineCheck(problem, placement);
      case PLANE -> new PlaneCheck(problem, placement);
      case FLOOR -> new FloorCheck(problem, placement);
    };
  }

  /** Reports what the placed objects break, rules between objects aside. */
  abstract void check();

  /** The gap that a clearance is about, for two placed objects; empty where none applies. */
  Optional<BigDecimal> clearanceGap(int one, Box box, int other, Box otherBox) {
    return Optional.of(box.gap(otherBox));
  }

  /** Whether two objects at their clearance count as standing beside each other. */
  boolean faceEachOther(Box box, Box other) {
    return true;
  }

  final List<Violation> violations() {
    check();
    for (LayoutObject object : problem.objects()) {
      Optional<Location> location = placement.of(object.name());
      if (!object.rotatable() && location.filter(Location::isTurned).isPresent()) {
        report(Kind.NOT_ROTATABLE, object, null, "is turned, but it is not rotatable");
      }
      if (object.pin().isPresent() && location.isPresent() && !location.equals(object.pin())) {
        report(Kind.PIN_MOVED, object, null, "is not where it is pinned");
      }
    }
    return violations;
  }

  final void reportClearance(LayoutObject object, String other, BigDecimal gap) {
    String fault = "is " + text(gap) + " from " + Names.spell(other);
    String clearance = text(problem.site().clearance());
    report(Kind.CLEARANCE, object, other, fault + ", but the clearance is " + clearance);
  }

  final void report(Kind kind, LayoutObject object, String other, String fault) {
    String message = Names.spell(object.name()) + " " + fault;
    violations.add(new Violation(kind, object.name(), Optional.ofNullable(other), message));
  }

  final String text(BigDecimal length) {
    return Decimals.withUnit(length, problem.unit());
  }
}
