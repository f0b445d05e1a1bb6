package org.weberlayout.drawing.projection;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/** Turns a plan's coordinates into pixels, and back. The plan's y grows upward. */
public final class Projection {
  /** Pixels kept free around a plan, for the markers and labels on its edge. */
  public static final double PADDING = 22;

  private final Extent extent;
  private final Camera camera;
  private final Optional<Rows> rows;

  private Projection(Problem problem, Extent extent, Camera camera, boolean exact) {
    this.extent = extent;
    this.camera = camera;
    rows =
        problem.site() instanceof LineSite shop
            ? Optional.of(new Rows(problem, shop, extent, camera, exact))
            : Optional.empty();
  }

  /** For the eye: lines may move apart or closer. */
  public static Projection legible(Problem problem, Extent extent, Camera camera) {
    return new Projection(problem, extent, camera, false);
  }

  /** For CAD: one scale in both directions, whatever it looks like. */
  public static Projection exact(Problem problem, Extent extent, Camera camera) {
    return new Projection(problem, extent, camera, true);
  }

  public double scale() {
    return camera.scale();
  }

  /** Empty on the plane. */
  public Optional<Rows> rows() {
    return rows;
  }

  public double pixelX(double x) {
    return camera.x() + x * camera.scale();
  }

  public double pixelY(double y) {
    return rows.isPresent()
        ? rows.get().pixel(y)
        : camera.y() + PADDING + (extent.top() - y) * camera.scale();
  }

  public Point pixel(BigDecimal x, BigDecimal y) {
    return new Point(pixelX(x.doubleValue()), pixelY(y.doubleValue()));
  }

  /** The centre of an object that stands there. */
  public Point pixel(Location at) {
    Point point = pixel(at.x(), at.y());
    return rows.flatMap(all -> at.line().flatMap(all::of))
        .map(row -> new Point(point.x(), row.centre()))
        .orElse(point);
  }

  public double planX(double pixel) {
    return (pixel - camera.x()) / camera.scale();
  }

  /** Meaningful on the plane and in an exact projection. */
  public double planY(double pixel) {
    return extent.top() - (pixel - pixelY(extent.top())) / camera.scale();
  }

  /** The pixels that the whole plan takes, with its padding. */
  public Bounds bounds() {
    double bottom = rows.map(Rows::bottom).orElseGet(() -> pixelY(extent.bottom()) + PADDING);
    return new Bounds(
        pixelX(extent.left()) - PADDING, camera.y(), pixelX(extent.right()) + PADDING, bottom);
  }

  /** The least of 1, 2, 5, 10, 20 … and their tenths that is at least so many pixels long. */
  public BigDecimal roundLength(double pixels) {
    double least = pixels / camera.scale();
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    for (int multiple : new int[] {1, 2, 5}) {
      if (decade.doubleValue() * multiple >= least) {
        return decade.multiply(BigDecimal.valueOf(multiple));
      }
    }
    return decade.scaleByPowerOfTen(1);
  }
}
