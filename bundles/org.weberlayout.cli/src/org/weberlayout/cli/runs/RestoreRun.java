package org.weberlayout.cli.runs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.history.History;
import org.weberlayout.history.HistoryException;
import org.weberlayout.history.PastRun;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Bring back a run's placement, or its whole problem.")
public final class RestoreRun extends Subcommand {
  private static final class Target {
    @Option(
        names = "--into",
        paramLabel = "FILE",
        description = "Put the placement into this file, as annotations.")
    private Path into;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description = "Write the problem as it was, with the run's placement.")
    private Path output;
  }

  @Parameters(paramLabel = "RUN", description = "The number of the run.")
  private long id;

  @ArgGroup(multiplicity = "1")
  private Target target;

  @Option(names = "--unsolved", description = "With -o: the file exactly as it was before the run.")
  private boolean unsolved;

  @Option(names = "--force", description = "With -o: replace a file that exists.")
  private boolean force;

  @Mixin private EncodingOption encoding;

  public RestoreRun(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws HistoryException, Refusal {
    PastRun past = History.ofUser().load(id);
    try {
      if (target.into == null) {
        restoreProblem(past);
      } else {
        restorePlacement(past);
      }
    } catch (EditRefusedException refused) {
      throw Refusal.invalid("run " + id + " was not restored: " + refused.getMessage());
    }
    return ExitCode.OK;
  }

  private void restoreProblem(PastRun past) throws Refusal, EditRefusedException {
    OutputFiles.requireNew(target.output, force);
    String text = unsolved ? past.text() : past.solvedText();
    OutputFiles.write(target.output, text.getBytes(StandardCharsets.UTF_8));
    console.out().println("The problem of run " + id + " is in " + target.output + ".");
  }

  private void restorePlacement(PastRun past) throws Refusal, EditRefusedException {
    if (unsolved) {
      throw Refusal.usage("--unsolved goes with -o");
    }
    LayoutInput input = LayoutInput.readValid(target.into, encoding, console);
    Change change = past.placeInto(input.document());
    if (!change.isEmpty() && !input.replaceText(change.text())) {
      throw Refusal.invalid(target.into + " changed meanwhile, and was left alone");
    }
    if (!input.problem().fingerprint().equals(past.run().fingerprint())) {
      console.warn("the problem has changed since run " + id + ", so check the placement");
    }
    console.out().println("The placement of run " + id + " is in " + target.into + ".");
  }
}
