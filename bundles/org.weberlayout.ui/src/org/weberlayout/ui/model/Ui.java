package org.weberlayout.ui.model;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The bundle's identity, its icons and actions, and the way to the UI thread. */
public final class Ui {
  public static final String BUNDLE = "org.weberlayout.ui";

  private Ui() {}

  /** Runs on the UI thread, unless the workbench has ended by then. */
  public static void later(Runnable task) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(task);
      }
    }
  }

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
        .orElseThrow();
  }

  public static IAction action(String label, Runnable task) {
    return new Action(label) {
      @Override
      public void run() {
        task.run();
      }
    };
  }
}
