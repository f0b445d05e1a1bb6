package org.weberlayout.core.replanning;

import java.math.BigDecimal;
import org.weberlayout.core.model.Placement;

/**
 * A further good layout.
 *
 * @param extraCost against the best one
 * @param difference a sentence on how it differs from the best one
 */
public record Alternative(
    Placement placement, BigDecimal cost, BigDecimal extraCost, String difference) {}
