package org.weberlayout.cli.commands;

import java.nio.file.Path;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The help for {@code ./weber ide}, which the script in the source tree starts by itself. */
@Command(name = "ide", description = "Start the Eclipse workbench.")
final class IdeCommand extends Subcommand {
  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "The folder that holds your projects.")
  Path workspace;

  @Option(
      names = "--sirius",
      arity = "0..1",
      paramLabel = "REPOSITORY",
      description =
          "First install Sirius for the diagrams, unless it is there: from this p2 repository, or"
              + " from eclipse.org.")
  String sirius;

  IdeCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    throw Refusal.usage(
        "this package holds only the command; for the workbench, unpack the Weber Layout product"
            + " for your system, or run ./weber ide in the source tree");
  }
}
