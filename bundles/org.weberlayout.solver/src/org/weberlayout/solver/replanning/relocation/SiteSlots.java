package org.weberlayout.solver.replanning.relocation;

import java.util.List;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;

/** What a kind of site means for an object that moves. */
abstract class SiteSlots {
  final LengthScale scale;

  SiteSlots(LengthScale scale) {
    this.scale = scale;
  }

  static SiteSlots of(Problem problem, Placement today) {
    return switch (problem.site().kind()) {
      case LINES -> new LineSlots(problem, today);
      case PLANE -> new PointSlots(problem, today, (PlaneSite) problem.site());
      case FLOOR -> new FloorSlots(problem, today);
    };
  }

  /** Where the object could go on the empty site. */
  abstract List<Slot> of(LayoutObject object);

  abstract int pose(Location at);

  abstract Location location(int pose, long x, long y);

  boolean isTurned(int pose) {
    return false;
  }

  /** Whether two objects in these poses must keep their clearance. */
  abstract boolean keepApart(int pose, int otherPose);

  /** No two objects are nearer, centre to centre, whose half-sizes add up to these. */
  abstract long leastDistance(long halfLengths, long halfShortSides, long clearance);

  /** Whether one object can keep its clearance from another along y. */
  boolean stacks() {
    return true;
  }
}
