package org.weberlayout.solver.milp.model;

import java.math.BigDecimal;
import java.math.MathContext;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.shop.Shop;

/** Turns a shop's whole numbers back into the problem's own. */
final class ShopUnits {
  private final BigDecimal lengthUnit;
  private final BigDecimal costUnit;
  private final BigDecimal weightUnit;

  ShopUnits(Shop shop) {
    lengthUnit = shop.unit();
    costUnit = shop.toCost(1).subtract(shop.toCost(0));
    weightUnit = costUnit.divide(lengthUnit, MathContext.DECIMAL128);
  }

  double length(long units) {
    return times(lengthUnit, units).doubleValue();
  }

  double weight(long units) {
    return times(weightUnit, units).doubleValue();
  }

  /** Without the links between fixed ends. */
  double cost(long units) {
    return times(costUnit, units).doubleValue();
  }

  String spell(long length) {
    return Decimals.plain(times(lengthUnit, length));
  }

  private static BigDecimal times(BigDecimal unit, long count) {
    return unit.multiply(BigDecimal.valueOf(count));
  }
}
