package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.Locale;
import org.weberlayout.cli.report.ReplanningReport;
import org.weberlayout.cli.solving.Answer;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.exchange.exporting.Export;
import org.weberlayout.exchange.exporting.ExportException;
import org.weberlayout.exchange.exporting.ExportFormat;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.replanning.Replanner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "moves",
    description = "Show what 0, 1, 2 ... moves from today's @at positions can save.",
    footer = {
      "%nExamples:",
      "  weber moves shop.layout",
      "  weber moves --up-to 5 --report moves.html shop.layout"
    })
final class MovesCommand extends QuestionCommand {
  @Option(
      names = "--up-to",
      paramLabel = "K",
      description = "The most moves. Default: " + Replanner.USUAL_MOVES + ".")
  private int upTo = Replanner.USUAL_MOVES;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write the report, with the curve and the last step's moves.")
  private Path report;

  private MoveCurve curve;

  MovesCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    if (report != null && !report.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw Refusal.usage("the report is HTML, so its name ends in .html");
    }
    return super.call();
  }

  @Override
  Answer answer(LayoutInput input, Options options, Monitor monitor) {
    Problem problem = input.problem();
    curve = Replanner.moves(problem, upTo, options, monitor);
    return new Answer(
        curve.result(),
        json -> ReplanningReport.addSteps(json, problem, curve),
        out -> ReplanningReport.printCurve(out, curve));
  }

  @Override
  void finish(LayoutInput input) throws Refusal {
    if (report != null && curve.last().cost().isPresent()) {
      try {
        OutputFiles.write(report, new Export(input.document()).moves(curve).as(ExportFormat.HTML));
      } catch (ExportException refused) {
        throw Refusal.invalid(refused.getMessage());
      }
      console.err().println("Wrote " + report + ".");
    }
  }
}
