package org.weberlayout.cli.solving;

import org.weberlayout.cli.support.Console;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;

/** A solve that shows its progress and stops at Ctrl-C. */
public final class WatchedSolve {
  private WatchedSolve() {}

  public static Result run(Problem problem, Options options, Console console, boolean quiet) {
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
            public boolean isCancelled() {
              return console.interrupt().isRequested();
            }
          };
      return Solver.solve(problem, options, monitor);
    }
  }
}
