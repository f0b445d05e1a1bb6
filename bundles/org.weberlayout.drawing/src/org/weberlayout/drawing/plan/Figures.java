package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;

/** Numbers, short enough for a drawing. */
public final class Figures {
  private static final int DIGITS = 10;

  private Figures() {}

  /** Drops decimals past the tenth digit; never a digit before the point. */
  public static String brief(BigDecimal value) {
    int whole = value.precision() - value.scale();
    int decimals = Math.min(value.scale(), Math.max(0, DIGITS - whole));
    return Decimals.plain(value.setScale(decimals, RoundingMode.HALF_UP));
  }

  /** {@code +12}, {@code −3.5} or {@code 0}. */
  public static String signed(BigDecimal value) {
    String sign = value.signum() > 0 ? "+" : value.signum() < 0 ? "−" : "";
    return sign + brief(value.abs());
  }

  /** {@code North, x = 12.5} or {@code (3, 4)}. */
  public static String place(Location at) {
    return at.line()
        .map(line -> line + ", x = " + brief(at.x()))
        .orElseGet(() -> "(" + brief(at.x()) + ", " + brief(at.y()) + ")");
  }
}
