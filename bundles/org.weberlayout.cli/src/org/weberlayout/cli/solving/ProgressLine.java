package org.weberlayout.cli.solving;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.weberlayout.cli.support.Console;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.Progress;

/** Progress on standard error: one live line on a terminal, a line per improvement otherwise. */
final class ProgressLine implements AutoCloseable {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int LONGEST_STAGE = 48;
  private static final long REDRAW_MILLIS = 100;
  private static final Duration BETWEEN_BOUNDS = Duration.ofSeconds(1);

  private final Console console;
  private final long startNanos = System.nanoTime();
  private final Timer clock = new Timer("weber-progress", true);
  private Progress shown;
  private String stage = "";
  private long stageNanos;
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

  /** Without a terminal, at most a line a second. */
  synchronized void showStage(String next) {
    long now = System.nanoTime();
    if (console.isTerminal()) {
      stage = "  " + shorten(next);
    } else if (stageNanos == 0 || now - stageNanos >= BETWEEN_BOUNDS.toNanos()) {
      stageNanos = now;
      console.err().println(time(Duration.ofNanos(now - startNanos)) + "  " + shorten(next));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    clock.cancel();
    if (console.isTerminal() && hasLine()) {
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
    if (!closed && hasLine()) {
      Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
      String line = stage.isEmpty() ? describe(elapsed) : time(elapsed) + stage + best();
      console.err().append(CLEAR_LINE + line).flush();
    }
  }

  private boolean hasLine() {
    return shown != null || !stage.isEmpty();
  }

  private String best() {
    return Optional.ofNullable(shown)
        .flatMap(Progress::cost)
        .map(cost -> "  cost " + Figures.brief(cost))
        .orElse("");
  }

  /** A line that wraps cannot be redrawn. */
  private static String shorten(String stage) {
    String text = stage.replaceAll("\\p{Cc}", " ");
    return text.length() <= LONGEST_STAGE ? text : text.substring(0, LONGEST_STAGE - 3) + "...";
  }

  private static String time(Duration elapsed) {
    return String.format(Locale.ROOT, "%7.2f s", Decimals.seconds(elapsed));
  }

  private String describe(Duration elapsed) {
    return time(elapsed)
        + "  cost "
        + shown.cost().map(Figures::brief).orElse("none yet")
        + "  bound "
        + Figures.brief(shown.bound())
        + shown.gap().map(gap -> "  gap " + Figures.gap(gap)).orElse("");
  }
}
