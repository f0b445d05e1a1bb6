package org.weberlayout.drawing.plan;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.model.Location;

/**
 * Where a dragged object would land.
 *
 * @param cost of the whole plan afterwards; empty while other objects are not placed
 * @param change in the cost of the links that have both ends in place
 * @param fault a rule that the object would break there
 */
public record DragPreview(
    String object,
    Location to,
    Optional<BigDecimal> cost,
    BigDecimal change,
    Optional<String> fault) {}
