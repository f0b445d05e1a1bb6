package org.weberlayout.ui.plan;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.ui.model.LayoutFollower;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notices;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;
import org.weberlayout.ui.solve.Solving;

/**
 * Feeds the canvas from the followed text, or from its running solve, and carries edits back. A
 * large plan takes a while to cost, so that is done in the background, for the newest request only.
 */
final class PlanSource implements LayoutFollower.Listener, SolveListener {
  private final PlanCanvas canvas;
  private final LayoutFollower follower;
  private final AtomicReference<Runnable> waiting = new AtomicReference<>();
  private final Job builder =
      Job.createSystem("Drawing a plan", (ICoreRunnable) monitor -> build());

  /** Grows whenever plans that are still being built must no longer be shown. */
  private int epoch;

  private boolean live;

  PlanSource(IWorkbenchPage page, PlanCanvas canvas) {
    this.canvas = canvas;
    follower = new LayoutFollower(page, this);
    Solving.addListener(this);
  }

  LayoutFollower follower() {
    return follower;
  }

  /**
   * Whether the canvas shows what the text says, so that an edit made on it means what it seems.
   */
  boolean isEditable() {
    return !live
        && follower
            .layout()
            .flatMap(OpenLayout::latest)
            .filter(text -> !text.hasErrors())
            .isPresent();
  }

  /** Selects in the plan and in the text. */
  void select(Optional<String> name) {
    canvas.select(name);
    name.ifPresent(follower::select);
  }

  /** Says whether the text has changed; a refusal is shown above the text. */
  boolean edit(OpenLayout.Edit edit) {
    return follower.layout().filter(layout -> Notices.tryEdit(layout, edit)).isPresent();
  }

  void dispose() {
    epoch++;
    Solving.removeListener(this);
    follower.dispose();
    builder.cancel();
  }

  @Override
  public void followed(Optional<OpenLayout> layout) {
    epoch++;
    live = false;
    canvas.clear(layout.isPresent() ? "" : "Open a .layout file to see its plan here.");
  }

  @Override
  public void parsed(LayoutDocument document) {
    if (live) {
      return;
    }
    epoch++;
    if (document.hasErrors()) {
      canvas.warn("The text has errors. " + firstError(document));
    } else {
      request(() -> Plan.of(document));
    }
  }

  @Override
  public void caretAt(Optional<String> name) {
    canvas.select(name);
    name.ifPresent(canvas::reveal);
  }

  @Override
  public void progressed(Solve solve, Progress progress) {
    if (isFollowed(solve) && progress.cost().isPresent()) {
      live = true;
      Problem problem = solve.input().problem().orElseThrow();
      request(
          () ->
              Plan.of(problem, progress.placement())
                  .from(Origin.SOLVING, Optional.of(progress.bound()), Optional.empty()));
    }
  }

  @Override
  public void ended(Solve solve) {
    if (isFollowed(solve) && live) {
      live = false;
      solve.layout().latest().ifPresent(this::parsed);
    }
  }

  private boolean isFollowed(Solve solve) {
    return follower.layout().equals(Optional.of(solve.layout()));
  }

  private void request(Supplier<Plan> recipe) {
    int asked = epoch;
    waiting.set(
        () -> {
          Plan plan = recipe.get();
          Ui.later(
              () -> {
                if (asked == epoch) {
                  canvas.show(plan);
                }
              });
        });
    builder.schedule();
  }

  private void build() {
    Runnable next = waiting.getAndSet(null);
    if (next != null) {
      next.run();
    }
  }

  private static String firstError(LayoutDocument document) {
    return document.diagnostics().stream()
        .filter(found -> found.severity() == Severity.ERROR && !found.isInfeasibility())
        .findFirst()
        .map((Diagnostic error) -> "Line " + error.line() + ": " + error.message())
        .orElse("");
  }
}
