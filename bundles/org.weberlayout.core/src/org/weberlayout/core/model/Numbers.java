package org.weberlayout.core.model;

import java.math.BigDecimal;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;

/** Guards the numbers that enter the model, and returns them in canonical form. */
final class Numbers {
  private Numbers() {}

  static BigDecimal coordinate(BigDecimal value, String what) {
    return checked(value, Limits.GEOMETRY_DECIMALS, what);
  }

  static BigDecimal length(BigDecimal value, String what) {
    return coordinate(notNegative(value, what), what);
  }

  static BigDecimal positiveLength(BigDecimal value, String what) {
    require(value.signum() > 0, what + " must be greater than 0, but is " + value);
    return coordinate(value, what);
  }

  static BigDecimal weight(BigDecimal value) {
    return checked(notNegative(value, "a weight"), Limits.FREE_DECIMALS, "a weight");
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  private static BigDecimal notNegative(BigDecimal value, String what) {
    if (value.signum() < 0) {
      throw new IllegalArgumentException(what + " must not be negative, but is " + value);
    }
    return value;
  }

  private static BigDecimal checked(BigDecimal value, int decimals, String what) {
    if (Limits.isTooLarge(value)) {
      throw new IllegalArgumentException(what + " is beyond " + Limits.MAGNITUDE + ": " + value);
    }
    if (Limits.hasMoreDecimals(value, decimals)) {
      throw new IllegalArgumentException(what + " has over " + decimals + " decimals: " + value);
    }
    return Decimals.canonical(value);
  }
}
