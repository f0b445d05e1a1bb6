package org.weberlayout.drawing.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** An open line through two or more points that lie about evenly apart. */
public record Curve(List<Point> points) {
  private static final int SEGMENTS = 24;
  private static final double BARB_ANGLE = 0.45;

  public static Curve straight(Point from, Point to) {
    return new Curve(List.of(from, to));
  }

  /** A Bézier curve. */
  public static Curve cubic(Point from, Point leaving, Point arriving, Point to) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= SEGMENTS; i++) {
      double share = (double) i / SEGMENTS;
      Point middle = leaving.towards(arriving, share);
      Point early = from.towards(leaving, share).towards(middle, share);
      points.add(early.towards(middle.towards(arriving.towards(to, share), share), share));
    }
    return new Curve(points);
  }

  /** From 0 for its start to 1 for its end. */
  public Point at(double share) {
    double steps = share * (points.size() - 1);
    return share == 1
        ? points.get((int) steps)
        : points.get((int) steps).towards(points.get((int) steps + 1), steps % 1);
  }

  /** Places for a label, the middle first. */
  public List<Point> labelSpots() {
    return DoubleStream.of(0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74).mapToObj(this::at).toList();
  }

  /** The barbs and the tip of an arrowhead that points along the curve. */
  public List<Point> arrowhead(double share, double size) {
    Point tip = at(share);
    Point behind = at(share - 0.02);
    double back = Math.atan2(behind.y() - tip.y(), behind.x() - tip.x());
    return List.of(barb(tip, back - BARB_ANGLE, size), tip, barb(tip, back + BARB_ANGLE, size));
  }

  private static Point barb(Point tip, double angle, double size) {
    return new Point(tip.x() + size * Math.cos(angle), tip.y() + size * Math.sin(angle));
  }
}
