package org.weberlayout.benchmark;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import java.util.Locale;

/** Cost against time for one file as SVG: a stepped curve for each run, on logarithmic axes. */
final class Plot {
  private static final int LEFT = 70;
  private static final int RIGHT = 620;
  private static final int TOP = 44;
  private static final int BOTTOM = 330;
  private static final double FIRST_SECONDS = 0.01;
  private static final String[] SECONDS_TICKS = {"0.01", "0.1", "1", "10", "100", "1000"};

  /** The lowest tick stands for the best cost and all that is closer to it than the next. */
  private static final String[] EXCESS_TICKS = {"0", "0.01%", "0.1%", "1%", "10%", "100%"};

  private static final double LEAST_EXCESS = 1e-5;
  private static final String[] COLOURS = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555"
  };

  private final StringBuilder svg = new StringBuilder();
  private final double best;
  private final double limit;

  private Plot(double best, double limit) {
    this.best = best;
    this.limit = Math.max(limit, 10 * FIRST_SECONDS);
  }

  static String svg(Instance instance, List<Series> all, double limit) {
    double found =
        all.stream()
            .flatMap(series -> series.runs().stream())
            .mapToDouble(Measurement::cost)
            .min()
            .orElse(0);
    Plot plot =
        new Plot(
            Math.min(found, instance.reference().map(Instance.Reference::value).orElse(found)),
            limit);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 380' font-family='sans-serif' font-size='12'>");
    plot.add("<rect width='720' height='380' fill='white'/>");
    plot.label(LEFT, 24, "start", instance.name() + ": cost above the best known");
    plot.axes();
    for (int i = 0; i < all.size(); i++) {
      plot.series(all.get(i), COLOURS[i % COLOURS.length], TOP + 20 * i);
    }
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void axes() {
    for (int tick = 0; tick < EXCESS_TICKS.length; tick++) {
      double y = height(LEAST_EXCESS * Math.pow(10, tick));
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y, RIGHT);
      label(LEFT - 8, y + 4, "end", EXCESS_TICKS[tick]);
    }
    for (String tick : SECONDS_TICKS) {
      double seconds = Double.parseDouble(tick);
      if (seconds <= limit) {
        add("<path d='M%.1f %dV%d' stroke='#ddd'/>", across(seconds), TOP, BOTTOM);
        label(across(seconds), BOTTOM + 18, "middle", tick);
      }
    }
    label((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", "seconds; a curve ends where its run does");
  }

  private void series(Series series, String colour, int legendY) {
    add("<path d='M%d %dh16' stroke='%s' stroke-width='3'/>", RIGHT + 12, legendY, colour);
    label(RIGHT + 34, legendY + 4, "start", series.method());
    for (Measurement run : series.runs()) {
      if (run.trace().isEmpty()) {
        continue;
      }
      Measurement.Step first = run.trace().get(0);
      add("<path fill='none' stroke='%s' stroke-width='2' stroke-opacity='0.75'", colour);
      add(" d='M%.1f %.1f", across(first.seconds()), height(excess(first.cost())));
      run.trace()
          .forEach(step -> add("H%.1fV%.1f", across(step.seconds()), height(excess(step.cost()))));
      add("H%.1f'/>", across(run.seconds()));
      add(
          "<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>",
          across(run.seconds()), height(excess(run.cost())), colour);
    }
  }

  private double excess(double cost) {
    return cost == best ? 0 : cost / best - 1;
  }

  private double across(double seconds) {
    return LEFT + (RIGHT - LEFT) * share(seconds, FIRST_SECONDS, limit);
  }

  private static double height(double excess) {
    return BOTTOM - (BOTTOM - TOP) * share(excess, LEAST_EXCESS, 1);
  }

  private static double share(double value, double low, double high) {
    return Math.log(Math.max(low, Math.min(high, value)) / low) / Math.log(high / low);
  }

  private void label(double x, double y, String anchor, String text) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
        x, y, anchor, XmlEscapers.xmlContentEscaper().escape(text));
  }

  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }
}
