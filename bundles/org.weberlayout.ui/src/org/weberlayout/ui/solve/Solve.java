package org.weberlayout.ui.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.progress.IProgressConstants;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Convergence;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.replanning.Replanner;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;

/** One run of the solver, as a background job, on the text as it stood at the start. */
public final class Solve {
  private static final int TICK_MILLIS = 200;

  private final OpenLayout layout;
  private final Options options;
  private final OptionalInt maxMoves;
  private final Optional<Analysis> analysis;
  private final SolveListener listener;
  private final String text;
  private final Job job;
  private final long startNanos = System.nanoTime();
  private volatile LayoutDocument input;
  private volatile IProgressMonitor jobMonitor;
  private volatile Progress progress;
  private volatile ResultWriter writer;
  private volatile Optional<String> refusal = Optional.empty();
  private volatile String stage = "";
  private volatile Optional<Convergence> convergence = Optional.empty();
  private volatile Notice outcome = Notice.of(Tone.WARNING, "The solve ended without a result.");
  private volatile boolean stopped;
  private Progress announced;
  private boolean ended;

  Solve(
      OpenLayout layout,
      Options options,
      OptionalInt maxMoves,
      Optional<Analysis> analysis,
      SolveListener listener) {
    this.layout = layout;
    this.options = options;
    this.maxMoves = maxMoves;
    this.analysis = analysis;
    this.listener = listener;
    text = layout.document().get();
    input = layout.latest().filter(parsed -> parsed.text().equals(text)).orElse(null);
    job =
        Job.create(
            activity() + (analysis.isPresent() ? ": " : " ") + layout.name(),
            (ICoreRunnable) this::run);
  }

  public OpenLayout layout() {
    return layout;
  }

  /** The text that is solved. */
  public LayoutDocument input() {
    if (input == null) {
      input = LayoutDocument.parse(text);
    }
    return input;
  }

  public Options options() {
    return options;
  }

  public OptionalInt maxMoves() {
    return maxMoves;
  }

  /** Empty for a solve whose result goes into the text. */
  public Optional<Analysis> analysis() {
    return analysis;
  }

  /** Why the text was not solved: it has errors, or the options do not suit it. */
  public Optional<String> refusal() {
    return refusal;
  }

  /**
   * Empty until the end, for an analysis, and where the text has errors or the options do not suit
   * it.
   */
  public Optional<Result> result() {
    return Optional.ofNullable(writer).map(ResultWriter::result);
  }

  /** Ends the search soon, and keeps the best placement so far. */
  public void stop() {
    stopped = true;
  }

  void start() {
    job.setProperty(IProgressConstants.ICON_PROPERTY, Ui.icon("solve"));
    job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(this::end)));
    job.schedule();
    listener.started(this);
    tick();
  }

  private void run(IProgressMonitor monitor) {
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    jobMonitor = monitor;
    LayoutDocument solved = input();
    if (solved.hasErrors()) {
      refuse(SolveMessages.located(SolveMessages.firstError(solved).orElseThrow()));
      return;
    }
    Monitor watcher =
        new Monitor() {
          @Override
          public void report(Progress next) {
            progress = next;
          }

          @Override
          public void reportStage(String next) {
            stage = next;
          }

          @Override
          public void reportConvergence(Convergence reported) {
            convergence = Optional.of(reported);
          }

          @Override
          public boolean isCancelled() {
            stopped |= monitor.isCanceled();
            return stopped;
          }
        };
    try {
      Options fromHere = options.withStart(solved.placement());
      if (analysis.isPresent()) {
        outcome = analysis.get().run(this, fromHere, watcher);
        return;
      }
      Problem problem = solved.problem().orElseThrow();
      Result result =
          maxMoves.isPresent()
              ? Replanner.limitMoves(problem, maxMoves.getAsInt(), fromHere, watcher).result()
              : Solver.solve(problem, fromHere, watcher);
      writer = new ResultWriter(layout, solved, result, convergence, stopped);
      writer.prepare();
    } catch (UnsuitableException e) {
      refuse(e.getMessage());
    }
  }

  private void refuse(String cause) {
    outcome = Notice.of(Tone.ERROR, "Not solved: " + cause);
    refusal = Optional.of(outcome.text());
  }

  private String activity() {
    return analysis.map(Analysis::activity).orElse("Solving");
  }

  private void tick() {
    if (ended) {
      return;
    }
    if (!layout.isConnected()) {
      stop();
    }
    // The costs that an analysis meets are those of other problems, or of other move limits.
    Progress now = analysis.isPresent() ? null : progress;
    String figures =
        SolveMessages.progress(
            Duration.ofNanos(System.nanoTime() - startNanos),
            options,
            now,
            stage.isEmpty() && analysis.isPresent() ? "starting" : stage);
    Notices.post(
        layout,
        stopped
            ? Notice.of(Tone.BUSY, "Stopping " + figures)
            : Notice.of(Tone.BUSY, activity() + " " + figures, new Choice("Stop", this::stop)));
    if (jobMonitor != null) {
      jobMonitor.subTask(figures);
    }
    if (now != announced) {
      announced = now;
      listener.progressed(this, now);
    }
    Display.getCurrent().timerExec(TICK_MILLIS, this::tick);
  }

  private void end() {
    ended = true;
    try {
      if (writer != null) {
        writer.land();
      } else {
        Notices.post(layout, outcome);
      }
    } finally {
      listener.ended(this);
    }
  }
}
