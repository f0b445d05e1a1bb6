package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;

/**
 * A rectangle snaps against walls, zones and its neighbours' clearances, and else into line with
 * the sides of its neighbours or the centres of its partners. Pushed into something, it stays in
 * the nearest free place until it is half way over.
 */
final class FloorSnapping extends Snapping {
  /** Of the contacts along each axis, so many are tried in search of a free place. */
  private static final int MOST_TRIED = 6;

  private final Optional<Box> bounds;
  private final List<Box> regions;

  FloorSnapping(Problem problem, FloorSite floor, Placement placement, String name, double reach) {
    super(problem, placement, name, reach);
    bounds = floor.bounds().map(Box::of);
    regions = floor.regionsOf(object).stream().map(region -> Box.of(region.shape())).toList();
  }

  @Override
  public Location apply(Location wanted) {
    Location at = isFree(wanted) ? wanted : nearestFree(wanted).orElse(wanted);
    return snapped(snapped(at, Axis.X), Axis.Y);
  }

  @Override
  List<Box> containers(Location at) {
    return Stream.concat(bounds.stream(), regions.stream()).toList();
  }

  /** Never from a free place to one that is not. */
  private Location snapped(Location at, Axis axis) {
    boolean free = isFree(at);
    BigDecimal value = axis.of(at);
    Predicate<BigDecimal> allowed =
        mark -> distance(mark, value) <= reach && (!free || isFree(axis.moved(at, mark)));
    Stream<BigDecimal> inLine =
        Stream.concat(
            landmarks.stream().map(axis::of),
            centres(at, axis, side -> alignments(at, axis, side)));
    return axis.moved(
        at,
        nearest(
                Stream.concat(
                        centres(at, axis, side -> contacts(at, axis, side)), ruleLimits(at, axis))
                    .filter(allowed),
                value,
                reach)
            .or(() -> nearest(inLine.filter(allowed), value, reach * 2 / 3))
            .orElse(value));
  }

  private Optional<Location> nearestFree(Location wanted) {
    List<BigDecimal> ys = waysOut(wanted, Axis.Y);
    return waysOut(wanted, Axis.X).stream()
        .flatMap(x -> ys.stream().map(y -> Location.at(x, y).withAngle(wanted.angle())))
        .sorted(
            Comparator.comparingDouble(
                at -> Math.hypot(distance(at.x(), wanted.x()), distance(at.y(), wanted.y()))))
        .filter(this::isFree)
        .findFirst();
  }

  private List<BigDecimal> waysOut(Location at, Axis axis) {
    BigDecimal value = axis.of(at);
    double hold = Math.max(reach, axis.size(Box.of(object, at)).doubleValue() / 2);
    return Stream.concat(Stream.of(value), centres(at, axis, side -> contacts(at, axis, side)))
        .filter(mark -> distance(mark, value) <= hold)
        .distinct()
        .sorted(Comparator.comparingDouble(mark -> distance(mark, value)))
        .limit(MOST_TRIED)
        .toList();
  }

  /** Where the centre is when either side is at one of its marks. */
  private Stream<BigDecimal> centres(
      Location at, Axis axis, IntFunction<Stream<BigDecimal>> marks) {
    BigDecimal half = Decimals.half(axis.size(Box.of(object, at)));
    return Stream.concat(
            marks.apply(-1).map(half::add), marks.apply(1).map(mark -> mark.subtract(half)))
        .map(Decimals::canonical);
  }

  private boolean isFree(Location at) {
    Box box = Box.of(object, at);
    return bounds.filter(edge -> edge.overhang(box).signum() > 0).isEmpty()
        && obstacles.stream().noneMatch(each -> box.isNearerThan(each.box(), each.gap()))
        && (regions.isEmpty() || box.isCoveredBy(regions));
  }
}
