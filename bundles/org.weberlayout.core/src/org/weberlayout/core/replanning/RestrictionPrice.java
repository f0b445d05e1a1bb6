package org.weberlayout.core.replanning;

import java.math.BigDecimal;
import org.weberlayout.core.report.Figures;

/**
 * The saving if one restriction alone were dropped.
 *
 * @param proven else it is what a layout without the restriction saves on the best one found with
 *     it
 */
public record RestrictionPrice(Restriction restriction, BigDecimal saving, boolean proven) {
  /** {@code 120}, or {@code at least 120}. */
  public String describe() {
    return (proven ? "" : "at least ") + Figures.brief(saving);
  }
}
