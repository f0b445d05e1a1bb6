package org.weberlayout.cli.runs;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Status;
import org.weberlayout.history.History;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.Run;
import org.weberlayout.history.RunFilter;
import org.weberlayout.solver.control.Method;
import picocli.CommandLine.Option;

/** The flags that pick runs. */
public final class FilterOptions {
  @Option(
      names = "--problem",
      paramLabel = "TEXT",
      description = "Only problems with this in their name or file.")
  private String words = "";

  @Option(names = "--method", paramLabel = "NAME", description = "Only this method.")
  private Method method;

  @Option(
      names = "--status",
      paramLabel = "NAME",
      description = "Only optimal, feasible, infeasible or unknown.")
  private Status status;

  public List<Run> matchingRuns() throws HistoryException {
    return History.ofUser()
        .list(
            new RunFilter(
                words,
                Optional.ofNullable(method).map(Method::label),
                Optional.ofNullable(status)));
  }
}
