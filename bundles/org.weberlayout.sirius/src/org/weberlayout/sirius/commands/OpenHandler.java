package org.weberlayout.sirius.commands;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.weberlayout.sirius.adapter.Reflection;
import org.weberlayout.sirius.services.Warnings;
import org.weberlayout.sirius.session.Diagrams;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;

/** Open Diagram, Open Weights Table and Open Text, for the selected file or the active editor. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (!Reflection.isSiriusPresent()) {
      Warnings.warn(
          "diagrams need Eclipse Sirius 7.4 or 7.5, which is not installed. Quit, and start the"
              + " workbench once with the option --sirius: ./weber ide --sirius in the source"
              + " tree, or weber-layout --sirius. In your own Eclipse, install Sirius with its"
              + " AQL support and properties views");
      return null;
    }
    if (GraphicsEnvironment.isHeadless()) {
      Warnings.warn(
          "Sirius needs Java's own graphics (AWT), and this Java runs headless. Install a full Java"
              + " runtime, such as Debian's default-jre, and leave out -Djava.awt.headless");
      return null;
    }
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    Optional<IFile> file =
        selectedFile(event).or(() -> LayoutEditors.target(page).flatMap(OpenLayout::file));
    if (file.isEmpty()) {
      Warnings.warn("Select a .layout file in a project first");
      return null;
    }
    try {
      switch (event.getCommand().getId()) {
        case "org.weberlayout.sirius.openText" -> LayoutEditors.open(page, file.get());
        case "org.weberlayout.sirius.openWeights" -> Diagrams.open(file.get(), Diagrams.WEIGHTS);
        default -> Diagrams.open(file.get(), Diagrams.PLAN);
      }
    } catch (CoreException | IOException | UnsupportedOperationException failure) {
      Warnings.warn(
          "the file " + file.get().getName() + " cannot be opened: " + failure.getMessage());
    }
    return null;
  }

  private static Optional<IFile> selectedFile(ExecutionEvent event) {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    return Optional.ofNullable(
        selected instanceof IFile file && LayoutEditors.isLayout(file) ? file : null);
  }
}
