package org.weberlayout.drawing.projection;

import java.util.function.Function;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/** Aims a camera at a plan through a frame. */
public sealed class Viewport permits RowViewport {
  private static final double FURTHEST = 0.25;
  private static final double NEAREST = 5_000;

  private static final double LEAST_SEEN = 60;

  private final Function<Camera, Projection> projector;
  private final Extent extent;
  private final Bounds frame;

  public Viewport(Function<Camera, Projection> projector, Extent extent, Bounds frame) {
    this.projector = projector;
    this.extent = extent;
    this.frame = frame;
  }

  public Bounds frame() {
    return frame;
  }

  public Projection projection(Camera camera) {
    return projector.apply(camera);
  }

  /** Shows the whole plan; or its top, if it has more lines than the frame has room for. */
  public Camera fit() {
    double across = (frame.width() - 2 * Projection.PADDING) / extent.width();
    Camera camera = camera(fittingScale(across));
    Bounds plan = projection(camera).bounds();
    double down = frame.top() + Math.max(0, frame.height() - plan.height()) / 2;
    return camera.panned(frame.centre().x() - plan.centre().x(), down);
  }

  /** Keeps what is under the pivot where it is. */
  public Camera zoom(Camera camera, double factor, Point pivot) {
    double fitted = fit().scale();
    double scale = clamp(camera.scale() * factor, fitted * FURTHEST, fitted * NEAREST);
    double growth = scale / camera.scale();
    double x = pivot.x() - (pivot.x() - camera.x()) * growth;
    double below = pivot.y() - camera.y() - Projection.PADDING;
    return at(scale, x, camera.y() + zoomShift(below * (1 - growth)));
  }

  /** Never loses sight of the plan. */
  public Camera pan(Camera camera, double right, double down) {
    Bounds plan = projection(camera).bounds();
    Bounds inner = frame.grown(-LEAST_SEEN, -LEAST_SEEN);
    double x = clamp(right, inner.left() - plan.right(), inner.right() - plan.left());
    return camera.panned(x, allowedPan(plan, down));
  }

  /** Brings a pixel that lies outside the frame to its middle. */
  public Camera reveal(Camera camera, Point pixel) {
    Point nearest = frame.nearest(pixel);
    return pan(
        camera,
        nearest.x() == pixel.x() ? 0 : frame.centre().x() - pixel.x(),
        nearest.y() == pixel.y() ? 0 : frame.centre().y() - pixel.y());
  }

  /** Keeps a camera's view steady when the plan or the frame has changed under it. */
  public Camera takeOver(Camera camera, Viewport before) {
    // After a change of unit, the old scale would be useless, or beyond what can be drawn.
    double zoom = camera.scale() / fit().scale();
    if (zoom < FURTHEST / 4 || zoom > NEAREST * 4) {
      return fit();
    }
    double grown = extent.top() - before.extent.top();
    return at(camera.scale(), camera.x(), camera.y() - zoomShift(grown * camera.scale()));
  }

  Camera camera(double scale) {
    return Camera.of(scale, 0, 0);
  }

  /** Given the scale at which the plan fills the frame's width. */
  double fittingScale(double across) {
    return Math.min(across, (frame.height() - 2 * Projection.PADDING) / extent.height());
  }

  double allowedPan(Bounds plan, double down) {
    return clamp(
        down, frame.top() + LEAST_SEEN - plan.bottom(), frame.bottom() - LEAST_SEEN - plan.top());
  }

  /** How far the camera moves down, given what a zoom in both directions would need. */
  double zoomShift(double pixels) {
    return pixels;
  }

  private Camera at(double scale, double x, double y) {
    return pan(camera(scale).panned(x, y), 0, 0);
  }

  static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
