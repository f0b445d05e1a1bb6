package org.weberlayout.sirius.integration;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.weberlayout.sirius.adapter.Reflection;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Workbench;

/** Each test has an empty project and a large editor area, and leaves no session behind. */
@ExtendWith(CleanWorkbench.class)
abstract class DiagramTestBase {
  @RegisterExtension protected final Dialogs dialogs = new Dialogs();

  @BeforeEach
  void makeRoom() {
    Workbench.page().getWorkbenchWindow().getShell().setBounds(Display.getCurrent().getBounds());
  }

  /** Sirius saves, reloads and validates in jobs. */
  static void awaitRest() {
    Workbench.dispatch();
    Workbench.waitUntil("Sirius is at rest", () -> Job.getJobManager().isIdle());
    Workbench.dispatch();
  }

  static void makeModelingProject() {
    Object projects =
        Reflection.constant(
            "org.eclipse.sirius.ui.tools.api.project.ModelingProjectManager", "INSTANCE");
    Reflection.call(
        projects, "convertToModelingProject", Workbench.project(), new NullProgressMonitor());
    awaitRest();
  }

  @AfterEach
  void closeSessions() {
    awaitRest();
    Workbench.page().closeAllEditors(false);
    awaitRest();
    Sirius.sessions().forEach(SiriusSession::close);
    Workbench.dispatch();
  }
}
