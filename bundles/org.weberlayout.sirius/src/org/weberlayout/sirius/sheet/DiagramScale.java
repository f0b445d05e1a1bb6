package org.weberlayout.sirius.sheet;

import java.util.Arrays;
import org.weberlayout.core.model.Problem;
import org.weberlayout.drawing.projection.Extent;

/**
 * Picks the pixels for a unit of length. They move in round steps, which small edits leave alone.
 */
final class DiagramScale {
  private static final double[] STEPS = {8, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1};
  private static final double WANTED_WIDTH = 900;
  private static final double WANTED_HEIGHT = 560;
  private static final double LARGEST_SIDE = 20_000;
  private static final double OF_A_BLANK_SITE = 40;

  /** Room for a name in an object of middling length. */
  private static final double WANTED_OBJECT = 72;

  /** Keeps logarithms of exact powers of ten on the right side of a whole number. */
  private static final double NUDGE = 1e-9;

  private DiagramScale() {}

  static double of(Problem problem, Extent extent) {
    double[] lengths =
        problem.objects().stream()
            .mapToDouble(object -> object.length().doubleValue())
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    double fitting = Math.min(WANTED_WIDTH / extent.width(), WANTED_HEIGHT / extent.height());
    double legible = lengths.length == 0 ? 0 : WANTED_OBJECT / lengths[lengths.length / 2];
    double largest = LARGEST_SIDE / Math.max(extent.width(), extent.height());
    double wanted = Math.max(fitting, Math.min(legible, largest)) * (1 + NUDGE);
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    return extent.equals(Extent.BLANK) && problem.site().names().isEmpty()
        ? OF_A_BLANK_SITE
        : power * Arrays.stream(STEPS).filter(step -> step * power <= wanted).findFirst().orElse(1);
  }
}
