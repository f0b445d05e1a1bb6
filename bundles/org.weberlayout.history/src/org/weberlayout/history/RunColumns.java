package org.weberlayout.history;

import static org.weberlayout.history.Column.ofNumber;
import static org.weberlayout.history.Column.ofText;

import java.math.RoundingMode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;

/** What is shown of a run and of a comparison. */
public final class RunColumns {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  public static final List<Column<Run>> RUNS =
      List.of(
          ofNumber("Run", Run::id),
          ofText("Finished", run -> MINUTE.format(run.finished().atZone(ZoneId.systemDefault()))),
          ofText("Problem", Run::problem),
          ofText("Method", Run::method),
          ofText("Status", run -> run.status().label()),
          ofNumber("Cost", run -> run.cost().orElse(null)),
          ofNumber("Bound", run -> run.bound().orElse(null)),
          ofNumber("Seconds", run -> Decimals.seconds(run.effort().time())),
          ofNumber("Iterations", run -> run.effort().iterations()));

  /** For where there is room. */
  public static final List<Column<Run>> RUNS_IN_FULL =
      Stream.concat(
              RUNS.stream(),
              Stream.<Column<Run>>of(
                  ofNumber("Objects", Run::objects),
                  ofNumber("Seconds to best", run -> Decimals.seconds(run.effort().timeToBest())),
                  ofText("Options", Run::options),
                  ofText("Fingerprint", Run::fingerprint),
                  ofText("File", Run::file)))
          .toList();

  public static final List<Column<MethodSummary>> SUMMARIES =
      List.of(
          ofText("Problem", summary -> summary.latest().problem()),
          ofText("Fingerprint", summary -> summary.latest().fingerprint()),
          ofNumber("Objects", summary -> summary.latest().objects()),
          ofText("Method", summary -> summary.latest().method()),
          ofNumber("Runs", MethodSummary::runs),
          ofNumber("Proven", MethodSummary::proven),
          ofNumber("Best cost", summary -> summary.bestCost().orElse(null)),
          ofNumber("Mean % above best", RunColumns::percentAboveBest),
          ofNumber("Mean seconds", summary -> Decimals.seconds(summary.meanTime())),
          ofNumber("Mean iterations", MethodSummary::meanIterations));

  private RunColumns() {}

  private static Number percentAboveBest(MethodSummary summary) {
    return summary
        .meanExcess()
        .map(excess -> excess.movePointRight(2).setScale(3, RoundingMode.UP))
        .orElse(null);
  }
}
