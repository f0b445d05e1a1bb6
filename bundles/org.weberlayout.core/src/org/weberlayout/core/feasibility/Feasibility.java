package org.weberlayout.core.feasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;

/** Checks that are quick enough to run on every keystroke. What they report is proven. */
public final class Feasibility {
  private Feasibility() {}

  /** The findings of the first check that fails. None does not mean that a placement exists. */
  public static List<Infeasibility> check(Problem problem) {
    List<Infeasibility> findings = brokenPins(problem);
    findings.addAll(RuleConflicts.find(problem));
    if (!findings.isEmpty()) {
      return findings;
    }
    return switch (problem.site().kind()) {
      case LINES -> new LineRoom(problem).check();
      case PLANE -> roomOnPlane(problem);
      case FLOOR -> new FloorRoom(problem).check();
    };
  }

  /** The reason to give when a search has shown that the objects cannot be shared out on lines. */
  public static String doesNotPack(Problem problem) {
    return new LineRoom(problem).doesNotPack().message();
  }

  private static List<Infeasibility> roomOnPlane(Problem problem) {
    PlaneSite plane = (PlaneSite) problem.site();
    if (problem.objects().isEmpty() || new AllowedArea(plane).anySpot().isPresent()) {
      return List.of();
    }
    String message =
        plane.regions().isEmpty()
            ? "no room is left: the zones cover the whole plane"
            : "no room is left: every region is covered by zones or lies outside the plane";
    return List.of(Infeasibility.of(Kind.NO_ROOM_ON_PLANE, message, Optional.empty()));
  }

  private static List<Infeasibility> brokenPins(Problem problem) {
    Placement pins = problem.pins();
    List<Infeasibility> findings = new ArrayList<>();
    for (Violation violation : Evaluator.violations(problem, pins)) {
      if (!violation.kind().isOfRule()) {
        String message = violation.message() + ", and it is pinned there";
        findings.add(
            Infeasibility.of(Kind.PIN_BREAKS_RULE, message, Optional.of(violation.object())));
      }
    }
    for (BrokenRule broken : Evaluator.brokenRules(problem, pins)) {
      String message = broken.violation().message() + ", and neither can move";
      findings.add(Infeasibility.ofRules(Kind.PIN_BREAKS_RULE, message, List.of(broken.index())));
    }
    return findings;
  }
}
