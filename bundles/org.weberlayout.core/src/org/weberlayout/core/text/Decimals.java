package org.weberlayout.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;

/** Exact decimals as people read them, the same in every locale. */
public final class Decimals {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final MathContext PERCENT_DIGITS = new MathContext(3, RoundingMode.HALF_UP);

  private Decimals() {}

  /** One form for each value, so that {@code equals} ignores trailing zeros. */
  public static BigDecimal canonical(BigDecimal value) {
    if (value.scale() == 0) {
      return value;
    }
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public static BigDecimal half(BigDecimal value) {
    return canonical(value.multiply(HALF));
  }

  /** No exponent and no trailing zeros: {@code 1200}, {@code 0.5}. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** {@code 2.5 m}, or {@code 2.5} where the unit is empty. */
  public static String withUnit(BigDecimal value, String unit) {
    return unit.isEmpty() ? plain(value) : plain(value) + " " + unit;
  }

  /** To the millisecond. */
  public static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds()).add(BigDecimal.valueOf(time.toMillisPart(), 3));
  }

  /** A fraction to three digits: 0.12345 is {@code 12.3%}. */
  public static String percent(BigDecimal fraction) {
    return plain(fraction.movePointRight(2).round(PERCENT_DIGITS)) + "%";
  }

  /** {@code part / whole} to six digits, and 0 where the whole is 0. */
  public static BigDecimal fraction(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0
        ? BigDecimal.ZERO
        : canonical(part.divide(whole, new MathContext(6, RoundingMode.HALF_UP)));
  }
}
