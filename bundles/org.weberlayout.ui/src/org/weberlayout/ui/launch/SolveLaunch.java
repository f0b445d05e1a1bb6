package org.weberlayout.ui.launch;

import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.weberlayout.solver.control.Options;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.Launches;
import org.weberlayout.ui.solve.Solving;

/** Runs a launch configuration. It solves the text in the editor, so nothing is saved first. */
public final class SolveLaunch implements ILaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    IFile file = Launches.file(configuration);
    Options options = Launches.options(configuration);
    OptionalInt maxMoves = Launches.maxMoves(configuration);
    Launches.markUsed(configuration);
    Ui.later(
        () -> Solving.opened(file).ifPresent(layout -> Solving.start(layout, options, maxMoves)));
    // A launch with no process would never count as ended.
    DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
  }
}
