package org.weberlayout.ui.start;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.weberlayout.ui.commands.SolveKeys;
import org.weberlayout.ui.markers.WorkspaceChecker;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.Ui;

/** Starts checking files. In our own product, a new workspace also gets the examples. */
public final class Startup implements IStartup {
  private static final QualifiedName WELCOMED = new QualifiedName(Ui.BUNDLE, "welcomed");

  @Override
  public void earlyStartup() {
    WorkspaceChecker.start();
    Ui.later(SolveKeys::activate);
    IProduct product = Platform.getProduct();
    if (product != null && product.getId().equals(Ui.BUNDLE + ".product")) {
      Ui.later(() -> welcome(PlatformUI.getWorkbench().getWorkbenchWindows()[0]));
    }
  }

  /** Shows an example, once in a workspace's life, and only if it has no project. */
  public static void welcome(IWorkbenchWindow window) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    try {
      if (root.getProjects().length == 0 && root.getPersistentProperty(WELCOMED) == null) {
        root.setPersistentProperty(WELCOMED, "true");
        window.getShell().setMaximized(true);
        IFile first = Examples.createIn(root.getProject(Examples.PROJECT), null);
        BasicNewResourceWizard.selectAndReveal(first, window);
        LayoutEditors.open(window.getActivePage(), first);
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e, Ui.BUNDLE);
    }
  }
}
