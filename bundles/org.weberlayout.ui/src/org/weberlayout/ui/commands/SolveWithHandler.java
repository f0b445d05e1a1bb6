package org.weberlayout.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.handlers.HandlerUtil;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;
import org.weberlayout.ui.solve.Launches;

/** Opens the file's launch configuration, to choose a method and limits before solving. */
public final class SolveWithHandler extends LayoutHandler {
  @Override
  void execute(OpenLayout layout, ExecutionEvent event) throws ExecutionException {
    Optional<IFile> file = layout.file();
    if (file.isEmpty()) {
      String advice = "Only a file in a project has settings: use File > Save As to put it in one.";
      Notices.post(layout, Notice.of(Tone.WARNING, advice));
      return;
    }
    try {
      DebugUITools.openLaunchConfigurationDialog(
          HandlerUtil.getActiveShell(event),
          Launches.findOrCreate(file.get()),
          IDebugUIConstants.ID_RUN_LAUNCH_GROUP,
          null);
    } catch (CoreException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
  }
}
