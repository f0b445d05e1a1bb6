package org.weberlayout.ui.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.solve.AnalysisResults.Answer;

/** Traces a text's placement back to the analysis that found it, which no recorded run does. */
public final class AppliedAnswers {
  private AppliedAnswers() {}

  /** What applying a step writes. Only for one that has a cost. */
  public static Result resultOf(MoveCurve curve, MoveStep step) {
    BigDecimal cost = step.cost().orElseThrow();
    BigDecimal extra = curve.result().cost().map(cost::subtract).orElse(cost);
    return new Alternative(step.placement(), cost, extra, "").asResult(curve.result());
  }

  /** The curve, ending at the step that the text holds. */
  public static Optional<MoveCurve> curve(AnalysisResults results, LayoutDocument now) {
    return results
        .last(MoveCurve.class)
        .filter(answer -> answer.holdsFor(now))
        .map(Answer::value)
        .filter(curve -> !curve.today().equals(now.placement()))
        .flatMap(curve -> upTo(curve, now.placement()));
  }

  /** Where the objects stood before the alternative that the text holds. */
  public static Optional<Placement> beforeAlternative(AnalysisResults results, LayoutDocument now) {
    return results
        .last(Alternatives.class)
        .filter(answer -> answer.holdsFor(now))
        .filter(answer -> placements(answer.value()).anyMatch(now.placement()::equals))
        .map(answer -> answer.input().placement())
        .filter(before -> !before.isEmpty() && !before.equals(now.placement()));
  }

  private static Optional<MoveCurve> upTo(MoveCurve curve, Placement applied) {
    return Stream.concat(curve.steps().stream(), Stream.of(curve.unlimited()))
        .filter(step -> step.cost().isPresent() && step.placement().equals(applied))
        .findFirst()
        .map(
            last -> {
              Stream<MoveStep> fewer =
                  curve.steps().stream().filter(step -> step.moves() < last.moves());
              List<MoveStep> steps = Stream.concat(fewer, Stream.of(last)).toList();
              return new MoveCurve(resultOf(curve, last), curve.today(), steps, curve.unlimited());
            });
  }

  private static Stream<Placement> placements(Alternatives found) {
    return Stream.concat(
        Stream.of(found.best().placement()), found.others().stream().map(Alternative::placement));
  }
}
