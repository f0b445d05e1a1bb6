package org.weberlayout.dsl.document;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.weberlayout.core.model.Status;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.validation.StatedSolution;

/**
 * What the file's {@code @solution} annotation says.
 *
 * @param outOfDate the problem or the placement has changed since, or the file has errors
 */
public record Solution(
    Optional<Status> status,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> bound,
    Optional<String> method,
    boolean outOfDate,
    Span span) {

  static Solution of(StatedSolution claim) {
    String word = claim.words().get("status");
    return new Solution(
        Arrays.stream(Status.values()).filter(status -> status.label().equals(word)).findFirst(),
        Optional.ofNullable(claim.numbers().get("cost")),
        Optional.ofNullable(claim.numbers().get("bound")),
        Optional.ofNullable(claim.words().get("method")),
        !claim.holds(),
        claim.span());
  }
}
