package org.weberlayout.cli.report;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.document.LayoutDocument;

/** A result against the full placement that the file held, which may have broken the rules. */
record Saving(BigDecimal before, BigDecimal after, boolean wasValid) {
  static Optional<Saving> of(LayoutDocument document, Result result) {
    Optional<Evaluation> earlier = document.evaluation();
    return earlier
        .flatMap(Evaluation::cost)
        .flatMap(
            before ->
                result.cost().map(after -> new Saving(before, after, earlier.get().isValid())));
  }

  BigDecimal amount() {
    return before.subtract(after);
  }

  String describe() {
    String earlier =
        "the placement in the file, which "
            + (wasValid ? "" : "broke the rules and ")
            + "cost "
            + Decimals.plain(before);
    if (amount().signum() <= 0) {
      return "nothing against " + earlier;
    }
    return Decimals.plain(amount())
        + " ("
        + Decimals.percent(Decimals.fraction(amount(), before))
        + ") against "
        + earlier;
  }
}
