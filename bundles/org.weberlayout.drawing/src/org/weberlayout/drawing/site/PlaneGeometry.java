package org.weberlayout.drawing.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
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

/** Points on a plane, which has one scale in both directions. */
sealed class PlaneGeometry extends SiteGeometry permits FloorGeometry {
  private final PlaneSite plane;

  PlaneGeometry(Problem problem, PlaneSite plane) {
    super(problem);
    this.plane = plane;
  }

  @Override
  public String description() {
    return "a plane";
  }

  @Override
  public Extent extent(Placement placement) {
    return Extent.around(Stream.concat(shapes().map(Box::of), boxes(placement)).toList()).widened();
  }

  @Override
  public Projection projection(Extent extent, Camera camera, Projection.Mode mode) {
    return new Projection(extent, camera);
  }

  @Override
  public Viewport viewport(Extent extent, Bounds frame) {
    return new Viewport(camera -> new Projection(extent, camera), extent, frame);
  }

  @Override
  public Enlargement enlargement() {
    return Enlargement.NONE;
  }

  @Override
  public Optional<Rectangle> boundary() {
    return plane.bounds();
  }

  @Override
  public Snapping snapping(Placement placement, String object, double reach) {
    return new PlaneSnapping(problem, shapes().toList(), placement, object, reach);
  }

  @Override
  public boolean objectsTurn() {
    return false;
  }

  @Override
  public List<Handle> handles() {
    return List.of();
  }

  @Override
  public Optional<String> size(LayoutObject object, String unit) {
    return Optional.empty();
  }

  @Override
  public Table positions(Placement placement) {
    List<List<Object>> rows = new ArrayList<>();
    for (LayoutObject object : problem.objects()) {
      placement.of(object.name()).ifPresent(at -> rows.add(List.of(object.name(), at.x(), at.y())));
    }
    return new Table("Positions", List.of("Object", withUnit("x"), withUnit("y")), rows);
  }

  @Override
  public List<Body> areas(Projection projection) {
    return Stream.concat(
            plane.regions().stream()
                .map(region -> area(region, Kind.REGION, Role.REGION, projection)),
            plane.zones().stream().map(zone -> area(zone, Kind.ZONE, Role.ZONE, projection)))
        .toList();
  }

  /** The bounds, the zones and the regions. */
  Stream<Rectangle> shapes() {
    Stream<Area> areas = Stream.concat(plane.zones().stream(), plane.regions().stream());
    return Stream.concat(plane.bounds().stream(), areas.map(Area::shape));
  }

  private static Body area(Area area, Kind kind, Role role, Projection projection) {
    Rectangle shape = area.shape();
    String from = Figures.place(Location.at(shape.left(), shape.bottom()));
    String to = Figures.place(Location.at(shape.right(), shape.top()));
    String hint = kind.name().toLowerCase(Locale.ROOT) + " from " + from + " to " + to;
    return new Body(area.name(), kind, role, projection.pixels(shape), Optional.empty(), hint);
  }
}
