package org.weberlayout.sirius.services;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;

/** Tells the user something, once the running command is over. */
public final class Warnings {
  private static final Set<String> PENDING = new LinkedHashSet<>();

  private Warnings() {}

  public static void refused(EditRefusedException refusal) {
    warn("nothing was changed: " + refusal.getMessage());
    Ui.later(
        () ->
            Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .ifPresent(Sirius::refreshProperties));
  }

  /** What one gesture has to say about several things shares one dialog. */
  public static void warn(String message) {
    synchronized (PENDING) {
      PENDING.add(Notice.sentence(message));
    }
    PlatformUI.getWorkbench().getDisplay().asyncExec(Warnings::show);
  }

  private static void show() {
    String text;
    synchronized (PENDING) {
      text = String.join("\n\n", PENDING);
      PENDING.clear();
    }
    if (!text.isEmpty()) {
      // A dialog's label would take one ampersand for a mnemonic.
      MessageDialog.openWarning(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          "Weber Layout",
          text.replace("&", "&&"));
    }
  }
}
