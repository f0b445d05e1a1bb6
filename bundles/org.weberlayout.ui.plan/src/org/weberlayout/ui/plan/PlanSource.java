package org.weberlayout.ui.plan;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.site.SiteGeometry;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.ObjectEdits;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.dsl.text.Diagnostic;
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

  /** The text whose plan a preview stands in for. */
  private Optional<String> previewed = Optional.empty();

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
    return !live && previewed.isEmpty() && latest().filter(text -> !text.hasErrors()).isPresent();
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

  void preview(Placement placement, String title) {
    Optional<LayoutDocument> shown = latest().filter(document -> !live && !document.hasErrors());
    if (shown.isPresent()) {
      LayoutDocument document = shown.get();
      epoch++;
      previewed = Optional.of(document.text());
      request(
          () ->
              Plan.of(document.problem().orElseThrow(), placement).movedFrom(document.placement()),
          plan ->
              "Preview of "
                  + title
                  + ": "
                  + String.join(", ", plan.status().figures())
                  + ". Esc returns to the file's own plan.");
    }
  }

  /** About its centre, and then aside if that brings it clear of what it would run into. */
  void turn(String name) {
    edit(
        text -> {
          Optional<Location> at = text.placement().of(name);
          Optional<Problem> problem =
              text.problem()
                  .filter(found -> found.object(name).filter(LayoutObject::rotatable).isPresent());
          if (at.isEmpty() || problem.isEmpty()) {
            // This refuses, and says why.
            return ObjectEdits.turn(new StatementIndex(text), name);
          }
          Location turned = at.get().withAngle(Location.TURNED - at.get().angle());
          return Edits.move(
              text,
              name,
              SiteGeometry.of(problem.get()).snapping(text.placement(), name, 0).apply(turned));
        });
  }

  /** Says whether there was one. */
  boolean endPreview() {
    boolean ended = previewed.isPresent();
    previewed = Optional.empty();
    latest().filter(document -> ended).ifPresent(this::parsed);
    return ended;
  }

  void dispose() {
    epoch++;
    previewed = Optional.empty();
    Solving.removeListener(this);
    follower.dispose();
    builder.cancel();
  }

  @Override
  public void followed(Optional<OpenLayout> layout) {
    epoch++;
    live = false;
    previewed = Optional.empty();
    canvas.clear(layout.isPresent() ? "" : "Open a .layout file to see its plan here.");
  }

  @Override
  public void parsed(LayoutDocument document) {
    if (live || previewed.equals(Optional.of(document.text()))) {
      return;
    }
    previewed = Optional.empty();
    epoch++;
    if (document.hasErrors()) {
      Diagnostic first = document.errors().get(0);
      canvas.warn("The text has errors. Line " + first.line() + ": " + first.message());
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
      previewed = Optional.empty();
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

  private Optional<LayoutDocument> latest() {
    return follower.layout().flatMap(OpenLayout::latest);
  }

  private void request(Supplier<Plan> recipe) {
    request(recipe, plan -> "");
  }

  private void request(Supplier<Plan> recipe, Function<Plan, String> message) {
    int asked = epoch;
    waiting.set(
        () -> {
          Plan plan = recipe.get();
          Ui.later(
              () -> {
                if (asked == epoch) {
                  canvas.show(plan, message.apply(plan));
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
}
