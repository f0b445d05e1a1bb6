package org.weberlayout.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notices;

/** Removes the solution, and the place of every object that is not pinned. */
public final class ClearHandler extends LayoutHandler {
  @Override
  void execute(OpenLayout layout, ExecutionEvent event) {
    Notices.tryEdit(layout, Edits::clearSolution);
  }
}
