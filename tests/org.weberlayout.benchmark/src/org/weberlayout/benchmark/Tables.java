package org.weberlayout.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;

/** The results as text: medians for people, and every run for programs. */
final class Tables {
  private static final double EARLY_SECONDS = 0.2;

  private Tables() {}

  static String summary(List<Series> all) {
    return "Medians over the seeds.\n\n"
        + "| File | Method | Proven | Cost | Above reference | Worst seed | Bound / cost | Cost at 0.2 s | Seconds to best | Seconds |\n"
        + "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n"
        + all.stream().map(series -> row(series) + "\n").collect(Collectors.joining());
  }

  static String row(Series series) {
    List<Measurement> runs = series.runs();
    double cost = series.median(Measurement::cost);
    List<String> cells =
        List.of(
            series.instance().name()
                + (series.contradictsReference() ? " **contradicts its reference**" : ""),
            series.method(),
            runs.stream().filter(run -> run.status() == Status.OPTIMAL).count() + "/" + runs.size(),
            plain(cost),
            aboveReference(series, cost),
            aboveReference(
                series, runs.stream().mapToDouble(Measurement::cost).max().orElseThrow()),
            Double.isFinite(cost)
                ? fixed("%.1f%%", 100 * series.median(run -> run.bound() / run.cost()))
                : "-",
            plain(series.median(run -> run.costAt(EARLY_SECONDS))),
            fixed("%.2f", series.median(Measurement::secondsToBest)),
            fixed("%.2f", series.median(Measurement::seconds)));
    return "| " + String.join(" | ", cells) + " |";
  }

  static String everyRun(List<Series> all) {
    StringBuilder text =
        new StringBuilder(
            "file\tmethod\tseed\tstatus\tcost\tbound\tearlyCost\tsecondsToBest\tseconds\titerations\n");
    for (Series series : all) {
      for (Measurement run : series.runs()) {
        List<String> cells =
            List.of(
                series.instance().name(),
                series.method(),
                Long.toString(run.seed()),
                run.status().label(),
                plain(run.cost()),
                plain(run.bound()),
                plain(run.costAt(EARLY_SECONDS)),
                fixed("%.3f", run.secondsToBest()),
                fixed("%.3f", run.seconds()),
                Long.toString(run.iterations()));
        text.append(String.join("\t", cells)).append('\n');
      }
    }
    return text.toString();
  }

  private static String aboveReference(Series series, double cost) {
    return series
        .instance()
        .reference()
        .map(reference -> fixed("%.4f%%", 100 * (cost / reference.value() - 1)))
        .orElse("-");
  }

  private static String fixed(String pattern, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, pattern, value) : "-";
  }

  private static String plain(double value) {
    return Double.isFinite(value) ? Decimals.plain(BigDecimal.valueOf(value)) : "-";
  }
}
