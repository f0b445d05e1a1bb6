package org.weberlayout.cli.report;

import java.io.PrintWriter;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/** How the command shows a placement on one kind of site. */
interface PlacementListing {
  static PlacementListing of(Problem problem) {
    return switch (problem.site().kind()) {
      case LINES -> new LineListing();
      case PLANE -> new PlaneListing();
      case FLOOR -> new FloorListing();
    };
  }

  static String label(LayoutObject object) {
    return object.pin().isPresent() ? object.name() + " (pinned)" : object.name();
  }

  void print(PrintWriter out, Problem problem, Placement placement);

  /** Adds the members that say where an object is. */
  JsonLine addTo(JsonLine json, Location at);
}
