package org.weberlayout.drawing.projection;

import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/**
 * Aims a camera at a plan through a frame. A shop zooms along its lines, and is flattened if need
 * be, so that all of them stay in sight.
 */
public record Viewport(Problem problem, Extent extent, Bounds frame) {
  private static final double FURTHEST = 0.25;
  private static final double NEAREST = 5_000;
  private static final double[] SPACINGS = {1, 0.85, 0.7, 0.6};
  private static final double LEAST_SPACING = 0.45;
  private static final int HALVINGS = 20;
  private static final double LEAST_SEEN = 60;

  /** The shares of the frame's width at which true proportions are worth having. */
  private static final double[] WIDTH_SHARES = {1, 0.95, 0.9, 0.85, 0.8};

  public Projection projection(Camera camera) {
    return Projection.legible(problem, extent, camera);
  }

  /** Shows the whole plan; or its top, if it has more lines than the frame has room for. */
  public Camera fit() {
    double across = (frame.width() - 2 * Projection.PADDING) / extent.width();
    if (!isOnLines()) {
      double upright = (frame.height() - 2 * Projection.PADDING) / extent.height();
      return centred(Camera.of(Math.min(across, upright), 0, 0));
    }
    for (double share : WIDTH_SHARES) {
      Camera camera = flattened(across * share);
      if (projection(camera).rows().orElseThrow().isToScale()) {
        return centred(camera);
      }
    }
    return centred(flattened(across));
  }

  /** Keeps what is under the pivot where it is. */
  public Camera zoom(Camera camera, double factor, Point pivot) {
    double fitted = fit().scale();
    double scale = clamp(camera.scale() * factor, fitted * FURTHEST, fitted * NEAREST);
    double growth = scale / camera.scale();
    double x = pivot.x() - (pivot.x() - camera.x()) * growth;
    double below = isOnLines() ? 0 : pivot.y() - camera.y() - Projection.PADDING;
    return at(scale, x, camera.y() + below * (1 - growth));
  }

  /** Never loses sight of the plan. Lines that fit the frame's height stay in its middle. */
  public Camera pan(Camera camera, double right, double down) {
    Bounds plan = projection(camera).bounds();
    Bounds inner = frame.grown(-LEAST_SEEN, -LEAST_SEEN);
    double x = clamp(right, inner.left() - plan.right(), inner.right() - plan.left());
    if (!isOnLines()) {
      return camera.panned(
          x, clamp(down, inner.top() - plan.bottom(), inner.bottom() - plan.top()));
    }
    if (fits(camera)) {
      return camera.panned(x, frame.centre().y() - plan.centre().y());
    }
    return camera.panned(x, clamp(down, frame.bottom() - plan.bottom(), frame.top() - plan.top()));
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
    double grown = isOnLines() ? 0 : extent.top() - before.extent.top();
    return at(camera.scale(), camera.x(), camera.y() - grown * camera.scale());
  }

  private Camera at(double scale, double x, double y) {
    Camera camera = isOnLines() ? flattened(scale) : Camera.of(scale, 0, 0);
    return pan(camera.panned(x, y), 0, 0);
  }

  /** Gives up spare room first, and true heights only then. */
  private Camera flattened(double scale) {
    for (double spacing : SPACINGS) {
      Camera camera = new Camera(scale, scale, spacing, 0, 0);
      if (fits(camera)) {
        return camera;
      }
    }
    double spacing = SPACINGS[SPACINGS.length - 1];
    double low = 0;
    double high = scale;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (fits(new Camera(scale, middle, spacing, 0, 0))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low > 0
        ? new Camera(scale, low, spacing, 0, 0)
        : new Camera(scale, high, LEAST_SPACING, 0, 0);
  }

  private boolean isOnLines() {
    return problem.site() instanceof LineSite;
  }

  private boolean fits(Camera camera) {
    return projection(camera).bounds().height() <= frame.height();
  }

  private Camera centred(Camera camera) {
    Bounds plan = projection(camera).bounds();
    double down = frame.top() + Math.max(0, frame.height() - plan.height()) / 2;
    return camera.panned(frame.centre().x() - plan.centre().x(), down);
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
