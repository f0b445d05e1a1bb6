package org.weberlayout.cli.commands;

import org.weberlayout.cli.report.ReplanningReport;
import org.weberlayout.cli.solving.Answer;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.dsl.document.Restrictions;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.replanning.Replanner;
import picocli.CommandLine.Command;

@Command(
    name = "explain",
    description =
        "Price each pin, limit and rule; where nothing fits, name the statements in conflict.",
    footer = {
      "%nExamples:",
      "  weber explain shop.layout",
      "  weber explain --time-limit 1m --json shop.layout"
    })
final class ExplainCommand extends QuestionCommand {
  ExplainCommand(Console console) {
    super(console);
  }

  @Override
  Answer answer(LayoutInput input, Options options, Monitor monitor) {
    Explanation explanation =
        Replanner.explain(input.problem(), Restrictions.of(input.document()), options, monitor);
    return new Answer(
        explanation.result(),
        json -> ReplanningReport.addExplanation(json, explanation),
        out -> ReplanningReport.printExplanation(out, explanation));
  }
}
