package org.weberlayout.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import org.weberlayout.core.model.LineSite;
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
    if (!(problem.site() instanceof LineSite)) {
      throw new UnsuitableException("CP-SAT has only whole numbers, and the plane needs fractions");
    }
    // Neither loading the library nor building the model counts against its time.
    Loader.loadNativeLibraries();
    Shop shop = Shop.of(problem);
    CpSatModel model = new CpSatModel(shop);
    return Search.run(problem, options, monitor, search -> run(shop, model, search));
  }

  private static void run(Shop shop, CpSatModel model, Search search) {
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
            search.offer(shop.toPlacement(model.read(this)));
          }
        };
    if (solver.solve(model.model(), onSolution) == CpSolverStatus.INFEASIBLE) {
      search.proveInfeasible("CP-SAT found no placement possible");
    } else {
      search.raiseBound(shop.toCost(Math.round(solver.bestObjectiveBound())));
    }
  }
}
