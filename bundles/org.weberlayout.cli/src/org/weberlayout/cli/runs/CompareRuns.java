package org.weberlayout.cli.runs;

import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.MethodSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Compare the methods on each problem: cost, time, iterations.")
public final class CompareRuns extends Subcommand {
  @Mixin private FilterOptions filter;

  @Option(names = "--json", description = "Print one line of JSON for each problem and method.")
  private boolean json;

  public CompareRuns(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws HistoryException {
    RunOutput.printSummaries(console, MethodSummary.compare(filter.matchingRuns()), json);
    return ExitCode.OK;
  }
}
