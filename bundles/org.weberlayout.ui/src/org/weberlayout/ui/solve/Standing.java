package org.weberlayout.ui.solve;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Solution;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;

/** Where a layout stands while no solve has news: what its text alone says. */
public final class Standing {
  private Standing() {}

  /** {@code wayTo} makes the link that leads to an error. */
  public static Notice of(
      OpenLayout layout, LayoutDocument document, Function<Diagnostic, Choice> wayTo) {
    Optional<String> misreading = layout.misreading();
    if (misreading.isPresent()) {
      return Notice.of(Tone.ERROR, misreading.get());
    }
    Optional<Diagnostic> error = Wording.firstError(document);
    if (error.isPresent()) {
      Diagnostic first = error.get();
      return Notice.of(
          Tone.ERROR,
          first.isInfeasibility() ? "Infeasible: " + first.message() : Wording.located(first),
          wayTo.apply(first));
    }
    Choice solve = new Choice("Solve", () -> Solving.start(layout));
    Evaluation placed = document.evaluation().orElseThrow();
    if (!placed.violations().isEmpty()) {
      String broken = Words.count(placed.violations().size(), "rule");
      return Notice.of(Tone.WARNING, "This placement breaks " + broken + ".", solve);
    }
    if (placed.cost().isEmpty()) {
      String left = Words.count(placed.unplaced().size(), "object");
      return Notice.of(Tone.PLAIN, left + " to place.", solve);
    }
    BigDecimal cost = placed.cost().get();
    Optional<Solution> solution = document.solution().filter(stored -> !stored.outOfDate());
    if (solution.flatMap(Solution::status).equals(Optional.of(Status.OPTIMAL))) {
      return Notice.of(Tone.GOOD, "Optimal: cost " + Wording.figure(cost) + ".");
    }
    if (document.solution().isPresent() && solution.isEmpty()) {
      return Notice.of(
          Tone.WARNING, "The solution is out of date; now it costs " + Wording.figure(cost), solve);
    }
    return solution
        .flatMap(Solution::bound)
        .map(bound -> Notice.of(Tone.GOOD, "Solved: " + Wording.figures(cost, bound) + ".", solve))
        .orElse(Notice.of(Tone.PLAIN, "This placement costs " + Wording.figure(cost) + ".", solve));
  }
}
