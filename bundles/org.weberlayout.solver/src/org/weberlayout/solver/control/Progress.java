package org.weberlayout.solver.control;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.text.Decimals;

/**
 * The state of a running solve.
 *
 * @param placement the best so far; empty while there is no cost
 */
public record Progress(
    Duration elapsed, Placement placement, Optional<BigDecimal> cost, BigDecimal bound) {
  /** (cost − bound) / cost, to six digits. */
  public Optional<BigDecimal> gap() {
    return cost.map(upper -> Decimals.fraction(upper.subtract(bound), upper));
  }
}
