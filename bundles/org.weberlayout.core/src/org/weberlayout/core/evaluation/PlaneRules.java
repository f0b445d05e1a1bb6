package org.weberlayout.core.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;

/** The rules for objects on a plane. */
final class PlaneRules {
  private PlaneRules() {}

  static List<Violation> check(Problem problem, PlaneSite plane, Placement placement) {
    AllowedArea area = new AllowedArea(plane);
    List<Violation> violations = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      placement
          .of(object.name())
          .flatMap(location -> check(object.name(), location, area))
          .ifPresent(violations::add);
    }
    return violations;
  }

  private static Optional<Violation> check(String object, Location location, AllowedArea area) {
    BigDecimal x = location.x();
    BigDecimal y = location.y();
    if (location.line().isPresent()) {
      return violation(Kind.WRONG_LINE, object, " is put on a line, but the plane has none");
    }
    if (!area.isInBounds(x, y)) {
      return violation(Kind.OVERHANG, object, " lies outside the plane");
    }
    if (!area.isInRegion(x, y)) {
      return violation(Kind.OUTSIDE_REGIONS, object, " lies in no region");
    }
    return area.zoneOver(x, y)
        .map(
            zone ->
                new Violation(
                    Kind.IN_ZONE,
                    object,
                    Optional.of(zone.name()),
                    Names.spell(object) + " stands in zone " + Names.spell(zone.name())));
  }

  private static Optional<Violation> violation(Kind kind, String object, String fault) {
    return Optional.of(new Violation(kind, object, Optional.empty(), Names.spell(object) + fault));
  }
}
