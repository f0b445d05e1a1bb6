package org.weberlayout.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.Solving;

/** Solve. */
public final class SolveHandler extends LayoutHandler {
  @Override
  void execute(OpenLayout layout, ExecutionEvent event) {
    Solving.start(layout);
  }
}
