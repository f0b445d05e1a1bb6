package org.weberlayout.sirius.commands;

import org.eclipse.core.runtime.IAdapterFactory;
import org.weberlayout.sirius.session.OpenPlans;
import org.weberlayout.ui.model.OpenLayout;

/** Lets Solve, Clear Solution and the Plan view work on the file behind a diagram or table. */
public final class EditorAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object editor, Class<T> type) {
    return OpenPlans.documentOf(editor).map(OpenLayout::of).map(type::cast).orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {OpenLayout.class};
  }
}
