package org.weberlayout.ui.solve;

import org.weberlayout.core.model.Problem;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Restrictions;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.replanning.Replanner;
import org.weberlayout.ui.notice.Notice;

/** A run of the solver that changes no text: it leaves its answer in {@link AnalysisResults}. */
public enum Analysis {
  MOVES("Finding the moves that pay"),
  ALTERNATIVES("Finding alternatives"),
  EXPLANATION("Explaining");

  private static final int ALTERNATIVES_SOUGHT = 5;

  private final String activity;

  Analysis(String activity) {
    this.activity = activity;
  }

  public String activity() {
    return activity;
  }

  /** Stores the answer, and sums it up. Not for the UI thread. */
  Notice run(Solve solve, Options options, Monitor monitor) {
    LayoutDocument input = solve.input();
    Problem problem = input.problem().orElseThrow();
    AnalysisResults results = AnalysisResults.of(solve.layout());
    return switch (this) {
      case MOVES -> {
        int upTo = solve.maxMoves().orElse(Replanner.USUAL_MOVES);
        MoveCurve curve = Replanner.moves(problem, upTo, options, monitor);
        results.store(input, curve);
        yield AnalysisMessages.of(curve);
      }
      case ALTERNATIVES -> {
        Alternatives found = Replanner.alternatives(problem, ALTERNATIVES_SOUGHT, options, monitor);
        results.store(input, found);
        yield AnalysisMessages.of(found);
      }
      case EXPLANATION -> {
        Explanation explanation =
            Replanner.explain(problem, Restrictions.of(input), options, monitor);
        results.store(input, explanation);
        yield AnalysisMessages.of(explanation);
      }
    };
  }
}
