package org.weberlayout.drawing.drag;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;

/** Draws a dragged object to the exact places that are worth writing down. */
public final class Snapping {
  private final Problem problem;
  private final Placement placement;
  private final LayoutObject object;
  private final double reach;

  /** Where the object is now, and where the things are that it is linked to. */
  private final List<Location> landmarks = new ArrayList<>();

  /** A stretch in which the object's centre breaks no rule. */
  private record Slot(BigDecimal from, BigDecimal to) {
    BigDecimal nearest(BigDecimal x) {
      return x.max(from).min(to);
    }
  }

  /**
   * For the named object.
   *
   * @param reach how far an edge pulls, in the plan's unit
   */
  public Snapping(Problem problem, Placement placement, String name, double reach) {
    this.problem = problem;
    this.placement = placement;
    this.reach = reach;
    object = problem.object(name).orElseThrow();
    placement.of(name).ifPresent(landmarks::add);
    int end = problem.endIndex(name);
    for (Link link : problem.links()) {
      if (link.first() == end || link.second() == end) {
        int other = link.first() == end ? link.second() : link.first();
        Evaluator.locate(problem, placement, other).ifPresent(landmarks::add);
      }
    }
  }

  /** The wanted centre itself, if nothing pulls. On lines it must name one of them. */
  public Location snapped(Location wanted) {
    if (problem.site() instanceof LineSite shop) {
      Line line = wanted.line().flatMap(shop::line).orElseThrow();
      return Location.on(line, alongLine(shop, line, wanted.x()));
    }
    return onPlane((PlaneSite) problem.site(), wanted);
  }

  /**
   * Within a gap, the object is drawn to the gap's ends, to its old place, and into line with its
   * partners. Pushed against a neighbour, it stays in the gap until it is half way over.
   */
  private BigDecimal alongLine(LineSite shop, Line line, BigDecimal x) {
    List<Slot> slots = slots(shop, line);
    double hold = Math.max(reach, object.length().doubleValue() / 2);
    Optional<BigDecimal> allowed = nearest(slots.stream().map(slot -> slot.nearest(x)), x, hold);
    if (allowed.isEmpty() || allowed.get().compareTo(x) != 0) {
      return allowed.orElse(x);
    }
    Slot slot = slots.stream().filter(each -> each.nearest(x).equals(x)).findFirst().orElseThrow();
    Stream<BigDecimal> inLine =
        landmarks.stream().map(Location::x).filter(mark -> slot.nearest(mark).compareTo(mark) == 0);
    return nearest(Stream.of(slot.from(), slot.to()), x, reach)
        .or(() -> nearest(inLine, x, reach))
        .orElse(x);
  }

  private List<Slot> slots(LineSite shop, Line line) {
    List<Footprint> others =
        Footprint.along(line, problem, placement).stream()
            .filter(footprint -> !footprint.object().name().equals(object.name()))
            .toList();
    BigDecimal half = Decimals.half(object.length());
    List<Slot> slots = new ArrayList<>();
    for (Block block : Blocks.on(line, shop)) {
      BigDecimal from = block.from();
      for (Footprint other : others) {
        if (other.left().compareTo(block.to()) < 0 && other.right().compareTo(block.from()) > 0) {
          slots.add(new Slot(from.add(half), other.left().subtract(shop.clearance().add(half))));
          from = from.max(other.right().add(shop.clearance()));
        }
      }
      slots.add(new Slot(from.add(half), block.to().subtract(half)));
    }
    slots.removeIf(slot -> slot.from().compareTo(slot.to()) > 0);
    return slots;
  }

  /** The edges of nearby areas pull first, as the best places lie on them. */
  private Location onPlane(PlaneSite plane, Location free) {
    Stream<Rectangle> areas =
        Stream.concat(plane.zones().stream(), plane.regions().stream()).map(Area::shape);
    List<Rectangle> near =
        Stream.concat(plane.bounds().stream(), areas).filter(area -> isNear(area, free)).toList();
    Stream<BigDecimal> sides = near.stream().flatMap(area -> Stream.of(area.left(), area.right()));
    Stream<BigDecimal> ends = near.stream().flatMap(area -> Stream.of(area.bottom(), area.top()));
    return Location.at(
        nearest(sides, free.x(), reach)
            .or(() -> nearest(landmarks.stream().map(Location::x), free.x(), reach / 2))
            .orElse(free.x()),
        nearest(ends, free.y(), reach)
            .or(() -> nearest(landmarks.stream().map(Location::y), free.y(), reach / 2))
            .orElse(free.y()));
  }

  private boolean isNear(Rectangle area, Location at) {
    return distance(at.x().max(area.left()).min(area.right()), at.x()) <= reach
        && distance(at.y().max(area.bottom()).min(area.top()), at.y()) <= reach;
  }

  private static Optional<BigDecimal> nearest(
      Stream<BigDecimal> marks, BigDecimal value, double within) {
    return marks
        .filter(mark -> distance(mark, value) <= within)
        .min(Comparator.comparingDouble(mark -> distance(mark, value)));
  }

  private static double distance(BigDecimal one, BigDecimal other) {
    return Math.abs(one.doubleValue() - other.doubleValue());
  }
}
