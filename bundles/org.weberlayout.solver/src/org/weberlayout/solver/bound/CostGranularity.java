package org.weberlayout.solver.bound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.weberlayout.solver.shop.CommonUnits;
import org.weberlayout.solver.shop.Shop;

/** What a bound may be rounded up to. */
final class CostGranularity {
  private CostGranularity() {}

  /**
   * A divisor of the least cost. Some optimum has each centre held by a chain of contacts to the
   * end of a block or to an anchor, so all its distances are sums of these differences.
   */
  static long of(Shop shop) {
    if (shop.objects == 0 || shop.blocks == 0) {
      return 1;
    }
    long half = shop.length[0] / 2;
    long centre = shop.blockFrom[0] + half;
    LongStream.Builder differences = LongStream.builder().add(2 * half + shop.clearance);
    Arrays.stream(shop.length).forEach(length -> differences.add(length / 2 - half));
    Arrays.stream(shop.blockFrom).forEach(from -> differences.add(from + half - centre));
    Arrays.stream(shop.blockTo).forEach(to -> differences.add(to - half - centre));
    Arrays.stream(shop.anchorX).forEach(x -> differences.add(x - centre));
    LongStream.concat(Arrays.stream(shop.lineY), Arrays.stream(shop.anchorY))
        .forEach(y -> differences.add(y - shop.lineY[0]));
    return CommonUnits.greatestDivisor(differences.build().mapToObj(BigDecimal::valueOf).toList())
        .longValueExact();
  }
}
