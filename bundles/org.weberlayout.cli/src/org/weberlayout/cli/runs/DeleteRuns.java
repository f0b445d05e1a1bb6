package org.weberlayout.cli.runs;

import java.util.List;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.core.text.Words;
import org.weberlayout.history.History;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.Run;
import org.weberlayout.history.RunFilter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Delete runs for good.")
public final class DeleteRuns extends Subcommand {
  @Parameters(paramLabel = "RUN", description = "The numbers of the runs.")
  private List<Long> ids;

  @Option(names = "--all", description = "Delete every run.")
  private boolean all;

  public DeleteRuns(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws HistoryException, Refusal {
    if (all == (ids != null)) {
      throw Refusal.usage("give either the numbers of the runs or --all");
    }
    History history = History.ofUser();
    List<Long> known = history.list(RunFilter.ALL).stream().map(Run::id).toList();
    List<Long> chosen = all ? known : ids;
    for (long id : chosen) {
      if (!known.contains(id)) {
        throw Refusal.invalid("there is no run " + id + "; nothing was deleted");
      }
    }
    console.out().println("Deleted " + Words.count(history.delete(chosen), "run") + ".");
    return ExitCode.OK;
  }
}
