package org.weberlayout.core.evaluation;

import org.weberlayout.core.evaluation.Violation.Kind;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;

/** What a plane asks of its points. */
final class PlaneCheck extends SiteCheck {
  PlaneCheck(Problem problem, Placement placement) {
    super(problem, placement);
  }

  @Override
  void check() {
    AllowedArea area = new AllowedArea((PlaneSite) problem.site());
    for (LayoutObject object : problem.objects()) {
      placement.of(object.name()).ifPresent(location -> check(object, location, area));
    }
  }

  private void check(LayoutObject object, Location at, AllowedArea area) {
    if (at.line().isPresent()) {
      report(Kind.WRONG_LINE, object, null, "is put on a line, but the plane has none");
    } else if (!area.isInBounds(at.x(), at.y())) {
      report(Kind.OVERHANG, object, null, "lies outside the plane");
    } else if (!area.isInRegion(at.x(), at.y())) {
      report(Kind.OUTSIDE_REGIONS, object, null, "lies in no region");
    } else {
      area.zoneOver(at.x(), at.y())
          .map(Area::name)
          .ifPresent(
              zone -> report(Kind.IN_ZONE, object, zone, "stands in zone " + Names.spell(zone)));
    }
  }
}
