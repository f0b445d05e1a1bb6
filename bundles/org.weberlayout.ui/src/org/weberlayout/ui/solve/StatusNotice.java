package org.weberlayout.ui.solve;

import java.util.Optional;
import java.util.function.Function;
import org.weberlayout.core.report.StatusSummary;
import org.weberlayout.core.report.StatusSummary.Mood;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Solution;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;

/** Where a layout stands while no solve has news: what its text alone says. */
public final class StatusNotice {
  private StatusNotice() {}

  /** {@code wayTo} makes the link that leads to an error. */
  public static Notice of(
      OpenLayout layout, LayoutDocument document, Function<Diagnostic, Choice> wayTo) {
    Optional<String> misreading = layout.misreading();
    if (misreading.isPresent()) {
      return Notice.of(Tone.ERROR, misreading.get());
    }
    Optional<Diagnostic> error = SolveMessages.firstError(document);
    if (error.isPresent()) {
      Diagnostic first = error.get();
      return first.isInfeasibility()
          ? Notice.of(
              Tone.ERROR,
              "Infeasible: " + first.message(),
              wayTo.apply(first),
              Solving.explaining(layout))
          : Notice.of(Tone.ERROR, SolveMessages.located(first), wayTo.apply(first));
    }
    Optional<Solution> solution = document.solution();
    Origin origin =
        solution
            .map(stored -> Origin.solved(stored.status(), stored.outOfDate()))
            .orElse(Origin.NONE);
    StatusSummary summary =
        new StatusSummary(
            document.problem().orElseThrow().objective(),
            document.evaluation().orElseThrow(),
            false,
            origin,
            solution.flatMap(Solution::bound));
    if (summary.mood() == Mood.GOOD) {
      return Notice.of(Tone.GOOD, summary.headline());
    }
    Tone tone =
        summary.mood() == Mood.BAD || origin == Origin.OUT_OF_DATE
            ? Tone.WARNING
            : origin == Origin.FEASIBLE ? Tone.GOOD : Tone.PLAIN;
    return Notice.of(tone, summary.headline(), new Choice("Solve", () -> Solving.start(layout)));
  }
}
