package org.weberlayout.drawing.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.report.Table;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Viewport;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.site.Body.Kind;

/**
 * What a kind of site means for a plan: its extent, its projection, where its things lie, and where
 * a dragged object comes to rest. Pictures, the Plan view and the diagram all draw from this.
 */
public abstract sealed class SiteGeometry permits LineGeometry, PlaneGeometry {
  final Problem problem;

  /** How a page makes room for more names. */
  public enum Enlargement {
    NONE,
    /** The plan is cut into strips of the page's width. */
    STRIPS,
    /** The page grows in both directions. */
    PAGE
  }

  SiteGeometry(Problem problem) {
    this.problem = problem;
  }

  public static SiteGeometry of(Problem problem) {
    return switch (problem.site().kind()) {
      case LINES -> new LineGeometry(problem, (LineSite) problem.site());
      case PLANE -> new PlaneGeometry(problem, (PlaneSite) problem.site());
      case FLOOR -> new FloorGeometry(problem, (FloorSite) problem.site());
    };
  }

  /** {@code 2 lines}, {@code a plane}. */
  public abstract String description();

  public abstract Extent extent(Placement placement);

  public abstract Projection projection(Extent extent, Camera camera, Projection.Mode mode);

  public abstract Viewport viewport(Extent extent, Bounds frame);

  public abstract Enlargement enlargement();

  /** The site's outer edge, if it has one. */
  public abstract Optional<Rectangle> boundary();

  /**
   * Takes a wanted centre of the object to an exact place nearby that is worth writing down.
   *
   * @param reach the snapping distance, in the plan's unit
   */
  public abstract Snapping snapping(Placement placement, String object, double reach);

  /** The placed objects and where they stand, as a fitter would read it. */
  public abstract Table positions(Placement placement);

  /** The regions, and then the zones. */
  public abstract List<Body> areas(Projection projection);

  public abstract boolean objectsTurn();

  /** By which an object may be resized. */
  public abstract List<Handle> handles();

  /** {@code 4 m} or {@code 4 × 3 m}; empty where objects have no size. */
  public abstract Optional<String> size(LayoutObject object, String unit);

  /** By name, in the order of drawing. */
  public Map<String, Body> bodies(Placement placement, Projection projection) {
    List<Body> all = new ArrayList<>(areas(projection));
    placed(placement)
        .forEach(
            object -> all.add(body(object, placement.of(object.name()).orElseThrow(), projection)));
    for (Anchor point : problem.points()) {
      Location at = Location.at(point.x(), point.y());
      Bounds bounds = Bounds.around(projection.pixel(at), Body.POINT_MARKER, Body.POINT_MARKER);
      all.add(
          new Body(
              point.name(),
              Kind.POINT,
              Role.POINT,
              bounds,
              Optional.empty(),
              "point at " + Figures.place(at)));
    }
    Map<String, Body> named = new LinkedHashMap<>();
    all.forEach(body -> named.put(body.name(), body));
    return named;
  }

  public Body body(LayoutObject object, Location at, Projection projection) {
    boolean dot = object.length().signum() == 0;
    boolean pinned = object.pin().isPresent();
    double length = dot ? Body.OBJECT_MARKER : object.length().doubleValue() * projection.scale();
    double depth = dot ? Body.OBJECT_MARKER : projection.depthOf(object);
    String size = size(object, problem.unit()).map(text -> ", size " + text).orElse("");
    return new Body(
        object.name(),
        dot ? Kind.DOT : Kind.OBJECT,
        pinned ? Role.PINNED : Role.OBJECT,
        Bounds.around(
            projection.pixel(at), at.isTurned() ? depth : length, at.isTurned() ? length : depth),
        projection.row(at.line()),
        Figures.place(at) + size + (pinned ? ", pinned" : ""));
  }

  Stream<LayoutObject> placed(Placement placement) {
    return problem.objects().stream().filter(object -> placement.of(object.name()).isPresent());
  }

  /** Of the zones, the points and the placed objects. */
  Stream<Box> boxes(Placement placement) {
    return Box.ofEnds(problem, placement).stream().flatMap(Optional::stream);
  }

  String withUnit(String heading) {
    return problem.unit().isEmpty() ? heading : heading + " (" + problem.unit() + ")";
  }
}
