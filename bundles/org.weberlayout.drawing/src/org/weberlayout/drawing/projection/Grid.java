package org.weberlayout.drawing.projection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;

/** The round values at which dragged things come to rest. */
public record Grid(BigDecimal step) {
  private static final BigDecimal FINEST = BigDecimal.ONE.movePointLeft(Limits.GEOMETRY_DECIMALS);

  public Grid {
    step = step.max(FINEST);
  }

  /** The least of these multiples of a power of ten that is at least so long. */
  public static BigDecimal roundLength(double least, int... multiples) {
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    for (int multiple : multiples) {
      if (decade.doubleValue() * multiple >= least * (1 - 1e-9)) {
        return decade.multiply(BigDecimal.valueOf(multiple));
      }
    }
    return decade.scaleByPowerOfTen(1);
  }

  public BigDecimal round(double value) {
    double largest = Limits.MAGNITUDE.doubleValue();
    BigDecimal bounded = BigDecimal.valueOf(Math.max(-largest, Math.min(largest, value)));
    return Decimals.canonical(bounded.divide(step, 0, RoundingMode.HALF_UP).multiply(step));
  }
}
