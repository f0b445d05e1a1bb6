package org.weberlayout.ui.exchange;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a {@code .layout} file of spreadsheets. */
public final class ImportWizard extends PreviewWizard implements IImportWizard {
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    init(workbench, "Import Spreadsheets", new ImportPage(selection));
  }
}
