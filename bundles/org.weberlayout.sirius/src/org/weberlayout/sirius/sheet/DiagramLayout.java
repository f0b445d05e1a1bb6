package org.weberlayout.sirius.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Grid;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.site.Body;
import org.weberlayout.drawing.site.LinkRouter;
import org.weberlayout.drawing.site.SiteGeometry;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/**
 * Where everything is in the diagram: the plan as {@link SiteGeometry} projects it, with the status
 * above and the tray below. It follows from the text alone.
 */
public final class DiagramLayout {
  /** The height of a line. */
  private static final int BAND = 44;

  /** The size of what has none: a point, or an object of the plane. */
  private static final int MARK = 20;

  private static final int WIDEST_NAME = 200;
  private static final int STATUS_HEIGHT = 48;
  private static final int GAP = 24;
  private static final int RIM = 7;
  private static final int ROOM_FOR_NAME = 110;
  private static final int TRAY_ARC_ROOM = 76;
  private static final int NARROWEST = 640;
  private static final int SHORTEST_SCALE_BAR = 30;

  /** More objects have more links, which need more height to stay apart. */
  private static final double OBJECTS_FOR_USUAL_SPACING = 9;

  private final Problem problem;
  private final SiteGeometry geometry;
  private final Projection projection;
  private final int left;
  private final int width;
  private final Map<String, PixelBox> boxes = new HashMap<>();
  private final PixelBox tray;

  public DiagramLayout(StatementIndex statements) {
    problem = DraftProblem.of(statements);
    geometry = SiteGeometry.of(problem);
    Placement placement = placement(statements);
    Extent extent = extent(statements, placement);
    double scale = DiagramScale.of(problem, extent);
    int names =
        statements.lines().stream()
            .mapToInt(line -> LabelOffsets.widthOf(line.name()))
            .max()
            .orElse(0);
    left = GAP + Math.min(WIDEST_NAME, names);
    width = (int) Math.max(NARROWEST, Math.round(extent.width() * scale));
    double spacing = Math.max(1, Math.min(2, problem.objects().size() / OBJECTS_FOR_USUAL_SPACING));
    Camera camera =
        new Camera(scale, scale, spacing, left - extent.left() * scale, STATUS_HEIGHT + 2 * GAP);
    projection = geometry.projection(extent, camera, Projection.Mode.EDITABLE);
    for (Row row : projection.rows()) {
      double end = projection.pixelX(row.line().length().doubleValue());
      boxes.put(row.line().name(), band(row, projection.pixelX(0), end));
    }
    geometry.bodies(placement, projection).forEach((name, body) -> boxes.put(name, box(body)));
    int lowest =
        boxes.values().stream()
            .mapToInt(PixelBox::bottom)
            .reduce((int) projection.bounds().bottom() - GAP, Math::max);
    tray =
        fillTray(
            statements.declared().stream()
                .filter(each -> !each.is("route") && !boxes.containsKey(each.name()))
                .toList(),
            lowest + 2 * GAP);
  }

  public double scale() {
    return projection.scale();
  }

  /** The least step of a drag: the first power of ten that can be seen. */
  public Grid grid() {
    return new Grid(Grid.roundLength(1 / scale(), 1));
  }

  /** The box of a line, zone, region, point or object, or of a bounded plane. */
  public PixelBox boxOf(ParsedStatement statement) {
    return statement.is("plane")
        ? geometry.boundary().map(projection::pixels).map(PixelBox::of).orElse(tray)
        : boxes.get(statement.name());
  }

  /** The box of an object at a location that need not be the text's. */
  public PixelBox boxOf(ParsedStatement object, Location at) {
    return box(geometry.body(object(object), at, projection));
  }

  /** On a line, a clearance holds along the line alone. */
  public PixelBox clearanceAround(PixelBox object, BigDecimal distance) {
    double margin = DraftProblem.bounded(distance).doubleValue() * scale();
    boolean isPlaced = !tray.holdsCentreOf(object);
    return PixelBox.of(
        object
            .bounds()
            .grown(
                isPlaced ? margin : RIM, isPlaced && projection.rows().isEmpty() ? margin : RIM));
  }

  public PixelBox status() {
    return new PixelBox(left, GAP / 2, Math.min(width, 2 * NARROWEST), STATUS_HEIGHT);
  }

  public PixelBox tray() {
    return tray;
  }

  public PixelBox scaleBar() {
    int length = (int) Math.round(scaleBarLength().doubleValue() * scale());
    return new PixelBox(left, tray.bottom() + GAP, length, PixelBox.THINNEST);
  }

  public BigDecimal scaleBarLength() {
    return Grid.roundLength(SHORTEST_SCALE_BAR / scale(), 1);
  }

  /** A length of one significant digit, which is drawn about this long. */
  public BigDecimal roundLength(int pixels) {
    return shifted(BigDecimal.ZERO, pixels).round(new MathContext(1)).max(grid().step());
  }

  public int pixelX(double x) {
    return PixelBox.round(projection.pixelX(x));
  }

  public int pixelY(double y) {
    return PixelBox.round(projection.pixelY(y));
  }

  /** The course of a link from one box to another, both ends included. */
  public List<Pixel> route(PixelBox from, PixelBox to) {
    return route(from, to, rectangles());
  }

  /** The same among these {@link #rectangles}. */
  public List<Pixel> route(PixelBox from, PixelBox to, List<PixelBox> rectangles) {
    List<Bounds> others = rectangles.stream().map(PixelBox::bounds).toList();
    return pixels(new LinkRouter(tray.width()).among(end(from), end(to), others));
  }

  /** Objects may touch here, so links end inside them. */
  public boolean isFloor() {
    return geometry.objectsTurn();
  }

