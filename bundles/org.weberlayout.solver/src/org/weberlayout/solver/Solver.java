package org.weberlayout.solver;

import java.util.List;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.search.Search;

/** Solves layout problems. Calls are independent, and leave no thread running. */
public final class Solver {
  private Solver() {}

  /** The same as with {@link Monitor#NONE}. */
  public static Result solve(Problem problem, Options options) {
    return solve(problem, options, Monitor.NONE);
  }

  /**
   * Returns when the problem is settled, a limit is reached, the monitor cancels or the calling
   * thread is interrupted.
   *
   * @throws org.weberlayout.solver.control.UnsuitableException if the options do not suit the
   *     problem
   */
  public static Result solve(Problem problem, Options options, Monitor monitor) {
    Engines.requireSuitable(problem, options);
    List<Infeasibility> findings = Feasibility.check(problem);
    if (!findings.isEmpty()) {
      return Search.run(
          problem, options, monitor, search -> search.proveInfeasible(findings.get(0).message()));
    }
    if (options.keepBlocks()) {
      return new KeepBlocks(problem, options, monitor).solve();
    }
    return Search.run(problem, options, monitor, Engines::run);
  }
}
