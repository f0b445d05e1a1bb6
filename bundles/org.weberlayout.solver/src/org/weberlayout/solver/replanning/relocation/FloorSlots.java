package org.weberlayout.solver.replanning.relocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/** A rectangle's centre is a point among zones that have grown by half its size. */
final class FloorSlots extends PointSlots {
  private static final int TURNED = 1;

  private final FloorSite floor;

  FloorSlots(Problem problem, Placement today) {
    super(problem, today, ((FloorSite) problem.site()).plane());
    floor = (FloorSite) problem.site();
  }

  @Override
  List<Slot> of(LayoutObject object) {
    List<CentreRange> forbidden = new ArrayList<>(shapes(floor.zones()));
    if (!floor.regions().isEmpty()) {
      subtract(List.of(bounds), shapes(floor.regionsOf(object))).stream()
          .filter(rest -> rest.left() < rest.right() && rest.bottom() < rest.top())
          .forEach(forbidden::add);
    }
    long halfLength = scale.units(Decimals.half(object.length())) - scale.slack;
    long halfWidth = scale.units(Decimals.half(object.width().orElseThrow())) - scale.slack;
    boolean mayTurn = object.rotatable() && !object.width().equals(Optional.of(object.length()));
    List<Slot> slots = new ArrayList<>();
    for (int pose = 0; pose <= (mayTurn ? TURNED : 0); pose++) {
      long x = isTurned(pose) ? halfWidth : halfLength;
      long y = isTurned(pose) ? halfLength : halfWidth;
      List<CentreRange> holes = forbidden.stream().map(shape -> shape.grownBy(x, y)).toList();
      for (CentreRange centres : subtract(List.of(bounds.grownBy(-x, -y)), holes)) {
        slots.add(new Slot(pose, centres));
      }
    }
    return slots;
  }

  @Override
  int pose(Location at) {
    return at.isTurned() ? TURNED : 0;
  }

  @Override
  Location location(int pose, long x, long y) {
    return super.location(pose, x, y).withAngle(isTurned(pose) ? Location.TURNED : 0);
  }

  @Override
  boolean isTurned(int pose) {
    return pose == TURNED;
  }

  @Override
  boolean keepApart(int pose, int otherPose) {
    return true;
  }

  @Override
  long leastDistance(long halfLengths, long halfShortSides, long clearance) {
    return halfShortSides + clearance;
  }
}
