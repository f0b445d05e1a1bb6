package org.weberlayout.cli.solving;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.weberlayout.cli.report.JsonLine;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.solver.control.Convergence;

/**
 * A result, and what the question that led to it adds to the output.
 *
 * @param alternatives only where they were asked for
 * @param convergence only of a plain solve without a proof
 */
public record Answer(
    Result result,
    Consumer<JsonLine> json,
    Consumer<PrintWriter> plain,
    List<Alternative> alternatives,
    Optional<Convergence> convergence) {
  public Answer(Result result, Consumer<JsonLine> json, Consumer<PrintWriter> plain) {
    this(result, json, plain, List.of(), Optional.empty());
  }
}
