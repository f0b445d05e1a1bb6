package org.weberlayout.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.Solving;

/** A command on the {@code .layout} file selected in the active view, or else in the editor. */
abstract class LayoutHandler extends AbstractHandler {
  abstract void execute(OpenLayout layout, ExecutionEvent event) throws ExecutionException;

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Object context = event.getApplicationContext();
    Optional<IFile> selected = selectedFile(context);
    Optional<OpenLayout> layout =
        selected.isPresent() ? Solving.opened(selected.get()) : edited(context);
    if (layout.isPresent()) {
      execute(layout.get(), event);
    }
    return null;
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(selectedFile(context).isPresent() || edited(context).isPresent());
  }

  static Optional<OpenLayout> edited(Object context) {
    return HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME)
            instanceof IEditorPart editor
        ? LayoutEditors.layoutOf(editor).filter(OpenLayout::isConnected)
        : Optional.empty();
  }

  private static Optional<IFile> selectedFile(Object context) {
    return HandlerUtil.getVariable(context, ISources.ACTIVE_CURRENT_SELECTION_NAME)
                instanceof IStructuredSelection selection
            && selection.size() == 1
        ? Adapters.of(selection.getFirstElement(), IFile.class).filter(LayoutEditors::isLayout)
        : Optional.empty();
  }
}
