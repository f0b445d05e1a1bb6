package org.weberlayout.ui.exchange;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a {@code .layout} file with a random problem. */
public final class RandomWizard extends PreviewWizard implements INewWizard {
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    init(workbench, "New Random Layout", new RandomPage(Destination.folderFor(selection)));
  }
}
