package org.weberlayout.solver.floor;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;

/** Maps of a floor that change its optimum by a known factor at most. */
record FloorMaps(BigDecimal scale, BigDecimal shift, boolean mirrors, boolean exchangesAxes) {
  /** Exchanging the axes needs a problem without {@code before}. */
  Problem of(Problem problem, UnaryOperator<BigDecimal> weights) {
    FloorSite site = (FloorSite) problem.site();
    FloorSite mapped =
        new FloorSite(
            site.bounds().map(this::of),
            of(site.zones()),
            of(site.regions()),
            site.clearance().multiply(scale));
    List<LayoutObject> objects = problem.objects().stream().map(this::of).toList();
    List<Anchor> points = problem.points().stream().map(this::of).toList();
    Problem.Builder builder =
        Problem.builder(problem.name(), mapped, objects, points).objective(problem.objective());
    problem
        .links()
        .forEach(
            link ->
                builder.link(
                    problem.endName(link.first()),
                    problem.endName(link.second()),
                    weights.apply(link.weight())));
    problem.rules().forEach(rule -> builder.rule(of(rule)));
    return builder.build();
  }

  private Rule of(Rule rule) {
    return mirrors && rule.kind() == Rule.Kind.BEFORE
        ? Rule.before(rule.second(), rule.first())
        : new Rule(rule.kind(), rule.first(), rule.second(), rule.distance().multiply(scale));
  }

  private LayoutObject of(LayoutObject object) {
    BigDecimal length = object.length().multiply(scale);
    BigDecimal width = object.width().orElseThrow().multiply(scale);
    LayoutObject sized =
        LayoutObject.ofSize(
                object.name(), exchangesAxes ? width : length, exchangesAxes ? length : width)
            .limitedTo(object.lines());
    LayoutObject free = object.rotatable() ? sized.allowingRotation() : sized;
    return object
        .pin()
        .map(pin -> free.pinnedAt(at(pin.x(), pin.y()).withAngle(pin.angle())))
        .orElse(free);
  }

  private Anchor of(Anchor point) {
    Location at = at(point.x(), point.y());
    return new Anchor(point.name(), at.x(), at.y());
  }

  private List<Area> of(List<Area> areas) {
    return areas.stream().map(area -> new Area(area.name(), of(area.shape()))).toList();
  }

  private Rectangle of(Rectangle shape) {
    Location one = at(shape.left(), shape.bottom());
    Location other = at(shape.right(), shape.top());
    return new Rectangle(
        one.x().min(other.x()),
        one.y().min(other.y()),
        one.x().max(other.x()),
        one.y().max(other.y()));
  }

  private Location at(BigDecimal x, BigDecimal y) {
    BigDecimal along = (mirrors ? x.negate() : x).multiply(scale).add(shift);
    BigDecimal across = y.multiply(scale).subtract(shift);
    return exchangesAxes ? Location.at(across, along) : Location.at(along, across);
  }
}
