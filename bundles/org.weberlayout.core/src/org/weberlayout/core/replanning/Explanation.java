package org.weberlayout.core.replanning;

import java.util.List;
import org.weberlayout.core.model.Result;

/**
 * What a problem's restrictions cost, or why they cannot hold.
 *
 * @param result of solving with every restriction
 * @param prices dearest first; only where the result has a placement
 * @param conflict only where it is infeasible: restrictions that are proven not to hold together.
 *     Empty if the objects do not fit the site even without any
 * @param conflictIsLeast it is proven too that none of them can be spared
 */
public record Explanation(
    Result result,
    List<RestrictionPrice> prices,
    List<Restriction> conflict,
    boolean conflictIsLeast) {
  public Explanation {
    prices = List.copyOf(prices);
    conflict = List.copyOf(conflict);
  }
}
