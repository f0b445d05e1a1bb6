package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;

/** The edges of nearby areas come first, as the best places lie on them. */
final class PlaneSnapping extends Snapping {
  private final List<Rectangle> shapes;

  PlaneSnapping(
      Problem problem, List<Rectangle> shapes, Placement placement, String name, double reach) {
    super(problem, placement, name, reach);
    this.shapes = shapes;
  }

  @Override
  public Location apply(Location free) {
    List<Rectangle> near = shapes.stream().filter(area -> isNear(area, free)).toList();
    Stream<BigDecimal> sides = near.stream().flatMap(area -> Stream.of(area.left(), area.right()));
    Stream<BigDecimal> ends = near.stream().flatMap(area -> Stream.of(area.bottom(), area.top()));
    return Location.at(
        nearest(Stream.concat(sides, ruleLimits(free, Axis.X)), free.x(), reach)
            .or(() -> nearest(landmarks.stream().map(Location::x), free.x(), reach / 2))
            .orElse(free.x()),
        nearest(Stream.concat(ends, ruleLimits(free, Axis.Y)), free.y(), reach)
            .or(() -> nearest(landmarks.stream().map(Location::y), free.y(), reach / 2))
            .orElse(free.y()));
  }

  @Override
  List<Box> containers(Location at) {
    return List.of();
  }

  private boolean isNear(Rectangle area, Location at) {
    return distance(at.x().max(area.left()).min(area.right()), at.x()) <= reach
        && distance(at.y().max(area.bottom()).min(area.top()), at.y()) <= reach;
  }
}
