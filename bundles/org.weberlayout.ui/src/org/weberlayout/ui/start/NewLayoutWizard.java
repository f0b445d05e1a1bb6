package org.weberlayout.ui.start;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.Ui;

/** A new {@code .layout} file, with a small problem in it that can be solved at once. */
public final class NewLayoutWizard extends BasicNewResourceWizard {
  private NewLayoutPage page;

  @Override
  protected void initializeDefaultPageImageDescriptor() {
    setDefaultPageImageDescriptor(Ui.icon("wizard"));
  }

  @Override
  public void addPages() {
    setWindowTitle("New Layout");
    page = new NewLayoutPage(getSelection());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    try {
      selectAndReveal(file);
      LayoutEditors.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }
}
