package org.weberlayout.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.weberlayout.ui.solve.Launches;

/** Run As, on a file or in its editor. */
public final class SolveShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection elements) {
      launchFileOf(elements.getFirstElement(), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launchFileOf(editor.getEditorInput(), mode);
  }

  private static void launchFileOf(Object element, String mode) {
    IFile file = Adapters.adapt(element, IFile.class);
    try {
      if (file != null) {
        DebugUITools.launch(Launches.findOrCreate(file), mode);
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }
}
