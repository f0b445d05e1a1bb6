package org.weberlayout.solver.plane;

import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.milp.MilpEngine;
import org.weberlayout.solver.search.Engine;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.thesis.PlaneBranchAndBound;

/** Every way to solve a problem on the plane. */
enum PlaneMethod {
  AUTO(PlaneEngine::run, false),
  MILP(MilpEngine::onPlane, false),
  BB(PlaneBranchAndBound::run, false),
  NARROW_MILP(MilpEngine::onPlane, true),
  NARROW_BB(PlaneBranchAndBound::run, true);

  /** Enough for every proof here, with no clock involved. */
  static final Options PATIENT = Options.defaults().withIterations(1_000_000);

  private final Engine engine;
  private final boolean narrow;

  PlaneMethod(Engine engine, boolean narrow) {
    this.engine = engine;
    this.narrow = narrow;
  }

  static PlaneMethod[] suiting(Objective objective) {
    return objective == Objective.MAX ? values() : new PlaneMethod[] {AUTO, MILP};
  }

  Result solve(Problem problem) {
    return solve(problem, PATIENT, Monitor.NONE);
  }

  Result solve(Problem problem, Options options, Monitor monitor) {
    return Search.run(problem, options.withNarrow(narrow), monitor, engine);
  }
}
