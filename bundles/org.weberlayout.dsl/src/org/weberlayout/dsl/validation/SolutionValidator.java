package org.weberlayout.dsl.validation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.SolutionAnnotation;
import org.weberlayout.dsl.layout.SolutionEntry;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;

/** Whether the {@code @solution} annotation still speaks of this problem and this placement. */
final class SolutionValidator {
  private final SolutionAnnotation annotation;
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, BigDecimal> numbers = new HashMap<>();

  SolutionValidator(SolutionAnnotation annotation) {
    this.annotation = annotation;
    for (SolutionEntry entry : annotation.getEntries()) {
      if (entry.getNumber() == null) {
        words.put(entry.getKey(), entry.getWord());
      } else {
        numbers.put(entry.getKey(), Decimals.canonical(entry.getNumber()));
      }
    }
  }

  /** For a file with errors, where nothing can be confirmed. */
  StatedSolution unconfirmed() {
    return claim(false);
  }

  StatedSolution check(Problem problem, Evaluation evaluation, Findings findings) {
    Optional<String> change = change(problem, evaluation);
    change.ifPresent(
        cause ->
            findings.warning(
                Code.STALE_SOLUTION,
                () -> Nodes.keyword(annotation),
                "the solution is out of date: " + cause));
    return claim(change.isEmpty());
  }

  private Optional<String> change(Problem problem, Evaluation evaluation) {
    if (!problem.fingerprint().equals(words.get("problem"))) {
      return Optional.of("the problem has changed since it was solved");
    }
    if (evaluation.cost().isEmpty()) {
      return Optional.of(Names.spell(evaluation.unplaced().get(0)) + " is no longer placed");
    }
    BigDecimal cost = evaluation.cost().get();
    if (!cost.equals(numbers.get("cost"))) {
      return Optional.of("the positions now cost " + Decimals.plain(cost));
    }
    return evaluation.isValid() ? Optional.empty() : Optional.of("the positions now break a rule");
  }

  private StatedSolution claim(boolean holds) {
    return new StatedSolution(
        Map.copyOf(words), Map.copyOf(numbers), holds, Nodes.span(annotation));
  }
}
