package org.weberlayout.ui.exchange;

import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbench;

/** A wizard of one {@link PreviewPage}. */
abstract class PreviewWizard extends Wizard {
  private IWorkbench workbench;
  private PreviewPage page;

  void init(IWorkbench owner, String title, PreviewPage only) {
    workbench = owner;
    page = only;
    setWindowTitle(title);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.finish(Sources.pageOf(workbench));
  }
}
