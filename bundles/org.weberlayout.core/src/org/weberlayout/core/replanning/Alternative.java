package org.weberlayout.core.replanning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;

/**
 * A further good layout.
 *
 * @param extraCost against the best one
 * @param difference a sentence on how it differs from the best one
 */
public record Alternative(
    Placement placement, BigDecimal cost, BigDecimal extraCost, String difference) {
  /** As a result that can be written into a file, with the bound and effort of the best one. */
  public Result asResult(Result best) {
    Status status = extraCost.signum() == 0 ? best.status() : Status.FEASIBLE;
    return new Result(
        status,
        placement,
        Optional.of(cost),
        best.bound(),
        best.method(),
        best.effort(),
        Optional.empty(),
        List.of());
  }
}
