package org.weberlayout.core.report;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;

/** A cost against an earlier one. */
public record Saving(BigDecimal before, BigDecimal after) {
  /** Empty unless both placements are full, and so have a cost. */
  public static Optional<Saving> of(Optional<BigDecimal> before, Optional<BigDecimal> after) {
    return before.flatMap(earlier -> after.map(later -> new Saving(earlier, later)));
  }

  /** Negative if the earlier one costs less. */
  public BigDecimal amount() {
    return Decimals.canonical(before.subtract(after));
  }

  /** Of the earlier cost and without a sign; empty where that was 0. */
  public Optional<String> percent() {
    return Optional.of(before)
        .filter(whole -> whole.signum() > 0)
        .map(whole -> Decimals.percent(Decimals.fraction(amount().abs(), whole)));
  }

  /** {@code 35 (65.4%)}, without a sign. */
  public String size() {
    return Figures.brief(amount().abs()) + percent().map(share -> " (" + share + ")").orElse("");
  }

  /** {@code 35 (65.4%) less than the earlier 53.5}. */
  public String describe() {
    int sign = amount().signum();
    String change = sign == 0 ? "the same as" : size() + (sign > 0 ? " less than" : " more than");
    return change + " the earlier " + Figures.brief(before);
  }
}
