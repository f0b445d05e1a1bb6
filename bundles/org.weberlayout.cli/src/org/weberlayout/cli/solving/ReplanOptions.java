package org.weberlayout.cli.solving;

import java.util.List;
import java.util.Optional;
import org.weberlayout.cli.report.ReplanningReport;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.replanning.Replanner;
import picocli.CommandLine.Option;

/** The flags of {@code solve} that ask for more than the one best layout. */
public final class ReplanOptions {
  @Option(
      names = "--max-moves",
      paramLabel = "K",
      description = "Move at most K objects from their @at; the solver chooses which.")
  private Integer maxMoves;

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description = "Also list up to N good layouts that differ from the best.")
  private Integer alternatives;

  @Option(
      names = "--save-alternatives",
      description = "Write each to a new file beside the solved one.")
  private boolean saveAlternatives;

  public void validate(boolean dryRun) throws Refusal {
    if (maxMoves != null && alternatives != null) {
      throw Refusal.usage("give --max-moves or --alternatives, not both");
    }
    if (saveAlternatives && (alternatives == null || dryRun)) {
      throw Refusal.usage("--save-alternatives goes with --alternatives and without --dry-run");
    }
  }

  public boolean savesAlternatives() {
    return saveAlternatives;
  }

  public Answer solve(Problem problem, Options options, Monitor monitor) {
    if (maxMoves != null) {
      MoveCurve curve = Replanner.limitMoves(problem, maxMoves, options, monitor);
      return new Answer(curve.result(), json -> ReplanningReport.addLimit(json, curve), out -> {});
    }
    if (alternatives != null) {
      Alternatives found = Replanner.alternatives(problem, alternatives, options, monitor);
      return new Answer(
          found.best(),
          json -> ReplanningReport.addAlternatives(json, problem, found),
          out -> ReplanningReport.printAlternatives(out, found),
          found.others(),
          Optional.empty());
    }
    ConvergenceWatch watch = new ConvergenceWatch(monitor);
    Result result = Solver.solve(problem, options, watch);
    return new Answer(result, json -> {}, out -> {}, List.of(), watch.convergence());
  }

  /** For the run history; each flag has a space before it. */
  @Override
  public String toString() {
    return (maxMoves == null ? "" : " --max-moves " + maxMoves)
        + (alternatives == null ? "" : " --alternatives " + alternatives);
  }
}
