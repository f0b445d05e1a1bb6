package org.weberlayout.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.Solving;

/** Clear Solution. */
public final class ClearHandler extends LayoutHandler {
  @Override
  void execute(OpenLayout layout, ExecutionEvent event) {
    Solving.clear(layout);
  }
}
