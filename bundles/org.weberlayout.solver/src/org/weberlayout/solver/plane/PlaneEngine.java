package org.weberlayout.solver.plane;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.geometry.AllowedArea;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.plane.minimax.MinimaxSearch;
import org.weberlayout.solver.plane.minisum.MinisumSearch;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.Search;

/** {@code auto} on the plane. The problem must have passed the quick feasibility checks. */
public final class PlaneEngine {
  private PlaneEngine() {}

  public static void run(Search search) {
    Plane plane = new Plane(search.problem());
    PlaneIncumbent incumbent = new PlaneIncumbent(plane, search);
    Optional<AllowedRectangles> pieces = plane.split(search::shouldStop);
    if (pieces.isPresent() && plane.isMax) {
      new MinimaxSearch(plane, pieces.get(), incumbent, search).run();
    } else if (pieces.isPresent()) {
      new MinisumSearch(plane, pieces.get(), incumbent, search).run();
    } else if (search.cost().isEmpty()) {
      search.offer(allOnOneSpot(search.problem()));
    }
  }

  /** Something valid for when the time is up at once. */
  private static Placement allOnOneSpot(Problem problem) {
    Location spot = new AllowedArea((PlaneSite) problem.site()).anySpot().orElseThrow();
    Map<String, Location> locations = new LinkedHashMap<>();
    problem.objects().forEach(object -> locations.put(object.name(), object.pin().orElse(spot)));
    return new Placement(locations);
  }
}
