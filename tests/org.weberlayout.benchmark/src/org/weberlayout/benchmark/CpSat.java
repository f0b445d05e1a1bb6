package org.weberlayout.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/** The peer: OR-Tools CP-SAT, with its placements passed through our evaluator. */
final class CpSat {
  static final String NAME = "cp-sat";

  private CpSat() {}

  static Result solve(Problem problem, Options options, Monitor monitor) {
    if (problem.objective() == Objective.MAX) {
      throw new UnsuitableException("CP-SAT has only whole numbers, and max needs fractions");
    }
    // Neither loading the library nor building the model counts against its time.
    Loader.loadNativeLibraries();
    CpSatModel model =
        switch (problem.site().kind()) {
          case LINES -> new CpSatLines(Shop.of(problem));
          case FLOOR -> new CpSatFloor(problem);
          case PLANE -> throw new UnsuitableException("CP-SAT has no model for points here");
        };
    return Search.run(problem, options, monitor, search -> run(model, search));
  }

  private static void run(CpSatModel model, Search search) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(search.remainingNanos() / 1e9)
        .setNumWorkers(search.options().threads())
        .setRandomSeed((int) search.options().seed());
    CpSolverSolutionCallback onSolution =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            Placement placement = model.read(this);
            // The search would pass over a broken rule, and hide a fault of the model.
            if (!search.offer(placement)
                && !Evaluator.brokenRules(search.problem(), placement).isEmpty()) {
              throw new IllegalStateException("the CP-SAT model breaks a rule");
            }
          }
        };
    if (solver.solve(model.model, onSolution) == CpSolverStatus.INFEASIBLE) {
      search.proveInfeasible("CP-SAT found no placement possible");
    } else {
      search.raiseBound(model.toBound(Math.round(solver.bestObjectiveBound())));
    }
  }
}
