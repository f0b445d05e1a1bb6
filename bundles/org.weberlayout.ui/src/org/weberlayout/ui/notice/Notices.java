package org.weberlayout.ui.notice;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notice.Tone;

/** Tells the user about a layout without stopping their work. UI thread only. */
public final class Notices {
  private static final int POPUP_WIDTH = 360;

  private Notices() {}

  /** Shows the notice above the layout's text, or in a pop-up if the text is out of sight. */
  public static void post(OpenLayout layout, Notice notice) {
    boolean seen = false;
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          IEditorPart editor = reference.getEditor(false);
          NoticeBar bar = editor == null ? null : editor.getAdapter(NoticeBar.class);
          if (bar != null && LayoutEditors.layoutOf(editor).equals(Optional.of(layout))) {
            bar.show(notice);
            seen |= page.isPartVisible(editor);
          }
        }
      }
    }
    if (!seen && notice.tone() != Tone.BUSY && !PlatformUI.getWorkbench().isClosing()) {
      NotificationPopup.forDisplay(PlatformUI.getWorkbench().getDisplay())
          .title(layout.isConnected() ? layout.name() : "Weber Layout", true)
          .content(parent -> wrapped(parent, notice.text()))
          .open();
    }
  }

  /** Edits the text, or tells the user why not; says whether anything changed. */
  public static boolean tryEdit(OpenLayout layout, OpenLayout.Edit edit) {
    try {
      return layout.edit(edit);
    } catch (EditRefusedException e) {
      post(layout, Notice.of(Tone.WARNING, e.getMessage()));
      return false;
    }
  }

  private static Control wrapped(Composite parent, String text) {
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(content);
    Label label = new Label(content, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults().hint(POPUP_WIDTH, SWT.DEFAULT).applyTo(label);
    return content;
  }
}
