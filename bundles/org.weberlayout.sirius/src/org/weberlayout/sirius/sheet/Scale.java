package org.weberlayout.sirius.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;

/** Pixels for each unit of length. It moves in round steps, so that small edits leave it alone. */
public record Scale(double pixelsPerUnit) {
  private static final double[] STEPS = {8, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1};

  /** Keeps logarithms of exact powers of ten on the right side of a whole number. */
  private static final double NUDGE = 1e-9;

  /** Far outside any drawing, and far from overflow. */
  private static final double FARTHEST = 1e6;

  private static final double FINEST_GRID_PIXELS = 1;

  static Scale atMost(double pixelsPerUnit) {
    double power = Math.pow(10, Math.floor(Math.log10(pixelsPerUnit) + NUDGE));
    for (double step : STEPS) {
      if (step * power <= pixelsPerUnit * (1 + NUDGE)) {
        return new Scale(step * power);
      }
    }
    return new Scale(power);
  }

  public int pixels(double length) {
    return (int) Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, length * pixelsPerUnit)));
  }

  /** The least step of a drag: the first power of ten that can be seen. */
  public BigDecimal grid() {
    return powerOfTenFrom(FINEST_GRID_PIXELS);
  }

  /** The value after a drag by so many pixels, on the grid. Without a drag it stays exact. */
  BigDecimal shifted(BigDecimal value, double pixels) {
    return pixels == 0 ? value : round(value.doubleValue() + pixels / pixelsPerUnit);
  }

  BigDecimal round(double value) {
    return Decimals.canonical(
        BigDecimal.valueOf(value).setScale(grid().scale(), RoundingMode.HALF_UP));
  }

  /** The least power of ten that is drawn at least this long. */
  BigDecimal powerOfTenFrom(double pixels) {
    int exponent = (int) Math.ceil(Math.log10(pixels / pixelsPerUnit) - NUDGE);
    return BigDecimal.ONE.scaleByPowerOfTen(Math.max(-Limits.GEOMETRY_DECIMALS, exponent));
  }
}
