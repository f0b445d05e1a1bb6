package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.weberlayout.cli.report.JsonReport;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validate, and cost the placement where the file has one.",
    footer = {"%nExamples:", "  weber check shop.layout", "  weber check --json *.layout"})
final class CheckCommand extends Subcommand {
  private record Verdict(String status, String detail, int exitCode) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .layout files to check.")
  private List<Path> files;

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Leave out warnings and hints.")
  private boolean quiet;

  @Mixin private EncodingOption encoding;

  CheckCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    return files.stream()
        .mapToInt(file -> check(LayoutInput.read(file, encoding)))
        .max()
        .orElseThrow();
  }

  private int check(LayoutInput input) {
    Verdict verdict = judge(input);
    if (!json) {
      input.print(console, quiet ? input.errors() : input.findings());
      console.out().println(input.file() + ": " + verdict.status() + verdict.detail());
    } else if (input.isValid()) {
      console.out().println(JsonReport.checked(input, verdict.status()));
    } else {
      console.out().println(JsonReport.invalid(input, input.findings()));
    }
    return verdict.exitCode();
  }

  private static Verdict judge(LayoutInput input) {
    if (!input.isValid()) {
      return new Verdict(
          "invalid", ", " + Words.count(input.errors().size(), "error"), ExitCode.INVALID);
    }
    if (input.document().infeasibility().isPresent()) {
      return new Verdict(
          "infeasible", ": " + input.document().infeasibility().get(), ExitCode.INFEASIBLE);
    }
    Evaluation evaluation = input.document().evaluation().orElseThrow();
    if (evaluation.cost().isEmpty()) {
      String toPlace = Words.count(evaluation.unplaced().size(), "object");
      return new Verdict("valid", ", " + toPlace + " to place", ExitCode.OK);
    }
    String cost = Decimals.plain(evaluation.cost().get());
    if (evaluation.isValid()) {
      return new Verdict("feasible", ", cost " + cost, ExitCode.OK);
    }
    String broken = Words.count(evaluation.violations().size(), "rule");
    return new Verdict(
        "valid", ", but its placement breaks " + broken + " and costs " + cost, ExitCode.OK);
  }
}
