package org.weberlayout.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.Analysis;
import org.weberlayout.ui.solve.Solving;

/** Starts the {@link Analysis} that plugin.xml names behind the class. */
public final class AnalysisHandler extends LayoutHandler implements IExecutableExtension {
  private Analysis analysis;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    analysis = Analysis.valueOf((String) data);
  }

  @Override
  void execute(OpenLayout layout, ExecutionEvent event) {
    Solving.analyse(layout, analysis);
  }
}
