package org.weberlayout.ui.tests.exchange;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Workbench;

/** A wizard in its dialog, worked by the labels that a person sees. */
final class OpenWizard implements AutoCloseable {
  private final WizardDialog dialog;

  OpenWizard(IWizardRegistry registry, String name, Object... selection) throws CoreException {
    IWorkbenchWizard wizard =
        registry.findWizard("org.weberlayout.ui.exchange." + name).createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
    dialog = new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  IWizardPage page() {
    return dialog.getCurrentPage();
  }

  Text text(String label) {
    return (Text) after(label);
  }

  void choose(String label, String item) {
    ((Combo) after(label)).setText(item);
  }

  void click(String label) {
    Button button =
        Editing.controls(dialog.getShell(), Button.class).stream()
            .filter(each -> reads(each.getText(), label))
            .findFirst()
            .orElseThrow();
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  void awaitError(String part) {
    Workbench.waitUntil(
        "the page says " + part, () -> String.valueOf(page().getErrorMessage()).contains(part));
  }

  void awaitComplete() {
    Workbench.waitUntil("the page is complete", () -> page().isPageComplete());
  }

  void finish() {
    awaitComplete();
    click("Finish");
  }

  @Override
  public void close() {
    if (dialog.getShell() != null) {
      dialog.close();
    }
  }

  private Control after(String label) {
    List<Control> all = Editing.controls(dialog.getShell(), Control.class);
    Control found =
        all.stream()
            .filter(control -> control instanceof Label each && reads(each.getText(), label))
            .findFirst()
            .orElseThrow();
    return all.get(all.indexOf(found) + 1);
  }

  private static boolean reads(String text, String label) {
    return text.replace("&", "").startsWith(label);
  }
}
