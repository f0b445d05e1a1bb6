package org.weberlayout.drawing.projection;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;

/** The part of the world that holds a plan, in the plan's units. It is never empty. */
public record Extent(double left, double bottom, double right, double top) {
  /** The side of what is shown of a plane on which everything lies at one spot. */
  private static final double BLANK = 10;

  /** A smaller share of its distance from the origin would leave doubles too coarse to zoom. */
  private static final double FINEST_SHARE = 1e-7;

  public static Extent of(Problem problem, Placement placement) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    problem.points().forEach(point -> xs.accept(point.x().doubleValue()));
    problem.points().forEach(point -> ys.accept(point.y().doubleValue()));
    if (problem.site() instanceof LineSite shop) {
      addLines(problem, shop, placement, xs);
      shop.lines().forEach(line -> ys.accept(line.y().doubleValue()));
      return new Extent(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }
    addAreas((PlaneSite) problem.site(), xs, ys);
    placement.locations().values().forEach(at -> xs.accept(at.x().doubleValue()));
    placement.locations().values().forEach(at -> ys.accept(at.y().doubleValue()));
    return xs.getCount() == 0
        ? new Extent(0, 0, BLANK, BLANK)
        : new Extent(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()).fleshedOut();
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  /** An overhang is shown, but a mistyped coordinate must not shrink the shop to a speck. */
  private static void addLines(
      Problem problem, LineSite shop, Placement placement, DoubleSummaryStatistics xs) {
    double longest =
        shop.lines().stream().mapToDouble(line -> line.length().doubleValue()).max().orElseThrow();
    xs.accept(0);
    xs.accept(longest);
    for (LayoutObject object : problem.objects()) {
      placement
          .of(object.name())
          .map(at -> Footprint.of(object, at.x()))
          .ifPresent(
              footprint -> {
                xs.accept(Math.max(-longest, Math.min(0, footprint.left().doubleValue())));
                xs.accept(Math.min(2 * longest, Math.max(0, footprint.right().doubleValue())));
              });
    }
  }

  private static void addAreas(
      PlaneSite plane, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
    Stream<Rectangle> areas =
        Stream.concat(plane.zones().stream(), plane.regions().stream()).map(Area::shape);
    for (Rectangle shape : Stream.concat(plane.bounds().stream(), areas).toList()) {
      xs.accept(shape.left().doubleValue());
      xs.accept(shape.right().doubleValue());
      ys.accept(shape.bottom().doubleValue());
      ys.accept(shape.top().doubleValue());
    }
  }

  private Extent fleshedOut() {
    double longer = Math.max(width(), height());
    double remote = Math.max(Math.abs(left), Math.abs(bottom));
    double least = Math.max(longer == 0 ? BLANK : longer / 5, remote * FINEST_SHARE);
    double wider = Math.max(0, least - width()) / 2;
    double higher = Math.max(0, least - height()) / 2;
    return new Extent(left - wider, bottom - higher, right + wider, top + higher);
  }
}
