package org.weberlayout.drawing.projection;

import java.util.Arrays;
import java.util.function.Function;
import org.weberlayout.drawing.scene.Bounds;

/** Zooms a shop along its lines, and flattens it if need be, so that all of them stay in sight. */
public final class RowViewport extends Viewport {
  private static final double[] SPACINGS = {1, 0.85, 0.7, 0.6};
  private static final double LEAST_SPACING = 0.45;
  private static final int HALVINGS = 20;

  /** The shares of the frame's width at which true proportions are worth having. */
  private static final double[] WIDTH_SHARES = {1, 0.95, 0.9, 0.85, 0.8};

  public RowViewport(Function<Camera, Projection> projector, Extent extent, Bounds frame) {
    super(projector, extent, frame);
  }

  @Override
  double fittingScale(double across) {
    return Arrays.stream(WIDTH_SHARES)
        .map(share -> across * share)
        .filter(scale -> projection(camera(scale)).isToScale())
        .findFirst()
        .orElse(across);
  }

  /** Lines that fit the frame's height stay in its middle. */
  @Override
  double allowedPan(Bounds plan, double down) {
    return plan.height() <= frame().height()
        ? frame().centre().y() - plan.centre().y()
        : clamp(down, frame().bottom() - plan.bottom(), frame().top() - plan.top());
  }

  @Override
  double zoomShift(double pixels) {
    return 0;
  }

  /** Gives up spare room first, and true heights only then. */
  @Override
  Camera camera(double scale) {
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

  private boolean fits(Camera camera) {
    return projection(camera).bounds().height() <= frame().height();
  }
}
