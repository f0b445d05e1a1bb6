package org.weberlayout.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.Solving;

/**
 * Gives each test our perspective and an empty project, and fails it if the platform's log got an
 * error meanwhile.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> record(status);

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    errors.clear();
    Platform.addLogListener(log);
    PlatformUI.getWorkbench()
        .showPerspective("org.weberlayout.ui.perspective", Workbench.page().getWorkbenchWindow());
    Workbench.page().getWorkbenchWindow().getShell().forceActive();
    Workbench.project().create(null);
    Workbench.project().open(null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      Solving.running().forEach(Solve::stop);
      Workbench.waitUntil("every solve has ended", () -> Solving.running().isEmpty());
      Workbench.page().closeAllEditors(false);
      for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
        project.delete(true, true, null);
      }
      Workbench.dispatch();
    } finally {
      Platform.removeLogListener(log);
    }
    assertEquals(List.of(), errors, "errors in the platform's log");
  }

  private void record(IStatus status) {
    if (status.matches(IStatus.ERROR)) {
      StringWriter text = new StringWriter().append(status.getMessage()).append('\n');
      if (status.getException() != null) {
        status.getException().printStackTrace(new PrintWriter(text));
      }
      errors.add(text.toString());
    }
  }
}
