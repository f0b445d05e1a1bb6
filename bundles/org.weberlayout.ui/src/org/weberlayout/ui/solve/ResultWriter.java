package org.weberlayout.ui.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.report.Figures;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.merge.EditConflict;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.solver.control.Convergence;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;

/** Lands a result in a text that the user may have edited since, and never undoes their work. */
final class ResultWriter {
  private final OpenLayout layout;
  private final LayoutDocument solved;
  private final Result result;
  private final Optional<Convergence> convergence;
  private final boolean stopped;
  private final Consumer<LayoutDocument> waiting = this::offerOnceItFits;
  private volatile Optional<Prepared> prepared = Optional.empty();

  private record Prepared(LayoutDocument before, Change change) {}

  ResultWriter(
      OpenLayout layout,
      LayoutDocument solved,
      Result result,
      Optional<Convergence> convergence,
      boolean stopped) {
    this.layout = layout;
    this.solved = solved;
    this.result = result;
    this.convergence = convergence;
    this.stopped = stopped;
  }

  Result result() {
    return result;
  }

  /** Does the parsing off the UI thread, for the usual case that the text stays as it is now. */
  void prepare() {
    LayoutDocument now = layout.current();
    try {
      prepared = Optional.of(new Prepared(now, change(now, false)));
    } catch (EditRefusedException e) {
      // Landing meets the same refusal, and reports it.
      prepared = Optional.empty();
    }
  }

  void land() {
    if (result.cost().isEmpty()) {
      String outcome = SolveMessages.outcome(result, convergence, solved, stopped);
      Notices.post(
          layout,
          result.status() == Status.INFEASIBLE
              ? Notice.of(Tone.ERROR, outcome, Solving.explaining(layout))
              : Notice.of(Tone.WARNING, outcome));
    } else if (!layout.isConnected()) {
      Notices.post(layout, Notice.of(Tone.WARNING, unwritten("the file was closed.")));
    } else {
      write(false);
    }
  }

  private void write(boolean asked) {
    try {
      boolean changed = layout.edit(now -> change(now, asked));
      String outcome = SolveMessages.outcome(result, convergence, solved, stopped);
      List<String> warnings =
          layout.current().diagnostics().stream()
              .filter(found -> found.severity() == Severity.WARNING)
              .map(Diagnostic::message)
              .toList();
      String text = changed ? outcome : outcome + " The file has it already.";
      Notices.post(
          layout,
          warnings.isEmpty()
              ? Notice.of(Tone.GOOD, text)
              : Notice.of(Tone.WARNING, text + " " + SolveMessages.warnings(warnings)));
    } catch (EditRefusedException e) {
      if (isSameProblem(layout.current())) {
        offer(unwritten(e.getMessage()));
      } else {
        Choice again = new Choice("Solve again", () -> Solving.start(layout));
        Notices.post(layout, Notice.of(Tone.WARNING, unwritten(e.getMessage()), again));
        layout.addListener(waiting);
      }
    }
  }

  private void offerOnceItFits(LayoutDocument now) {
    if (isSameProblem(now) && Solving.running(layout).isEmpty()) {
      layout.removeListener(waiting);
      offer(named() + " fits the text again.");
    }
  }

  private void offer(String text) {
    Choice write = new Choice("Write it now", () -> write(true));
    Notices.post(layout, Notice.of(Tone.WARNING, text, write));
  }

  private boolean isSameProblem(LayoutDocument now) {
    return EditConflict.between(solved, now).map(EditConflict::mayBeOverruled).orElse(true);
  }

  private String unwritten(String cause) {
    return named() + " was not written: " + cause;
  }

  private String named() {
    return "The result (cost " + Figures.brief(result.cost().orElseThrow()) + ")";
  }

  private Change change(LayoutDocument now, boolean asked) throws EditRefusedException {
    Optional<Prepared> ready = prepared.filter(earlier -> earlier.before() == now);
    if (ready.isPresent()) {
      return ready.get().change();
    }
    Optional<EditConflict> conflict = EditConflict.between(solved, now);
    if (conflict.isPresent() && !(asked && conflict.get().mayBeOverruled())) {
      throw new EditRefusedException(conflict.get().message());
    }
    return Edits.writeResult(now, result);
  }
}
