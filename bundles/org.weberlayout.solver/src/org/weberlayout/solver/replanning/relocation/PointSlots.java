package org.weberlayout.solver.replanning.relocation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;

/** On a plane a slot is part of a region between the zones, and points may coincide. */
class PointSlots extends SiteSlots {
  final PlaneSite plane;
  final CentreRange bounds;

  PointSlots(Problem problem, Placement today, PlaneSite plane) {
    super(new LengthScale(problem, today, measures(plane)));
    this.plane = plane;
    bounds = plane.bounds().map(scale::units).orElse(CentreRange.around(scale.reach, scale.reach));
  }

  private static List<BigDecimal> measures(PlaneSite plane) {
    return Stream.concat(plane.bounds().stream(), plane.regions().stream().map(Area::shape))
        .flatMap(shape -> LengthScale.sides(shape).stream())
        .toList();
  }

  /** The ranges without the interiors of the holes. */
  static List<CentreRange> subtract(List<CentreRange> ranges, List<CentreRange> holes) {
    List<CentreRange> left = ranges.stream().filter(range -> !range.isEmpty()).toList();
    for (CentreRange hole : holes) {
      List<CentreRange> pieces = new ArrayList<>();
      for (CentreRange range : left) {
        if (range.meetsInteriorOf(hole)) {
          hole.outside().forEach(side -> pieces.add(range.cutTo(side, 0, 0)));
        } else {
          pieces.add(range);
        }
      }
      pieces.removeIf(CentreRange::isEmpty);
      left = pieces;
    }
    return left;
  }

  List<CentreRange> shapes(List<Area> areas) {
    return areas.stream().map(area -> scale.units(area.shape())).toList();
  }

  @Override
  List<Slot> of(LayoutObject object) {
    List<CentreRange> windows =
        plane.regions().isEmpty()
            ? List.of(bounds)
            : shapes(plane.regions()).stream().map(region -> region.cutTo(bounds, 0, 0)).toList();
    List<CentreRange> holes =
        shapes(plane.zones()).stream()
            .map(zone -> zone.grownBy(-scale.slack, -scale.slack))
            .toList();
    return subtract(windows, holes).stream().map(centres -> new Slot(0, centres)).toList();
  }

  @Override
  int pose(Location at) {
    return 0;
  }

  @Override
  Location location(int pose, long x, long y) {
    return Location.at(scale.length(x), scale.length(y));
  }

  @Override
  boolean keepApart(int pose, int otherPose) {
    return false;
  }

  @Override
  long leastDistance(long halfLengths, long halfShortSides, long clearance) {
    return 0;
  }
}
