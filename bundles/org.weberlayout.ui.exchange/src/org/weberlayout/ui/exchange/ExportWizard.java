package org.weberlayout.ui.exchange;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** Saves a layout as a workbook, a report, a drawing or an integer model. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private ExportPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export Layout");
    setNeedsProgressMonitor(true);
    page = new ExportPage(Sources.find(workbench, selection));
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.finish();
  }
}
