package org.weberlayout.cli.runs;

import java.util.concurrent.Callable;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.HelpOption;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.MethodSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Compare the methods on each problem: cost, time, iterations.")
public final class CompareRuns implements Callable<Integer> {
  private final Console console;

  @Mixin private FilterOptions filter;

  @Option(names = "--json", description = "Print one line of JSON for each problem and method.")
  private boolean json;

  @Mixin HelpOption help;

  public CompareRuns(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws HistoryException {
    RunOutput.printSummaries(console, MethodSummary.compare(filter.matchingRuns()), json);
    return ExitCode.OK;
  }
}
