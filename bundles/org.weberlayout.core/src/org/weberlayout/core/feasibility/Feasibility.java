package org.weberlayout.core.feasibility;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;

/** Checks that are quick enough to run on every keystroke. What they report is proven. */
public final class Feasibility {
  private Feasibility() {}

  /** The findings of the first check that fails. None does not mean that a placement exists. */
  public static List<Infeasibility> check(Problem problem) {
    List<Infeasibility> pins = brokenPins(problem);
    if (!pins.isEmpty()) {
      return pins;
    }
    if (problem.site() instanceof LineSite shop) {
      return new LineRoom(problem, shop).check();
    }
    PlaneSite plane = (PlaneSite) problem.site();
    if (problem.objects().isEmpty() || new AllowedArea(plane).anySpot().isPresent()) {
      return List.of();
    }
    String cause =
        plane.regions().isEmpty()
            ? "the zones cover the whole plane"
            : "every region is covered by zones or lies outside the plane";
    String message = "no room is left: " + cause;
    return List.of(
        new Infeasibility(
            Kind.NO_ROOM_ON_PLANE, message, Optional.empty(), List.of(), Optional.empty()));
  }

  /** The reason to give when a search has shown that the objects cannot be shared out. */
  public static String doesNotPack(Problem problem) {
    return new LineRoom(problem, (LineSite) problem.site()).doesNotPack().message();
  }

  private static List<Infeasibility> brokenPins(Problem problem) {
    Map<String, Location> pins = new HashMap<>();
    problem
        .objects()
        .forEach(object -> object.pin().ifPresent(pin -> pins.put(object.name(), pin)));
    return Evaluator.violations(problem, new Placement(pins)).stream()
        .map(Feasibility::brokenPin)
        .toList();
  }

  private static Infeasibility brokenPin(Violation violation) {
    String message = violation.message() + ", and it is pinned there";
    return new Infeasibility(
        Kind.PIN_BREAKS_RULE,
        message,
        Optional.of(violation.object()),
        List.of(),
        Optional.empty());
  }
}
