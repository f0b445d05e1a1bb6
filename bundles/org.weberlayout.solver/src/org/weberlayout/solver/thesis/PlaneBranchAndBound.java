package org.weberlayout.solver.thesis;

import java.util.Optional;
import org.weberlayout.core.text.Words;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.model.PlaneIncumbent;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;

/**
 * The branch and bound of §2.3, for {@code max} on the plane. An iteration is a node. The problem
 * must have passed the quick feasibility checks.
 */
public final class PlaneBranchAndBound {
  /** Objects times rectangles: the tree keeps a few numbers for each pair. */
  private static final long MOST_CHOICES = 4_000_000;

  private PlaneBranchAndBound() {}

  public static void run(Search search) {

    Plane plane = new Plane(search.problem());
    PlaneIncumbent incumbent = new PlaneIncumbent(plane, search);
    Optional<AllowedRectangles> split = plane.split(search::shouldStop);
    if (split.isEmpty()) {
      return;
    }
    AllowedRectangles pieces = split.get();
    if ((long) plane.objects * pieces.count() > MOST_CHOICES) {
      search.giveUp(
          Words.count(plane.objects, "object")
              + " in "
              + Words.count(pieces.count(), "allowed rectangle")
              + " are too many for bb; use auto");
      return;
    }
    IterationQuota quota = IterationQuota.of(search);
    Narrowing.of(plane, pieces, incumbent, search)
        .map(narrowed -> new RectangleSearch(plane, narrowed, incumbent, search, quota))
        .ifPresent(first -> first.run(boundWithinBox -> {}));
    if (new RectangleSearch(plane, pieces, incumbent, search, quota).run(incumbent::raiseBound)) {
      incumbent.explainMissingProof();
    }
  }
}
