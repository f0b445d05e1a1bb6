package org.weberlayout.solver.shop;

import java.math.BigDecimal;
import org.weberlayout.core.model.Placement;

/** Translates between the whole numbers of an engine on lines and the problem's own numbers. */
public interface ShopConversion {
  /** A valid placement as the engine sees it. */
  CostedArrangement toCosted(Placement valid);

  Placement toPlacement(Arrangement arrangement);

  /** Never above the cost of a placement that has this cost for the engine. */
  BigDecimal toCost(long cost);
}
