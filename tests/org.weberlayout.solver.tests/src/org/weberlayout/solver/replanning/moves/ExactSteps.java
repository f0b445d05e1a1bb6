package org.weberlayout.solver.replanning.moves;

import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.replanning.budget.TimeShare;

/** Gives tests the branch and bound without the heuristics before it. */
public final class ExactSteps {
  private ExactSteps() {}

  public static MoveStep find(Problem problem, Placement today, int moves, Options options) {
    TimeShare time = new TimeShare(options, Monitor.NONE);
    PresentLayout present = new PresentLayout(problem, today);
    StepIncumbents steps = new StepIncumbents(present, Math.min(moves, present.movable()), time);
    MovedSetSearch.prove(present, steps, steps.last, time);
    return steps.step(steps.last);
  }
}
