package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.weberlayout.cli.report.JsonLine;
import org.weberlayout.cli.report.JsonReport;
import org.weberlayout.cli.report.PlainReport;
import org.weberlayout.cli.solving.Answer;
import org.weberlayout.cli.solving.LimitOptions;
import org.weberlayout.cli.solving.WatchedSolve;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Finding;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that searches for an answer about one file, and leaves the file as it is. */
abstract class QuestionCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The .layout file.")
  private Path file;

  @Mixin private LimitOptions limits;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Leave out progress and warnings.")
  private boolean quiet;

  @Mixin private EncodingOption encoding;

  QuestionCommand(Console console) {
    super(console);
  }

  abstract Answer answer(LayoutInput input, Options options, Monitor monitor);

  /** Runs once the answer is printed. */
  void finish(LayoutInput input) throws Refusal {}

  @Override
  public Integer call() throws Refusal {
    Options options = limits.toOptions();
    LayoutInput input = LayoutInput.read(file, encoding);
    if (!json) {
      input.print(console, quiet ? input.errors() : input.findingsButStaleness());
    }
    if (!input.isValid()) {
      console
          .out()
          .println(json ? JsonReport.invalid(input, input.findings()) : file + ": invalid");
      return ExitCode.INVALID;
    }
    Answer answer;
    try {
      answer =
          WatchedSolve.run(
              console,
              quiet,
              monitor -> answer(input, options.withStart(input.document().placement()), monitor));
    } catch (UnsuitableException unsuitable) {
      if (json) {
        console
            .out()
            .println(
                JsonReport.invalid(
                    input, List.of(Finding.error("unsuitable-options", unsuitable.getMessage()))));
      }
      throw Refusal.usage(unsuitable.getMessage());
    }
    if (json) {
      JsonLine line = JsonReport.solved(input, answer.result(), input.findings());
      answer.json().accept(line);
      console.out().println(line);
    } else {
      console.out().println(PlainReport.headline(input, answer.result()));
      answer.plain().accept(console.out());
    }
    finish(input);
    return ExitCode.of(answer.result().status());
  }
}
