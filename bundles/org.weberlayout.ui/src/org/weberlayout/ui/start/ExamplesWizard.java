package org.weberlayout.ui.start;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.Ui;

/** A new project that holds the examples. */
public final class ExamplesWizard extends BasicNewResourceWizard implements IExecutableExtension {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
  private IConfigurationElement declaration;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    declaration = element;
  }

  @Override
  protected void initializeDefaultPageImageDescriptor() {
    setDefaultPageImageDescriptor(Ui.icon("wizard"));
  }

  @Override
  public void addPages() {
    setWindowTitle("New Layout Examples");
    page.setTitle("Layout Examples");
    page.setDescription("Create a project with example shops to read, change and solve.");
    page.setInitialProjectName(FreeNames.project(Examples.PROJECT));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      IFile first =
          Examples.createIn(
              page.getProjectHandle(), page.useDefaults() ? null : page.getLocationURI());
      BasicNewProjectResourceWizard.updatePerspective(declaration);
      selectAndReveal(first);
      LayoutEditors.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), first);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }
}
