package org.weberlayout.core.text;

import java.math.BigDecimal;

/** The largest input that any reader accepts. */
public final class Limits {
  public static final int OBJECTS = 2_000;
  public static final int ZONES_AND_POINTS = 2_000;
  public static final int LINES = 200;

  /** Counted in pairs, since lists multiply. */
  public static final int RULES = 100_000;

  public static final int FILE_BYTES = 32 << 20;
  public static final BigDecimal MAGNITUDE = BigDecimal.valueOf(1_000_000_000);

  /** For lengths and input coordinates. */
  public static final int GEOMETRY_DECIMALS = 6;

  /** For weights and annotations: beyond any double, yet 1e-999999999 cannot fill the heap. */
  public static final int FREE_DECIMALS = 400;

  private Limits() {}

  public static boolean isTooLarge(BigDecimal value) {
    return value.abs().compareTo(MAGNITUDE) > 0;
  }

  public static boolean hasMoreDecimals(BigDecimal value, int decimals) {
    return value.scale() > decimals && value.stripTrailingZeros().scale() > decimals;
  }
}
