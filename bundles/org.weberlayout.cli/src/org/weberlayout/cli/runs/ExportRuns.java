package org.weberlayout.cli.runs;

import java.nio.file.Path;
import java.util.List;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.table.TableFormat;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.Run;
import org.weberlayout.history.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the runs and the comparison to .xlsx or .csv.")
public final class ExportRuns extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Ends in .xlsx or .csv.")
  private Path output;

  @Mixin private FilterOptions filter;

  public ExportRuns(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws HistoryException, Refusal {
    TableFormat format =
        TableFormat.of(output)
            .orElseThrow(() -> Refusal.usage(output + " must end in .xlsx or .csv"));
    List<Run> runs = filter.matchingRuns();
    OutputFiles.write(output, format.write(Statistics.tables(runs)));
    console.out().println("Wrote " + Words.count(runs.size(), "run") + " to " + output + ".");
    return ExitCode.OK;
  }
}
