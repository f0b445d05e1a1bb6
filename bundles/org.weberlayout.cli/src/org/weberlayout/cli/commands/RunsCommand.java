package org.weberlayout.cli.commands;

import java.util.List;
import org.weberlayout.cli.runs.CompareRuns;
import org.weberlayout.cli.runs.DeleteRuns;
import org.weberlayout.cli.runs.ExportRuns;
import org.weberlayout.cli.runs.FilterOptions;
import org.weberlayout.cli.runs.RestoreRun;
import org.weberlayout.cli.runs.RunOutput;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.Run;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "runs",
    description = "List past runs, compare methods, restore a result.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nExamples:",
      "  weber runs --problem sewing --status optimal",
      "  weber runs compare",
      "  weber runs restore 12 --into shop.layout",
      "  weber runs export -o statistics.xlsx"
    })
final class RunsCommand extends Subcommand {
  private static final int SHOWN_BY_DEFAULT = 20;

  @Mixin private FilterOptions filter;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Only the newest N. Default: 20, or all with --json.")
  private Integer limit;

  @Option(names = "--json", description = "Print one line of JSON for each run.")
  private boolean json;

  private RunsCommand(Console console) {
    super(console);
  }

  static CommandLine withSubcommands(Console console) {
    RunsCommand runs = new RunsCommand(console);
    return new CommandLine(runs)
        .addSubcommand(new CompareRuns(console))
        .addSubcommand(new RestoreRun(console))
        .addSubcommand(new DeleteRuns(console))
        .addSubcommand(new ExportRuns(console));
  }

  @Override
  public Integer call() throws HistoryException, Refusal {
    if (limit != null && limit < 1) {
      throw Refusal.usage("--limit must be at least 1");
    }
    List<Run> runs = filter.matchingRuns();
    int usual = json ? runs.size() : SHOWN_BY_DEFAULT;
    List<Run> shown = runs.subList(0, Math.min(runs.size(), limit == null ? usual : limit));
    RunOutput.printRuns(console, shown, json);
    if (shown.size() < runs.size() && !json) {
      console
          .out()
          .println("The newest " + shown.size() + " of " + runs.size() + "; --limit shows more.");
    }
    return ExitCode.OK;
  }
}
