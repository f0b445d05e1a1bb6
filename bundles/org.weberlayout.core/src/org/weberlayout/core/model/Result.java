package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;

/**
 * The outcome of a solve.
 *
 * @param placement complete and valid where there is a cost, and empty otherwise
 * @param cost exactly that of the placement
 * @param bound no valid placement costs less; empty if the problem is infeasible
 * @param reason why there is no placement
 * @param notes sentences on how to read the result
 */
public record Result(
    Status status,
    Placement placement,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> bound,
    String method,
    Effort effort,
    Optional<String> reason,
    List<String> notes) {
  public Result {
    cost = cost.map(Decimals::canonical);
    bound = bound.map(Decimals::canonical);
    notes = List.copyOf(notes);
  }

  /** (cost − bound) / cost, to six digits. */
  public Optional<BigDecimal> gap() {
    return cost.flatMap(
        upper -> bound.map(lower -> Decimals.fraction(upper.subtract(lower), upper)));
  }
}
