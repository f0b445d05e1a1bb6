package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description = "Tidy the spacing and align the charts. Comments stay.",
    footer = {"%nExamples:", "  weber format shop.layout", "  weber format --check *.layout"})
final class FormatCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .layout files to format.")
  private List<Path> files;

  @Option(
      names = "--check",
      description = "Change nothing; exit with 1 if a file is not formatted.")
  private boolean checkOnly;

  @Mixin private EncodingOption encoding;

  FormatCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    int exitCode = ExitCode.OK;
    for (Path file : files) {
      try {
        exitCode = Math.max(exitCode, format(LayoutInput.read(file, encoding)));
      } catch (Refusal | EditRefusedException refusal) {
        console.error(file + " was not formatted: " + refusal.getMessage());
        exitCode = ExitCode.INVALID;
      }
    }
    return exitCode;
  }

  private int format(LayoutInput input) throws Refusal, EditRefusedException {
    if (!input.isReadable() || input.document().hasSyntaxErrors()) {
      input.print(console, input.errors());
      return ExitCode.INVALID;
    }
    Change change = Edits.format(input.document());
    if (change.isEmpty()) {
      return ExitCode.OK;
    }
    if (checkOnly) {
      console.out().println(input.file() + ": not formatted");
      return ExitCode.INVALID;
    }
    if (!input.replaceText(change.text())) {
      throw Refusal.invalid("it changed meanwhile");
    }
    console.out().println(input.file() + ": formatted");
    return ExitCode.OK;
  }
}
