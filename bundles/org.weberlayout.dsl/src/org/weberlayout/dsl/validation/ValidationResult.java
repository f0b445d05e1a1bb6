package org.weberlayout.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;

/**
 * What validation makes of a text. It holds on to no model.
 *
 * @param readable the text follows the grammar, within the limits on counts
 * @param infeasibility the first proof that there is no valid placement
 * @param ruleStatements where each of the problem's rules is stated
 */
public record ValidationResult(
    List<Diagnostic> diagnostics,
    boolean readable,
    Optional<Problem> problem,
    Placement placement,
    Optional<Evaluation> evaluation,
    Optional<String> infeasibility,
    Optional<StatedSolution> claim,
    List<Span> ruleStatements) {

  static ValidationResult invalid(
      Findings findings, boolean readable, Optional<StatedSolution> claim) {
    return new ValidationResult(
        findings.byOffset(),
        readable,
        Optional.empty(),
        Placement.EMPTY,
        Optional.empty(),
        Optional.empty(),
        claim,
        List.of());
  }
}
