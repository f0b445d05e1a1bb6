package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;

/** Units in which decimals become whole numbers. */
public final class CommonUnits {
  private CommonUnits() {}

  /** The greatest common divisor, or 1 if all are 0. */
  public static BigDecimal greatestDivisor(Collection<BigDecimal> values) {
    int scale = values.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger divisor = BigInteger.ZERO;
    for (BigDecimal value : values) {
      divisor = divisor.gcd(value.setScale(scale).unscaledValue());
    }
    return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
  }

  public static BigDecimal powerOfTenAbove(BigDecimal value) {
    return BigDecimal.ONE.scaleByPowerOfTen(value.precision() - value.scale());
  }
}
