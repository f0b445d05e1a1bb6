package org.weberlayout.solver.replanning.budget;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.search.Workers;

/**
 * A part of a command's time limit. Where iterations are limited instead, each solve gets that
 * many, and each loop that many steps on one thread, so that the result repeats.
 */
public final class TimeShare {
  private static final Duration LONGEST = Duration.ofDays(3650);
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  private final Options options;
  private final Monitor monitor;
  private final Thread caller;
  private final long startNanos;
  private final long endNanos;
  private final TimeShare whole;
  private final AtomicLong iterations = new AtomicLong();
  private volatile boolean failed;
  private long reportedNanos;

  public TimeShare(Options options, Monitor monitor) {
    this.options = options;
    this.monitor = monitor;
    caller = Thread.currentThread();
    startNanos = System.nanoTime();
    endNanos =
        startNanos
            + options
                .timeLimit()
                .filter(limit -> limit.compareTo(LONGEST) < 0)
                .orElse(LONGEST)
                .toNanos();
    whole = this;
    reportedNanos = startNanos - NANOS_BETWEEN_REPORTS;
  }

  private TimeShare(TimeShare parent, long nanos) {
    options = parent.options;
    monitor = parent.monitor;
    caller = parent.caller;
    startNanos = parent.startNanos;
    endNanos = System.nanoTime() + nanos;
    whole = parent.whole;
  }

  /** That fraction of the time that is left, from now. */
  public TimeShare share(double fraction) {
    return new TimeShare(this, isTimed() ? (long) (nanosLeft() * fraction) : nanosLeft());
  }

  /** The same time, for work on the side whose progress would mislead. */
  public TimeShare unwatched() {
    return new TimeShare(options(Placement.EMPTY), watcher(progress -> false));
  }

  public long nanosLeft() {
    return Math.max(0, endNanos - System.nanoTime());
  }

  /** How long ago this share ended; 0 while it lasts. */
  public long nanosOverrun() {
    return Math.max(0, System.nanoTime() - endNanos);
  }

  public boolean isOver() {
    return nanosLeft() == 0 || isCancelled();
  }

  /** How many steps a loop may take. */
  public long mostSteps() {
    return options.iterations().orElse(Long.MAX_VALUE);
  }

  /** Whether another round, with more time, could find more. */
  public boolean isTimed() {
    return options.iterations().isEmpty();
  }

  public long seed() {
    return options.seed();
  }

  public int threads() {
    return isTimed() ? options.threads() : 1;
  }

  public void onThreads(IntConsumer work) {
    Workers.run(threads(), work, () -> whole.failed = true);
  }

  public void addIterations(long count) {
    whole.iterations.addAndGet(count);
  }

  /** The options of a solve that may take all of this share. */
  public Options options(Placement start) {
    Options from = options.withStart(start);
    return options.timeLimit().isEmpty() ? from : from.withTimeLimit(Duration.ofNanos(nanosLeft()));
  }

  /** The solve whose progress the user sees. If it finds nothing in its share, it gets more. */
  public Result solveFirst(Problem problem, Placement start, double fraction) {
    Result first = share(fraction).solveInView(problem, start);
    boolean again = first.status() == Status.UNKNOWN && isTimed() && !isOver();
    return again ? share(0.8).solveInView(problem, start) : first;
  }

  private Result solveInView(Problem problem, Placement start) {
    return solve(
        problem,
        options(start),
        progress -> {
          monitor.report(
              new Progress(elapsed(), progress.placement(), progress.cost(), progress.bound()));
          return false;
        });
  }

  /** A solve on the side, which ends early once its progress is {@code enough}. */
  public Result solve(Problem problem, Options own, Predicate<Progress> enough) {
    Result result = Solver.solve(problem, own, watcher(enough));
    addIterations(result.effort().iterations());
    return result;
  }

  /** Passes on some ten reports a second at most. */
  public void report(Placement placement, BigDecimal cost, BigDecimal bound) {
    synchronized (whole) {
      if (System.nanoTime() - whole.reportedNanos >= NANOS_BETWEEN_REPORTS) {
        whole.reportedNanos = System.nanoTime();
        monitor.report(new Progress(elapsed(), placement, Optional.of(cost), bound.min(cost)));
      }
    }
  }

  public void reportStage(String stage) {
    monitor.reportStage(stage);
  }

  /** Since the command began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /**
   * The first solve's result with all the effort spent since, and a placement found meanwhile.
   * Status and bound speak of the whole problem.
   */
  public Result resultWith(
      Result first, Placement placement, BigDecimal cost, Duration found, List<String> notes) {
    BigDecimal bound = first.bound().orElse(BigDecimal.ZERO).min(cost);
    boolean optimal =
        bound.compareTo(cost) == 0
            || first.status() == Status.OPTIMAL && cost.compareTo(first.cost().orElseThrow()) <= 0;
    return new Result(
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        placement,
        Optional.of(cost),
        Optional.of(bound),
        first.method(),
        effort(found),
        Optional.empty(),
        notes);
  }

  /** The same where there is no placement to give. */
  public Result resultWithout(Result first, Status status, String reason) {
    return new Result(
        status,
        Placement.EMPTY,
        Optional.empty(),
        first.bound(),
        first.method(),
        effort(Duration.ZERO),
        Optional.of(reason),
        List.of());
  }

  private Monitor watcher(Predicate<Progress> enough) {
    return new Monitor() {
      private volatile boolean done;

      @Override
      public void report(Progress progress) {
        // Stopping at some progress depends on timing, which a repeatable run must not.
        done |= enough.test(progress) && isTimed();
      }

      @Override
      public boolean isCancelled() {
        return done || TimeShare.this.isCancelled();
      }
    };
  }

  private Effort effort(Duration timeToBest) {
    return new Effort(elapsed(), timeToBest, whole.iterations.get());
  }

  private boolean isCancelled() {
    return whole.failed || monitor.isCancelled() || caller.isInterrupted();
  }
}
