package org.weberlayout.sirius.editor;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.sirius.adapter.DiagramViewer;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.sheet.PixelBox;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;

/** Shows the best placement of a running solve. Only the result enters the text and the model. */
final class LiveSolve implements SolveListener {
  private final DiagramViewer viewer;
  private final EObject diagram;
  private final OpenLayout layout;
  private final Runnable readText;
  private final PlanSketch sketch;
  private boolean isLive;

  LiveSolve(DiagramViewer viewer, EObject diagram, OpenLayout layout, Runnable readText) {
    this.viewer = viewer;
    this.diagram = diagram;
    this.layout = layout;
    this.readText = readText;
    sketch = new PlanSketch(viewer);
  }

  @Override
  public void progressed(Solve solve, Progress progress) {
    if (solve.layout() != layout || progress.cost().isEmpty()) {
      return;
    }
    Optional<PlanResource> solved =
        PlanResource.of(Elements.child(diagram, "target"))
            .filter(resource -> resource.text().equals(solve.input().text()));
    // Once the user has edited, the placement is of another problem.
    solved.ifPresentOrElse(resource -> show(resource, progress.placement()), this::end);
  }

  @Override
  public void ended(Solve solve) {
    if (solve.layout() == layout) {
      readText.run();
      end();
      // The tray is empty now, and an open plane has another extent.
      Ui.later(
          () -> {
            if (viewer.isShown()) {
              viewer.zoomToFitAgain();
            }
          });
    }
  }

  private void show(PlanResource resource, Placement placement) {
    Snapshot snapshot = resource.snapshot();
    isLive = true;
    Function<String, PixelBox> boxes = name -> snapshot.boxOf(name, placement.of(name));
    viewer.displace(
        element ->
            Optional.of(element)
                .filter(each -> Elements.has(each, "pinned"))
                .map(Elements::name)
                .map(boxes));
    sketch.clear();
    if (SiriusSession.showsLayer(diagram)) {
      sketch.links(snapshot, snapshot.links(), boxes);
    }
    // The solver offers no placement that breaks a rule.
    snapshot.rules().drawn().forEach(rule -> sketch.rule(resource, rule, false, boxes));
  }

  private void end() {
    if (isLive) {
      isLive = false;
      sketch.clear();
      viewer.restore();
    }
  }
}
