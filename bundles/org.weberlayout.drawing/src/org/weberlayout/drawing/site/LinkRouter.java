package org.weberlayout.drawing.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/** The courses of links between bodies: curves that keep clear of rows, and otherwise straight. */
public final class LinkRouter {
  private static final int SEGMENTS = 24;

  /** In pixels: links this long leave a body half way between its centre and their outermost. */
  private static final double FAN_SPAN = 220;

  private static final double LOWEST_ARC = 12;

  private static final double DEEPEST_END = 6;
  private static final double WIDEST_BOW = 70;

  private final double longest;

  /**
   * Arcs share out the room above a line.
   *
   * @param longest the pixels that the longest link spans
   */
  public LinkRouter(double longest) {

    this.longest = Math.max(longest, 2 * FAN_SPAN);
  }

  public List<Point> between(Body one, Body other) {
    Body upper = one.bounds().centre().y() <= other.bounds().centre().y() ? one : other;
    Body lower = upper == one ? other : one;
    Optional<Row> row = one.row().or(other::row);
    if (row.isPresent() && upper.bounds().bottom() < lower.bounds().top() - 1) {
      return crossing(one, other, upper == one);
    }

    if (row.isEmpty() || !row.equals(other.row().or(one::row))) {
      return List.of(end(one, other.bounds().centre()), end(other, one.bounds().centre()));
    }
    return arc(one, other, row.get());
  }

  /**
   * A curve that parts from the straight course, and so from the links along it.
   *
   * @param share of the distance, by which it bows to the left; negative for the right
   */
  public static List<Point> bowed(Body one, Body other, double share) {
    Point start = one.bounds().centre();
    Point finish = other.bounds().centre();
    double right = finish.x() - start.x();
    double down = finish.y() - start.y();
    double bow =
        Math.signum(share) * Math.min(Math.abs(share), WIDEST_BOW / Math.hypot(right, down));
    Point middle = start.towards(finish, 0.5);
    Point control = new Point(middle.x() + down * bow, middle.y() - right * bow);
    Point from = end(one, control);
    Point to = end(other, control);
    return cubic(from, from.towards(control, 2.0 / 3), to.towards(control, 2.0 / 3), to);
  }

  /** A link ends just inside a rectangle, which leaves the middle to its name. */
  private static Point end(Body body, Point from) {
    Bounds bounds = body.bounds();
    double inset = Math.min(DEEPEST_END, Math.min(bounds.width(), bounds.height()) / 4);
    List<Point> inside = bounds.grown(-inset, -inset).cut(from, bounds.centre());
    return body.isRectangle() && !inside.isEmpty() ? inside.get(0) : bounds.centre();
  }

  /** Longer arcs rise higher, so that they nest. */
  private List<Point> arc(Body one, Body other, Row row) {
    Point from = port(one, other, row.arcsAbove());
    Point to = port(other, one, row.arcsAbove());
    double span = Math.abs(to.x() - from.x());
    double room = row.arcRoom() - 7;
    double rise = LOWEST_ARC + (room - LOWEST_ARC) * Math.pow(span / longest, 0.7);
    double peak = row.centre() + (row.arcsAbove() ? -1 : 1) * (row.band() / 2 + rise);
    // A cubic reaches three quarters of the way to its handles.
    double handles = (peak - (from.y() + to.y()) / 8) * 4 / 3;
    return cubic(
        from,
        new Point(from.towards(to, 0.06).x(), handles),
        new Point(from.towards(to, 0.94).x(), handles),
        to);
  }

  private static List<Point> crossing(Body one, Body other, boolean downward) {
    Point from = port(one, other, !downward);
    Point to = port(other, one, downward);
    double middle = (from.y() + to.y()) / 2;
    return cubic(
        from,
        one.isMarker() ? from.towards(to, 0.3) : new Point(from.x(), middle),
        other.isMarker() ? to.towards(from, 0.3) : new Point(to.x(), middle),
        to);
  }

  /** Links fan out along the edge, the nearest outermost, so that they do not cross there. */
  private static Point port(Body body, Body partner, boolean top) {
    Bounds bounds = body.bounds();
    if (body.isMarker()) {
      return bounds.centre();
    }
    double away = partner.bounds().centre().x() - bounds.centre().x();
    double lean = Math.min(Math.abs(away) / 2, bounds.width() * 0.3);
    double nearness = FAN_SPAN / (Math.abs(away) + FAN_SPAN);
    return new Point(
        bounds.centre().x() + Math.signum(away) * lean * nearness,
        top ? bounds.top() : bounds.bottom());
  }

  private static List<Point> cubic(Point from, Point leaving, Point arriving, Point to) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= SEGMENTS; i++) {
      double share = (double) i / SEGMENTS;
      Point middle = leaving.towards(arriving, share);
      Point early = from.towards(leaving, share).towards(middle, share);
      points.add(early.towards(middle.towards(arriving.towards(to, share), share), share));
    }
    return points;
  }
}
