package org.weberlayout.drawing.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A rectangle in pixels; y grows downward. */
public record Bounds(double left, double top, double right, double bottom) {
  public static Bounds around(Point centre, double width, double height) {
    return new Bounds(centre.x(), centre.y(), centre.x(), centre.y()).grown(width / 2, height / 2);
  }

  public static Bounds between(Point one, Point other) {
    return new Bounds(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()),
        Math.max(one.y(), other.y()));
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  /** Clockwise from the top left. */
  public List<Point> corners() {
    return List.of(
        new Point(left, top),
        new Point(right, top),
        new Point(right, bottom),
        new Point(left, bottom));
  }

  /** The corners, and the first again. */
  public List<Point> ring() {
    return Stream.concat(corners().stream(), Stream.of(new Point(left, top))).toList();
  }

  /** Larger by these amounts on each side. */
  public Bounds grown(double x, double y) {
    return new Bounds(left - x, top - y, right + x, bottom + y);
  }

  public boolean contains(Point point) {
    return left <= point.x() && point.x() <= right && top <= point.y() && point.y() <= bottom;
  }

  public boolean contains(Bounds other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }

  /** Touching is not overlapping. */
  public boolean overlaps(Bounds other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  public Optional<Bounds> within(Bounds frame) {
    if (!overlaps(frame)) {
      return Optional.empty();
    }
    return Optional.of(between(frame.nearest(corners().get(0)), frame.nearest(corners().get(2))));
  }

  /** The point of this rectangle that is closest to the given one. */
  public Point nearest(Point point) {
    return new Point(
        Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
  }

  /** The two ends of what lies inside of a segment, or nothing (Liang and Barsky's method). */
  public List<Point> cut(Point from, Point to) {
    double[] speeds = {from.x() - to.x(), to.x() - from.x(), from.y() - to.y(), to.y() - from.y()};
    double[] margins = {from.x() - left, right - from.x(), from.y() - top, bottom - from.y()};
    double enters = 0;
    double leaves = 1;
    for (int side = 0; side < speeds.length; side++) {
      if (speeds[side] < 0) {
        enters = Math.max(enters, margins[side] / speeds[side]);
      } else if (speeds[side] > 0) {
        leaves = Math.min(leaves, margins[side] / speeds[side]);
      } else if (margins[side] < 0) {
        return List.of();
      }
    }
    if (enters >= leaves) {
      return List.of();
    }
    return List.of(from.towards(to, enters), leaves == 1 ? to : from.towards(to, leaves));
  }
}
