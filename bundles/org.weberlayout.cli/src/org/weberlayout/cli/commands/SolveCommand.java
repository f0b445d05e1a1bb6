package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.weberlayout.cli.report.JsonLine;
import org.weberlayout.cli.report.JsonReport;
import org.weberlayout.cli.report.PlainReport;
import org.weberlayout.cli.solving.AlternativeFiles;
import org.weberlayout.cli.solving.Answer;
import org.weberlayout.cli.solving.ReplanOptions;
import org.weberlayout.cli.solving.SolveOptions;
import org.weberlayout.cli.solving.WatchedSolve;
import org.weberlayout.cli.solving.WriteBack;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Finding;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.history.History;
import org.weberlayout.history.HistoryException;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = {
      "Solve, print the result, and write it into the file.",
      "Only annotations change. Ctrl-C stops the search and keeps the best placement."
    },
    footer = {
      "%nExamples:",
      "  weber solve shop.layout",
      "  weber solve --time-limit 2m --gap 0.01 shop.layout -o planned.layout",
      "  weber solve --max-moves 3 shop.layout",
      "  weber solve --method bb --dry-run --json *.layout"
    })
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .layout files to solve.")
  private List<Path> files;

  @Mixin private SolveOptions solveOptions;
  @Mixin private ReplanOptions replanOptions;

  @Option(names = "--dry-run", description = "Write no .layout file.")
  private boolean dryRun;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a solved copy, and leave the file as it is.")
  private Path output;

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only status and cost: no progress, no hints.")
  private boolean quiet;

  @Option(names = "--no-history", description = "Do not record the run.")
  private boolean noHistory;

  @Mixin private EncodingOption encoding;

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    Options options = solveOptions.toOptions();
    replanOptions.validate(dryRun);
    if (output != null && (files.size() > 1 || dryRun)) {
      throw Refusal.usage("-o writes one copy, so it goes with one file and without --dry-run");
    }
    int exitCode = ExitCode.OK;
    for (Path file : files) {
      if (console.interrupt().isRequested()) {
        console.warn("interrupted before " + file);
        return ExitCode.UNKNOWN;
      }
      exitCode = Math.max(exitCode, solve(LayoutInput.read(file, encoding), options));
    }
    return exitCode;
  }

  void preloadHistory() {
    if (!noHistory) {
      History.preload();
    }
  }

  private int solve(LayoutInput input, Options options) throws Refusal {
    if (!json) {
      input.print(console, quiet ? input.errors() : input.findingsButStaleness());
    }
    if (!input.isValid()) {
      refuse(input, List.of());
      return ExitCode.INVALID;
    }
    Options fromFile = options.withStart(input.document().placement());
    Answer answer;
    try {
      answer =
          WatchedSolve.run(
              console, quiet, monitor -> replanOptions.solve(input.problem(), fromFile, monitor));
    } catch (UnsuitableException unsuitable) {
      refuse(input, List.of(Finding.error("unsuitable-options", unsuitable.getMessage())));
      return ExitCode.USAGE;
    }
    Result result = answer.result();
    WriteBack.Outcome saved = save(input, result);
    List<Finding> later = new ArrayList<>(saved.findings());
    if (!noHistory) {
      later.addAll(record(input, options, result));
    }
    report(input, answer, saved, later);
    if (replanOptions.savesAlternatives()) {
      AlternativeFiles.write(input, answer, output == null ? input.file() : output, console);
    }
    return later.stream().anyMatch(Finding::isError)
        ? ExitCode.INVALID
        : ExitCode.of(result.status());
  }

  private WriteBack.Outcome save(LayoutInput input, Result result) {
    WriteBack writeBack = new WriteBack(input, result);
    if (dryRun || result.cost().isEmpty()) {
      return writeBack.nowhere();
    }
    return output == null || OutputFiles.isSame(input.file(), output)
        ? writeBack.inPlace(encoding)
        : writeBack.toCopy(output);
  }

  private List<Finding> record(LayoutInput input, Options options, Result result) {
    String file = input.file().toAbsolutePath().normalize().toString();
    try {
      History.ofUser().record(file, input.document(), options.toString() + replanOptions, result);
      return List.of();
    } catch (HistoryException failure) {
      return List.of(Finding.warning("not-recorded", failure.getMessage()));
    }
  }

  private void refuse(LayoutInput input, List<Finding> later) {
    if (json) {
      console.out().println(JsonReport.invalid(input, joined(input, later)));
    } else {
      input.print(console, later);
      console.out().println(input.file() + ": invalid; the file is unchanged");
    }
  }

  private void report(
      LayoutInput input, Answer answer, WriteBack.Outcome saved, List<Finding> later) {
    Result result = pointingToExplain(input, answer.result());
    if (json) {
      JsonLine line = JsonReport.solved(input, result, joined(input, later));
      answer.convergence().ifPresent(each -> JsonReport.addConvergence(line, each));
      answer.json().accept(line);
      console.out().println(line);
    } else if (quiet) {
      console.out().println(PlainReport.headline(input, result));
    } else {
      PlainReport.print(console.out(), input, result, answer.convergence());
      answer.plain().accept(console.out());
      if (!saved.sentence().isEmpty()) {
        console.out().println();
        console.out().println(saved.sentence());
      }
    }
    // Findings about the whole file, such as a result that was not saved, are never left out.
    List<Finding> shown =
        later.stream().filter(each -> each.line() == 0 || !json && !quiet).toList();
    input.print(console, shown, saved.text());
  }

  private static Result pointingToExplain(LayoutInput input, Result result) {
    if (result.status() != Status.INFEASIBLE || Restriction.allOf(input.problem()).isEmpty()) {
      return result;
    }
    List<String> notes = new ArrayList<>(result.notes());
    notes.add("'weber explain' names the statements that cannot all hold.");
    return new Result(
        result.status(),
        result.placement(),
        result.cost(),
        result.bound(),
        result.method(),
        result.effort(),
        result.reason(),
        notes);
  }

  private static List<Finding> joined(LayoutInput input, List<Finding> later) {
    List<Finding> all = new ArrayList<>(input.findings());
    all.addAll(later);
    return all;
  }
}
