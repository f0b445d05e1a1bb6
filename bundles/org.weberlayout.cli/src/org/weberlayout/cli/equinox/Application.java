package org.weberlayout.cli.equinox;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.weberlayout.cli.Main;

/** The command inside Equinox: {@code -application org.weberlayout.cli.application solve FILE}. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    // Keeps the launcher from adding its own report to an exit code other than 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Main.run(arguments, System.in, System.out, System.err);
  }

  @Override
  public void stop() {
    // Every command ends by itself.
  }
}
