package org.weberlayout.ui.commands;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;
import org.weberlayout.ui.solve.Solving;

/** Stops the solve of the active editor's layout; if it has none, stops every solve. */
public final class StopHandler extends AbstractHandler implements SolveListener {
  public StopHandler() {
    Solving.addListener(this);
    update();
  }

  @Override
  public Object execute(ExecutionEvent event) {
    LayoutHandler.edited(event.getApplicationContext())
        .flatMap(Solving::running)
        .map(List::of)
        .orElseGet(Solving::running)
        .forEach(Solve::stop);
    return null;
  }

  @Override
  public void started(Solve solve) {
    update();
  }

  @Override
  public void ended(Solve solve) {
    update();
  }

  @Override
  public void dispose() {
    Solving.removeListener(this);
  }

  private void update() {
    setBaseEnabled(!Solving.running().isEmpty());
    // The toolbar does not listen to handlers; it has to be asked to look again.
    Ui.later(
        () ->
            PlatformUI.getWorkbench()
                .getService(IEvaluationService.class)
                .requestEvaluation(ISources.ACTIVE_EDITOR_NAME));
  }
}
