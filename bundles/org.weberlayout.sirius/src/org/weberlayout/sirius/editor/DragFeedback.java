package org.weberlayout.sirius.editor;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.report.Figures;
import org.weberlayout.drawing.plan.DragPreview;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.sirius.adapter.DiagramViewer;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.sheet.DragEdits;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.sirius.sheet.PixelBox;
import org.weberlayout.ui.notice.Notice;

/** While an object is dragged, shows where it would land, at what cost, and how its rules fare. */
final class DragFeedback implements Listener {
  /** A click may slip this far without becoming a drag. */
  private static final int SLIP = 5;

  private static final int MOST_RULES = 60;

  private final DiagramViewer viewer;
  private final PlanSketch sketch;
  private final Consumer<Notice> notices;
  private final Runnable whenDone;
  private Optional<EObject> held = Optional.empty();
  private Pixel start;
  private boolean isShown;

  DragFeedback(DiagramViewer viewer, Consumer<Notice> notices, Runnable whenDone) {
    this.viewer = viewer;
    this.notices = notices;
    this.whenDone = whenDone;
    sketch = new PlanSketch(viewer);
  }

  void install() {
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp, SWT.KeyDown}) {
      viewer.canvas().addListener(type, this);
    }
  }

  @Override
  public void handleEvent(Event event) {
    if (event.type == SWT.MouseDown && event.button == 1) {
      start = viewer.toDiagram(event.x, event.y);
      held =
          viewer
              .elementAt(event.x, event.y)
              .filter(element -> Elements.has(element, "pinned"))
              .filter(object -> viewer.selection().equals(List.of(object)));
    } else if (event.type == SWT.MouseMove && (event.stateMask & SWT.BUTTON1) != 0) {
      held.ifPresent(object -> follow(object, viewer.toDiagram(event.x, event.y)));
    } else if (event.type != SWT.KeyDown || event.keyCode == SWT.ESC) {
      held = Optional.empty();
      hide();
    }
  }

  private void follow(EObject object, Pixel pointer) {
    int right = pointer.x() - start.x();
    int down = pointer.y() - start.y();
    Optional<PlanResource> resource =
        PlanResource.of(object).filter(found -> !found.statements().document().hasErrors());
    if (resource.isEmpty() || !isShown && Math.hypot(right, down) < SLIP) {
      return;
    }
    Snapshot snapshot = resource.get().snapshot();
    String name = Elements.name(object);
    new DragEdits(snapshot.statements(), snapshot.sheet())
        .locationAt(
            snapshot.statementOf(object).orElseThrow(), snapshot.boxOf(name).moved(right, down))
        .ifPresentOrElse(location -> show(resource.get(), name, location), this::hide);
  }

  private void show(PlanResource resource, String name, Location location) {
    Snapshot snapshot = resource.snapshot();
    LayoutDocument document = snapshot.statements().document();
    Problem problem = document.problem().orElseThrow();
    Placement moved = document.placement().with(name, location);
    Optional<BigDecimal> cost = Evaluator.evaluate(problem, moved).cost();
    // The bar shows the cost, and not its change.
    DragPreview preview = DragPreview.of(problem, moved, name, cost, BigDecimal.ZERO);
    Optional<String> fault = preview.fault();
    Set<Rule> broken =
        preview.brokenRules().stream().map(BrokenRule::rule).collect(Collectors.toSet());
    PixelBox landing = snapshot.boxOf(name, Optional.of(location));
    isShown = true;
    sketch.clear();
    sketch.box(landing, fault.isPresent());
    problem.rules().stream()
        .filter(rule -> rule.first().equals(name) || rule.second().equals(name))
        .sorted(Comparator.comparing(rule -> !broken.contains(rule)))
        .limit(MOST_RULES)
        .forEach(
            rule ->
                sketch.rule(
                    resource,
                    rule,
                    broken.contains(rule),
                    end -> end.equals(name) ? landing : snapshot.boxOf(end)));
    String place =
        name
            + " at "
            + Figures.place(location)
            + cost.map(whole -> ": cost " + Figures.brief(whole)).orElse("");
    notices.accept(
        Notice.of(
            fault.isPresent() ? Notice.Tone.WARNING : Notice.Tone.PLAIN, fault.orElse(place)));
  }

  private void hide() {
    if (isShown) {
      isShown = false;
      sketch.clear();
      whenDone.run();
    }
  }
}
