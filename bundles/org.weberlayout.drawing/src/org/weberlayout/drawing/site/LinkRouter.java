package org.weberlayout.drawing.site;

import java.util.List;
import java.util.Optional;
import org.weberlayout.drawing.projection.Row;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Curve;
import org.weberlayout.drawing.scene.Point;

/** The courses of links between bodies: curves that keep clear of rows, and otherwise straight. */
public final class LinkRouter {

  /** In pixels: links this long leave a body half way between its centre and their outermost. */
  private static final double FAN_SPAN = 220;

  private static final double LOWEST_ARC = 12;

  private static final double SHALLOWEST_END = 6;
  private static final double DEEPEST_END = 26;
  private static final double WIDEST_BOW = 70;
  private static final double NAME_HEIGHT = 14;
  private static final List<Double> LINK_BOWS = List.of(0.25, -0.2, 0.5);
  private static final double RULE_BOW = -0.35;
  private static final double MOVE_BOW = 0.15;
  private static final double RULE_ARC_SHARE = 0.8;

  private final double longest;

  /**
   * Arcs share out the room above a line.
   *
   * @param longest the pixels that the longest link spans
   */
  public LinkRouter(double longest) {

    this.longest = Math.max(longest, 2 * FAN_SPAN);
  }

  /**
   * Machines line up, so a straight link across one would hide among that one's own. It bows
   * instead, past the middles of the rectangles if it can, where their names are.
   */
  public Curve among(Body one, Body other, List<Bounds> rectangles) {
    Curve usual = between(one, other);
    Bounds reach = Bounds.between(usual.at(0), usual.at(1)).grown(WIDEST_BOW, WIDEST_BOW);
    List<Bounds> near =
        rectangles.stream()
            .filter(reach::overlaps)
            .filter(third -> !third.equals(one.bounds()) && !third.equals(other.bounds()))
            .toList();
    if (near.stream().allMatch(third -> third.cut(usual.at(0), usual.at(1)).isEmpty())) {
      return usual;
    }
    List<Bounds> middles =
        near.stream()
            .map(third -> Bounds.around(third.centre(), third.width() / 2, NAME_HEIGHT))
            .toList();
    return LINK_BOWS.stream()
        .map(share -> bowed(one, other, share))
        .filter(
            curve ->
                middles.stream()
                    .noneMatch(middle -> curve.points().stream().anyMatch(middle::contains)))
        .findFirst()
        .orElseGet(() -> bowed(one, other, LINK_BOWS.get(0)));
  }

  private Curve between(Body one, Body other) {
    Body upper = one.bounds().centre().y() <= other.bounds().centre().y() ? one : other;
    Body lower = upper == one ? other : one;
    Optional<Row> row = one.row().or(other::row);
    if (row.isPresent() && upper.bounds().bottom() < lower.bounds().top() - 1) {
      return crossing(one, other, upper == one);
    }

    if (row.isEmpty() || !row.equals(other.row().or(one::row))) {
      return Curve.straight(end(one, other.bounds().centre()), end(other, one.bounds().centre()));
    }
    return arc(one, other, row.get(), row.get().arcsAbove(), row.get().arcRoom());
  }

  /** The course of a rule, apart from that of a link between the same two. */
  public Curve ofRule(Body one, Body other) {
    return one.row()
        .filter(row -> one.row().equals(other.row()))
        .map(row -> arc(one, other, row, !row.arcsAbove(), row.labelRoom() * RULE_ARC_SHARE))
        .orElseGet(() -> bowed(one, other, RULE_BOW));
  }

  /** The way of an object. Two that change places take opposite sides. */
  public static Curve ofMove(Body from, Body to) {
    Point start = from.bounds().centre();
    Point finish = to.bounds().centre();
    int side = start.x() < finish.x() || start.x() == finish.x() && start.y() < finish.y() ? 1 : -1;
    if (from.row().isPresent() && from.row().equals(to.row())) {
      Row row = from.row().get();
      return new LinkRouter(Math.abs(finish.x() - start.x()))
          .arc(from, to, row, side > 0, row.labelRoom() * RULE_ARC_SHARE);
    }
    if (!from.bounds().overlaps(to.bounds())) {
      return bowed(from, to, side * MOVE_BOW);
    }
    // A short slide is shown along the top, clear of the name.
    double up = to.isMarker() ? 0 : to.bounds().height() / 3;
    return Curve.straight(
        new Point(start.x(), start.y() - up), new Point(finish.x(), finish.y() - up));
  }

  /**
   * A curve that parts from the straight course, and so from the links along it.
   *
   * @param share of the distance, by which it bows upward; negative for downward
   */
  private static Curve bowed(Body one, Body other, double share) {
    Point start = one.bounds().centre();
    Point finish = other.bounds().centre();
    double right = finish.x() - start.x();
    double down = finish.y() - start.y();
    double side = Math.signum(share) * (right < 0 || right == 0 && down < 0 ? -1 : 1);
    double bow = side * Math.min(Math.abs(share), WIDEST_BOW / Math.hypot(right, down));
    Point middle = start.towards(finish, 0.5);
    Point control = new Point(middle.x() + down * bow, middle.y() - right * bow);
    Point from = end(one, control);
    Point to = end(other, control);
    return Curve.cubic(from, from.towards(control, 2.0 / 3), to.towards(control, 2.0 / 3), to);
  }

  /** A link ends a little inside a rectangle, which leaves the middle to its name. */
  private static Point end(Body body, Point from) {
    Bounds bounds = body.bounds();
    double side = body.isRectangle() ? Math.min(bounds.width(), bounds.height()) : 0;
    double inset = Math.max(Math.min(SHALLOWEST_END, side / 4), Math.min(DEEPEST_END, side / 8));
    Bounds inner = bounds.grown(-inset, -inset);
    List<Point> inside = inner.contains(from) ? List.of() : inner.cut(from, bounds.centre());
    return !body.isMarker() && (body.isObject() || body.row().isPresent()) && !inside.isEmpty()
        ? inside.get(0)
        : bounds.centre();
  }

  /** Longer arcs rise higher, so that they nest. */
  private Curve arc(Body one, Body other, Row row, boolean above, double height) {
    Point from = port(one, other, above);
    Point to = port(other, one, above);
    double span = Math.abs(to.x() - from.x());
    double room = height - 7;
    double rise = LOWEST_ARC + (room - LOWEST_ARC) * Math.pow(span / longest, 0.7);
    double peak = row.centre() + (above ? -1 : 1) * (row.band() / 2 + rise);
    // A cubic reaches three quarters of the way to its handles.
    double handles = (peak - (from.y() + to.y()) / 8) * 4 / 3;
    return Curve.cubic(
        from,
        new Point(from.towards(to, 0.06).x(), handles),
        new Point(from.towards(to, 0.94).x(), handles),
        to);
  }

  private static Curve crossing(Body one, Body other, boolean downward) {
    Point from = port(one, other, !downward);
    Point to = port(other, one, downward);
    double middle = (from.y() + to.y()) / 2;
    return Curve.cubic(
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
}
