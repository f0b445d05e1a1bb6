package org.weberlayout.sirius.model;

import java.math.BigDecimal;
import java.util.Set;

/** Two linked things and their whole weight. */
public record WeightedPair(String first, String second, BigDecimal weight) {
  public Set<String> ends() {
    return Set.of(first, second);
  }
}
