package org.weberlayout.cli.runs;

import java.util.List;
import org.weberlayout.cli.report.JsonLine;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.TextTable;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.history.Column;
import org.weberlayout.history.MethodSummary;
import org.weberlayout.history.Run;
import org.weberlayout.history.RunColumns;

/** Prints runs and comparisons, as a table or as JSON. */
public final class RunOutput {
  private RunOutput() {}

  public static void printRuns(Console console, List<Run> runs, boolean json) {
    if (json) {
      runs.forEach(run -> console.out().println(json(run)));
    } else {
      printTable(console, RunColumns.RUNS, runs);
    }
  }

  static void printSummaries(Console console, List<MethodSummary> summaries, boolean json) {
    if (json) {
      summaries.forEach(summary -> console.out().println(json(summary)));
    } else {
      printTable(console, RunColumns.SUMMARIES, summaries);
    }
  }

  private static <T> void printTable(Console console, List<Column<T>> columns, List<T> rows) {
    if (rows.isEmpty()) {
      console.out().println("No runs.");
      return;
    }
    TextTable table = new TextTable(columns.stream().map(Column::title).toList());
    rows.forEach(row -> table.add(columns.stream().map(column -> column.text(row)).toList()));
    table.print(console.out(), "");
  }

  private static JsonLine json(Run run) {
    return problemAndMethod(new JsonLine().with("id", run.id()), run)
        .with("finished", run.finished().toString())
        .with("file", run.file())
        .with("options", run.options())
        .with("status", run.status().label())
        .with("cost", run.cost())
        .with("bound", run.bound())
        .with("seconds", Decimals.seconds(run.effort().time()))
        .with("secondsToBest", Decimals.seconds(run.effort().timeToBest()))
        .with("iterations", run.effort().iterations());
  }

  private static JsonLine json(MethodSummary summary) {
    return problemAndMethod(new JsonLine(), summary.latest())
        .with("runs", summary.runs())
        .with("proven", summary.proven())
        .with("bestCost", summary.bestCost())
        .with("meanExcess", summary.meanExcess())
        .with("meanSeconds", Decimals.seconds(summary.meanTime()))
        .with("meanIterations", summary.meanIterations());
  }

  private static JsonLine problemAndMethod(JsonLine json, Run run) {
    return json.with("problem", run.problem())
        .with("fingerprint", run.fingerprint())
        .with("objectCount", run.objects())
        .with("method", run.method());
  }
}
