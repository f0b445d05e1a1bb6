package org.weberlayout.drawing.projection;

import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;

/** Aims a camera at a plan through a frame. */
public record Viewport(Problem problem, Extent extent, Bounds frame) {
  private static final double FURTHEST = 0.25;
  private static final double NEAREST = 5_000;
  private static final double SHRINK = 0.96;
  private static final double TIGHT_SPACING = 0.6;
  private static final double LEAST_SCALE_SHARE = 0.3;
  private static final double LEAST_SEEN = 60;

  public Projection projection(Camera camera) {
    return Projection.legible(problem, extent, camera);
  }

  /** Shows the whole plan; or its top, if it has more lines than the frame has room for. */
  public Camera fit() {
    double across = (frame.width() - 2 * Projection.PADDING) / extent.width();
    if (!(problem.site() instanceof LineSite)) {
      double upright = (frame.height() - 2 * Projection.PADDING) / extent.height();
      return centred(Math.min(across, upright), 1);
    }
    for (double spacing = 1; spacing > TIGHT_SPACING; spacing *= SHRINK) {
      if (fits(across, spacing)) {
        return centred(across, spacing);
      }
    }
    for (double share = 1; share > LEAST_SCALE_SHARE; share *= SHRINK) {
      if (fits(across * share, 0)) {
        return centred(across * share, Rows.LEAST_SPACING);
      }
    }
    return centred(across, Rows.LEAST_SPACING);
  }

  /** Keeps what is under the pivot where it is. */
  public Camera zoom(Camera camera, double factor, Point pivot) {
    double fitted = fit().scale();
    double scale = clamp(camera.scale() * factor, fitted * FURTHEST, fitted * NEAREST);
    double growth = scale / camera.scale();
    double x = pivot.x() - (pivot.x() - camera.x()) * growth;
    Camera zoomed = new Camera(scale, camera.spacing() * growth, x, camera.y());
    Bounds before = projection(camera).bounds();
    Bounds after = projection(zoomed).bounds();
    boolean plane = !(problem.site() instanceof LineSite);
    double taller = plane ? growth : after.height() / before.height();
    double top = before.top() + (plane ? Projection.PADDING : 0);
    return pan(zoomed, 0, (pivot.y() - top) * (1 - taller));
  }

  /** Never loses sight of the plan. Lines that fit the frame's height stay inside it. */
  public Camera pan(Camera camera, double right, double down) {
    Bounds plan = projection(camera).bounds();
    double x =
        clamp(
            right,
            frame.left() + LEAST_SEEN - plan.right(),
            frame.right() - LEAST_SEEN - plan.left());
    if (problem.site() instanceof LineSite) {
      double toTop = frame.top() - plan.top();
      double toBottom = frame.bottom() - plan.bottom();
      return camera.panned(x, clamp(down, Math.min(toTop, toBottom), Math.max(toTop, toBottom)));
    }
    double highest = frame.top() + LEAST_SEEN - plan.bottom();
    return camera.panned(x, clamp(down, highest, frame.bottom() - LEAST_SEEN - plan.top()));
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
    double grown = problem.site() instanceof LineSite ? 0 : extent.top() - before.extent.top();
    return pan(camera.panned(0, -grown * camera.scale()), 0, 0);
  }

  private boolean fits(double scale, double spacing) {
    return projection(new Camera(scale, spacing, 0, 0)).bounds().height() <= frame.height();
  }

  private Camera centred(double scale, double spacing) {
    Camera camera = new Camera(scale, spacing, 0, 0);
    Bounds plan = projection(camera).bounds();
    double down = frame.top() + Math.max(0, frame.height() - plan.height()) / 2;
    return camera.panned(frame.centre().x() - plan.centre().x(), down);
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
