package org.weberlayout.drawing.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A finished drawing in pixels that any toolkit or file format can show.
 *
 * @param shapes from the back to the front
 */
public record Scene(double width, double height, List<Shape> shapes, List<HitArea> targets) {
  private static final double REACH = 4;

  public void paint(Painter painter) {
    shapes.forEach(shape -> shape.paint(painter));
  }

  /** What lies under or just beside the point: the nearest first, and then the smallest. */
  public List<HitArea> targetsAt(Point point) {
    return targets.stream()
        .filter(target -> target.bounds().grown(REACH, REACH).contains(point))
        .sorted(
            Comparator.comparingDouble((HitArea target) -> distance(target.bounds(), point))
                .thenComparingDouble(target -> target.bounds().width() * target.bounds().height()))
        .toList();
  }

  public Optional<HitArea> target(String name) {
    return targets.stream().filter(target -> target.name().equals(name)).findFirst();
  }

  private static double distance(Bounds bounds, Point point) {
    Point nearest = bounds.nearest(point);
    return Math.hypot(nearest.x() - point.x(), nearest.y() - point.y());
  }
}
