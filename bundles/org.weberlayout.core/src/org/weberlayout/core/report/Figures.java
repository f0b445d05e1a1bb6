package org.weberlayout.core.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;

/** Numbers as a person is shown them. Files and JSON hold every digit. */
public final class Figures {
  private static final int DIGITS = 10;
  private static final BigDecimal LEAST_GAP = new BigDecimal("0.00001");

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

  /** {@code 2.5%}, or {@code under 0.001%} for what only rounding leaves. */
  public static String gap(BigDecimal fraction) {
    boolean tiny = fraction.signum() > 0 && fraction.compareTo(LEAST_GAP) < 0;
    return tiny ? "under " + Decimals.percent(LEAST_GAP) : Decimals.percent(fraction);
  }

  /** {@code cost 801, bound 790, gap 1.37%}. */
  public static String costAndBound(BigDecimal cost, BigDecimal bound) {
    BigDecimal gap = Decimals.fraction(cost.subtract(bound), cost);
    return "cost " + brief(cost) + ", bound " + brief(bound) + ", gap " + gap(gap);
  }

  /** {@code North, x = 12.5} or {@code (3, 4), turned}. */
  public static String place(Location at) {
    return at.line()
        .map(line -> line + ", x = " + brief(at.x()))
        .orElseGet(
            () ->
                "("
                    + brief(at.x())
                    + ", "
                    + brief(at.y())
                    + ")"
                    + (at.isTurned() ? ", turned" : ""));
  }
}
