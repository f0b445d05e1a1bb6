package org.weberlayout.ui.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.report.Saving;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.solver.control.Convergence;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.ui.notice.Notice;

/** The sentences that report on a solve. */
final class SolveMessages {
  private SolveMessages() {}

  /** Proofs of infeasibility count only where the text has no other error. */
  static Optional<Diagnostic> firstError(LayoutDocument document) {
    return document.diagnostics().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .min(Comparator.comparing(Diagnostic::isInfeasibility));
  }

  static String located(Diagnostic diagnostic) {
    return "line " + diagnostic.line() + ": " + diagnostic.message();
  }

  /** The progress is null until the solver has reported, and the stage may be empty. */
  static String progress(Duration elapsed, Options options, Progress progress, String stage) {
    String method = options.method() == Method.AUTO ? "" : options.method().label() + ", ";
    String limit = options.timeLimit().map(time -> " of " + seconds(time)).orElse("");
    String best = stage.isEmpty() ? "no placement yet" : stage;
    if (progress != null && progress.cost().isPresent()) {
      best =
          (stage.isEmpty() ? "" : stage + "; ")
              + Figures.costAndBound(progress.cost().get(), progress.bound());
    }
    return "(" + method + elapsed.toSeconds() + limit + " s): " + best;
  }

  static String outcome(
      Result result, Optional<Convergence> convergence, LayoutDocument solved, boolean stopped) {
    String time = seconds(result.effort().time()) + " s";
    String after = (stopped ? "Stopped after " : "Best found in ") + time;
    StringBuilder text = new StringBuilder();
    if (result.status() == Status.INFEASIBLE) {
      text.append("Infeasible: ").append(result.reason().orElseThrow()).append('.');
    } else if (result.cost().isEmpty()) {
      text.append("No placement after ").append(time).append(". ");
      text.append(Notice.sentence(result.reason().orElseThrow()));
    } else if (result.status() == Status.OPTIMAL) {
      text.append("Optimal: cost ").append(Figures.brief(result.cost().get()));
      text.append(", proven in ").append(time).append('.');
    } else {
      text.append(after).append(": ");
      text.append(Figures.costAndBound(result.cost().get(), result.bound().orElseThrow()))
          .append('.');
    }
    Saving.of(
            solved.evaluation().filter(Evaluation::isValid).flatMap(Evaluation::cost),
            result.cost())
        .filter(saving -> saving.amount().signum() > 0)
        .ifPresent(saving -> text.append(" That is ").append(saving.describe()).append('.'));
    convergence.ifPresent(each -> text.append(' ').append(each.describe()));
    result.notes().forEach(note -> text.append(' ').append(Notice.sentence(note)));
    return text.toString();
  }

  /** The bar has room for one; the markers show all. */
  static String warnings(List<String> messages) {
    int more = messages.size() - 1;
    return "Warning: "
        + messages.get(0)
        + (more == 0 ? "." : "; and " + more + " more in the Problems view.");
  }

  private static String seconds(Duration time) {
    BigDecimal exact = BigDecimal.valueOf(Math.max(1, time.toMillis()), 3);
    return Decimals.plain(
        time.toSeconds() < 1
            ? exact.round(new MathContext(2))
            : exact.setScale(1, RoundingMode.HALF_UP));
  }
}
