package org.weberlayout.drawing.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.report.Table;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.projection.RowProjection;
import org.weberlayout.drawing.projection.RowViewport;
import org.weberlayout.drawing.projection.Viewport;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.site.Body.Kind;

/** Objects along lines, which are drawn as rows. */
final class LineGeometry extends SiteGeometry {
  private static final double PILLAR = 3;

  private final LineSite site;

  LineGeometry(Problem problem, LineSite site) {
    super(problem);
    this.site = site;
  }

  @Override
  public String description() {
    return Words.count(site.lines().size(), "line");
  }

  /** An overhang is shown, but a mistyped coordinate must not shrink the shop to a speck. */
  @Override
  public Extent extent(Placement placement) {
    List<Box> lines =
        site.lines().stream()
            .map(line -> new Box(BigDecimal.ZERO, line.y(), line.length(), line.y()))
            .toList();
    double longest = Extent.around(lines).right();
    Extent fixed = Extent.around(Stream.concat(lines.stream(), boxes(Placement.EMPTY)).toList());
    Extent all = Extent.around(Stream.concat(lines.stream(), boxes(placement)).toList());
    return new Extent(
        Math.min(fixed.left(), Math.max(-longest, all.left())),
        fixed.bottom(),
        Math.max(fixed.right(), Math.min(2 * longest, all.right())),
        fixed.top());
  }

  @Override
  public Projection projection(Extent extent, Camera camera, Projection.Mode mode) {
    return new RowProjection(problem, site, extent, camera, mode);
  }

  @Override
  public Viewport viewport(Extent extent, Bounds frame) {
    return new RowViewport(
        camera -> projection(extent, camera, Projection.Mode.LEGIBLE), extent, frame);
  }

  @Override
  public Enlargement enlargement() {
    return Enlargement.STRIPS;
  }

  @Override
  public Optional<Rectangle> boundary() {
    return Optional.empty();
  }

  @Override
  public Snapping snapping(Placement placement, String object, double reach) {
    return new LineSnapping(problem, site, placement, object, reach);
  }

  @Override
  public boolean objectsTurn() {
    return false;
  }

  @Override
  public List<Handle> handles() {
    return Handle.ENDS;
  }

  @Override
  public Optional<String> size(LayoutObject object, String unit) {
    return Optional.of(Decimals.withUnit(object.length(), unit));
  }

  /** Line by line, and from left to right. */
  @Override
  public Table positions(Placement placement) {
    List<List<Object>> rows = new ArrayList<>();
    for (Line line : site.lines()) {
      for (Footprint each : Footprint.along(line, problem, placement)) {
        String name = each.object().name();
        rows.add(
            List.of(
                name,
                line.name(),
                each.left(),
                each.right(),
                placement.of(name).orElseThrow().x()));
      }
    }
    return new Table(
        "Positions",
        List.of("Object", "Line", withUnit("From"), withUnit("To"), withUnit("Centre")),
        rows);
  }

  @Override
  public List<Body> areas(Projection projection) {
    return site.zones().stream().map(zone -> zone(zone, projection)).toList();
  }

  private Body zone(LineZone zone, Projection projection) {
    Row row = projection.row(Optional.of(zone.line())).orElseThrow();
    BigDecimal length = zone.to().subtract(zone.from());
    boolean pillar = length.signum() == 0;
    double x = projection.pixelX(Decimals.half(zone.from().add(zone.to())).doubleValue());
    double width = pillar ? PILLAR : length.doubleValue() * projection.scale();
    Bounds bounds = Bounds.around(new Point(x, row.centre()), width, row.band());
    String start = pillar ? "pillar at " : "zone from " + Decimals.plain(zone.from()) + " to ";
    return new Body(
        zone.name(),
        Kind.ZONE,
        Role.ZONE,
        bounds,
        Optional.of(row),
        start + Decimals.withUnit(zone.to(), problem.unit()));
  }
}
