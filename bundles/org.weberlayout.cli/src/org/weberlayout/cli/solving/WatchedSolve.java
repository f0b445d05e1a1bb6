package org.weberlayout.cli.solving;

import java.util.function.Function;
import org.weberlayout.cli.support.Console;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Progress;

/** A solve that shows its progress and stops at Ctrl-C. */
public final class WatchedSolve {
  private WatchedSolve() {}

  public static <T> T run(Console console, boolean quiet, Function<Monitor, T> solve) {
    console.interrupt().deferUntilFinished();
    try (ProgressLine line = new ProgressLine(console)) {
      Monitor monitor =
          new Monitor() {
            @Override
            public void report(Progress progress) {
              if (!quiet) {
                line.show(progress);
              }
            }

            @Override
            public void reportStage(String stage) {
              if (!quiet) {
                line.showStage(stage);
              }
            }

            @Override
            public boolean isCancelled() {
              return console.interrupt().isRequested();
            }
          };
      return solve.apply(monitor);
    }
  }
}