  /** The boxes of the objects that stand on a floor; none on other sites. */
  public List<PixelBox> rectangles(Function<String, PixelBox> boxOfName) {
    return problem.objects().stream()
        .filter(object -> isFloor())
        .map(object -> boxOfName.apply(object.name()))
        .filter(box -> box != null && !tray.holdsCentreOf(box))
        .toList();
  }

  /** The same for a rule, apart from a link between the two. */
  public List<Pixel> ruleRoute(PixelBox from, PixelBox to) {
    return pixels(new LinkRouter(tray.width()).ofRule(end(from), end(to)));
  }

  BigDecimal x(int pixel) {
    return grid().round(projection.planX(pixel));
  }

  BigDecimal y(int pixel) {
    return grid().round(projection.planY(pixel));
  }

  /** The value after a drag by so many pixels, on the grid. Without a drag it stays exact. */
  BigDecimal shifted(BigDecimal value, double pixels) {
    return pixels == 0 ? value : grid().round(value.doubleValue() + pixels / scale());
  }

  /** Where an object in this box would stand. */
  Location locationOf(PixelBox box) {
    return projection.location(box.bounds().centre(), grid());
  }

  Optional<Line> lineNearest(PixelBox box) {
    return projection.rowNearest(box.centreY()).map(Row::line);
  }

  /** With a stand-in for a length that is missing. */
  LayoutObject object(ParsedStatement statement) {
    return problem.object(statement.name()).orElseGet(() -> LayoutObject.onPlane(statement.name()));
  }

  /** Links along the lowest of several lines, and within the tray, have room below. */
  boolean hasRoomBelow(PixelBox box) {
    return end(box).row().filter(row -> !row.arcsAbove()).isPresent();
  }

  /** No object covers any of it. */
  boolean isFree(PixelBox area) {
    return problem.objects().stream()
        .map(object -> boxes.get(object.name()))
        .noneMatch(box -> box != null && box.overlaps(area));
  }

  List<PixelBox> rectangles() {
    return rectangles(boxes::get);
  }

  /** Objects count only where nothing else marks out the site, so that a drag keeps the scale. */
  private Extent extent(StatementIndex statements, Placement placement) {
    Extent fixed = geometry.extent(Placement.EMPTY);
    if (geometry.boundary().isPresent() || !statements.lines().isEmpty() || placement.isEmpty()) {
      return fixed;
    }
    boolean bare = problem.site().names().isEmpty() && problem.points().size() < 2;
    boolean sized = !geometry.handles().isEmpty();
    return sized
        ? fixed.union(geometry.extent(placement))
        : bare ? geometry.extent(placement) : fixed;
  }

  private Placement placement(StatementIndex statements) {
    Map<String, Location> locations = new HashMap<>();
    for (LayoutObject object : problem.objects()) {
      statements
          .named(object.name())
          .flatMap(statements::locationOf)
          .map(
              at ->
                  new Location(
                      at.line(),
                      DraftProblem.bounded(at.x()),
                      DraftProblem.bounded(at.y()),
                      at.angle()))
          .ifPresent(at -> locations.put(object.name(), at));
    }
    return new Placement(locations);
  }

  /** A box as the end of a link. Each row of the tray counts as a line. */
  private Body end(PixelBox box) {
    Line none = new Line("", BigDecimal.ONE, BigDecimal.ZERO);
    Optional<Row> row =
        tray.holdsCentreOf(box)
            ? Optional.of(new Row(none, box.centreY(), BAND, 0, TRAY_ARC_ROOM - GAP / 2, false))
            : projection
                .rowNearest(box.centreY())
                .filter(near -> Math.abs(near.centre() - box.centreY()) < 2);
    return new Body(
        "",
        row.isPresent() || isFloor() ? Body.Kind.OBJECT : Body.Kind.POINT,
        Role.OBJECT,
        box.bounds(),
        row,
        "");
  }

  private PixelBox fillTray(List<ParsedStatement> waiting, int trayTop) {
    Location origin = Location.at(BigDecimal.ZERO, BigDecimal.ZERO);
    List<Body> bodies =
        waiting.stream().map(each -> geometry.body(object(each), origin, projection)).toList();
    int rowHeight = bodies.stream().mapToInt(body -> box(body).height()).reduce(MARK, Math::max);
    int x = GAP;
    int y = trayTop + GAP / 2;
    int trayWidth = width;
    for (Body body : bodies) {
      PixelBox size = box(body);
      int room = (body.isMarker() ? ROOM_FOR_NAME : size.width()) + GAP;
      if (x > GAP && x + room > width) {
        x = GAP;
        y += rowHeight + 2 * GAP;
      }
      boxes.put(body.name(), size.moved(left + x - size.x(), y + rowHeight / 2 - size.centreY()));
      x += room;
      trayWidth = Math.max(trayWidth, x);
    }
    int roomForLinks = waiting.size() > 1 ? TRAY_ARC_ROOM : 0;
    return new PixelBox(left, trayTop, trayWidth, y + rowHeight + GAP / 2 + roomForLinks - trayTop);
  }

  private static List<Pixel> pixels(Curve curve) {
    return curve.points().stream()
        .map(bend -> new Pixel(PixelBox.round(bend.x()), PixelBox.round(bend.y())))
        .toList();
  }

  private static PixelBox box(Body body) {
    Bounds bounds = body.bounds();
    if (body.kind() == Body.Kind.ZONE && body.row().isPresent()) {
      return band(body.row().get(), bounds.left(), bounds.right());
    }
    return PixelBox.of(body.isMarker() ? Bounds.around(bounds.centre(), MARK, MARK) : bounds);
  }

  private static PixelBox band(Row row, double from, double to) {
    return PixelBox.of(new Bounds(from, row.centre(), to, row.centre()).grown(0, BAND / 2));
  }
}
