package org.weberlayout.core.model;

import java.math.BigDecimal;
import org.weberlayout.core.text.Decimals;

/** A link end that cannot move: a point, or the centre of a zone. */
public record Anchor(String name, BigDecimal x, BigDecimal y) {
  public Anchor {
    x = Decimals.canonical(x);
    y = Decimals.canonical(y);
  }
}
