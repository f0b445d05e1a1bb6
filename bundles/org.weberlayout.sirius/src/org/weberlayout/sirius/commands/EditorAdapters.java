package org.weberlayout.sirius.commands;

import org.eclipse.core.runtime.IAdapterFactory;
import org.weberlayout.sirius.editor.DiagramControls;
import org.weberlayout.sirius.session.OpenPlans;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.NoticeBar;

/** Lets Solve, Clear Solution and the Plan view work on the file behind a diagram or table. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object editor, Class<T> type) {
    if (type == NoticeBar.class) {
      return DiagramControls.noticeBarOf(editor).map(type::cast).orElse(null);
    }
    return OpenPlans.documentOf(editor).map(OpenLayout::of).map(type::cast).orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {OpenLayout.class, NoticeBar.class};
  }
}
