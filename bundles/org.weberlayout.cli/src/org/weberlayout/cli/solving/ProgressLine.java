package org.weberlayout.cli.solving;

import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.weberlayout.cli.support.Console;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.Progress;

/** Progress on standard error: one live line on a terminal, a line per improvement otherwise. */
final class ProgressLine implements AutoCloseable {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final long REDRAW_MILLIS = 100;
  private static final Duration BETWEEN_BOUNDS = Duration.ofSeconds(1);

  private final Console console;
  private final long startNanos = System.nanoTime();
  private final Timer clock = new Timer("weber-progress", true);
  private Progress shown;
  private boolean closed;

  ProgressLine(Console console) {
    this.console = console;
    if (console.isTerminal()) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              redraw();
            }
          };
      clock.schedule(redraw, REDRAW_MILLIS, REDRAW_MILLIS);
    }
  }

  synchronized void show(Progress progress) {
    if (console.isTerminal()) {
      shown = progress;
    } else if (progress.cost().isPresent() && isNews(progress)) {
      shown = progress;
      console.err().println(describe(progress.elapsed()));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    clock.cancel();
    if (console.isTerminal() && shown != null) {
      console.err().append(CLEAR_LINE).flush();
    }
  }

  private boolean isNews(Progress progress) {
    return shown == null
        || !progress.cost().equals(shown.cost())
        || progress.gap().orElseThrow().signum() == 0
        || progress.elapsed().minus(shown.elapsed()).compareTo(BETWEEN_BOUNDS) >= 0;
  }

  private synchronized void redraw() {
    if (!closed && shown != null) {
      String line = describe(Duration.ofNanos(System.nanoTime() - startNanos));
      console.err().append(CLEAR_LINE + line).flush();
    }
  }

  private String describe(Duration elapsed) {
    return String.format(Locale.ROOT, "%7.2f s", Decimals.seconds(elapsed))
        + "  cost "
        + shown.cost().map(Figures::brief).orElse("none yet")
        + "  bound "
        + Figures.brief(shown.bound())
        + shown.gap().map(gap -> "  gap " + Figures.gap(gap)).orElse("");
  }
}
