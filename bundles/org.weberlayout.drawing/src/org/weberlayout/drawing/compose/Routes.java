package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.drawing.projection.Rows;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/** The course of a link between two bodies on or beside lines. */
final class Routes {
  private static final int SEGMENTS = 24;

  /** An arc of this many pixels from end to end takes half the room. */
  private static final double HALF_HEIGHT_SPAN = 110;

  private Routes() {}

  static List<Point> between(Body one, Body other, Rows rows) {
    Body upper = one.bounds().centre().y() <= other.bounds().centre().y() ? one : other;
    Body lower = upper == one ? other : one;
    if (upper.bounds().bottom() < lower.bounds().top() - 1) {
      return crossing(upper, lower);
    }
    if (one.row().isPresent() && other.row().isPresent() && !one.row().equals(other.row())) {
      return List.of(one.bounds().centre(), other.bounds().centre());
    }
    boolean above = one.row().or(other::row).map(Rows.Row::arcsAbove).orElse(true);
    return arc(one, other, above, rows.room());
  }

  /** Longer arcs rise higher, so that they nest. */
  private static List<Point> arc(Body one, Body other, boolean above, double room) {
    Point from = port(one, other, above);
    Point to = port(other, one, above);
    double span = Math.abs(to.x() - from.x());
    double rise = (above ? -1 : 1) * (room - 4) * (span + 25) / (span + 25 + HALF_HEIGHT_SPAN);
    double edge = above ? Math.min(from.y(), to.y()) : Math.max(from.y(), to.y());
    // A cubic reaches three quarters of the way to its handles.
    double handles = (edge + rise - (from.y() + to.y()) / 8) * 4 / 3;
    return cubic(
        from,
        new Point(from.towards(to, 0.1).x(), handles),
        new Point(from.towards(to, 0.9).x(), handles),
        to);
  }

  private static List<Point> crossing(Body upper, Body lower) {
    Point from = port(upper, lower, false);
    Point to = port(lower, upper, true);
    double middle = (from.y() + to.y()) / 2;
    return cubic(
        from,
        upper.isMarker() ? from.towards(to, 0.3) : new Point(from.x(), middle),
        lower.isMarker() ? to.towards(from, 0.3) : new Point(to.x(), middle),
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
    double nearness = 2 * HALF_HEIGHT_SPAN / (Math.abs(away) + 2 * HALF_HEIGHT_SPAN);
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
