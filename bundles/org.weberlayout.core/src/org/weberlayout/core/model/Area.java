package org.weberlayout.core.model;

import java.math.BigDecimal;
import org.weberlayout.core.text.Decimals;

/** A zone or a region. */
public record Area(String name, Rectangle shape) {
  Anchor centre() {
    BigDecimal x = Decimals.half(shape.left().add(shape.right()));
    return new Anchor(name, x, Decimals.half(shape.bottom().add(shape.top())));
  }
}
