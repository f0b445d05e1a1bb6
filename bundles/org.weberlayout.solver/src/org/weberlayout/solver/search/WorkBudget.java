package org.weberlayout.solver.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The work, the time and the threads that an engine has left. Threads get fixed shares of a round,
 * and only the engine's own thread books them afterwards, so a run with an iteration limit repeats.
 */
public final class WorkBudget {
  /**
   * How one kind of step is counted.
   *
   * @param speed in steps per nanosecond, until it is measured
   * @param smoothing how much the latest round counts in the estimate of the speed
   * @param timeShare the part of the time left that counts as affordable
   * @param serialSteps so many run on one thread, as threads slow each other in uncompiled code
   */
  private record Unit(
      int perIteration,
      double speed,
      double smoothing,
      double timeShare,
      long serialSteps,
      int mostThreads) {}

  private final Search search;
  private final Unit unit;
  private final long stepLimit;
  private double stepsPerNano;
  private long spent;
  private volatile long reservedNanos;

  private WorkBudget(Search search, Unit unit) {
    this.search = search;
    this.unit = unit;
    stepsPerNano = unit.speed;
    long iterations = search.options().iterations().orElse(Long.MAX_VALUE);
    stepLimit = Math.min(iterations, Long.MAX_VALUE / unit.perIteration) * unit.perIteration;
  }

  /** A step is an iteration: a move or a node. The speed is that of the latest round. */
  public static WorkBudget inIterations(Search search) {
    return new WorkBudget(search, new Unit(1, 1, 1, 1, 0, Integer.MAX_VALUE));
  }

  /** A step takes roughly a nanosecond, and an iteration is a thousand of them. */
  public static WorkBudget inElementarySteps(Search search) {
    return new WorkBudget(search, new Unit(1000, 0.25, 1.0 / 3, 0.95, 100_000_000, 64));
  }

  public void spend(long steps) {
    search.addIterations((spent + steps) / unit.perIteration - spent / unit.perIteration);
    spent += steps;
  }

  /** Takes off steps that another budget of the search has booked. */
  public void deduct(long steps) {
    spent += steps;
  }

  /** Notes the speed of a round that began at this {@link System#nanoTime}. */
  public void measure(long stepsEach, long started) {
    stepsPerNano +=
        ((stepsEach + 1.0) / (System.nanoTime() - started + 1) - stepsPerNano) * unit.smoothing;
  }

  public double stepsPerNano() {
    return stepsPerNano;
  }

  public int mostThreads() {
    return Math.min(unit.mostThreads, search.options().threads());
  }

  /** How many to use now. */
  public int threads() {
    return spent < unit.serialSteps ? 1 : mostThreads();
  }

  /** Whether the iterations are limited, so that no decision may depend on the clock. */
  public boolean isCounted() {
    return search.options().iterations().isPresent();
  }

  /** Under the iteration limit alone. */
  public long countedStepsLeft() {
    return Math.max(0, stepLimit - spent);
  }

  /** The steps that each of these threads may have, of those it wants; at least one. */
  public long share(long wanted, int threads) {
    return Math.max(1, Math.min(wanted, countedStepsLeft() / threads));
  }

  /** The steps that each of these threads can still take, by the limit or the measured speed. */
  public long affordable(int threads) {
    return isCounted()
        ? countedStepsLeft() / threads
        : (long) (unit.timeShare * stepsPerNano * remainingNanos());
  }

  public long remainingNanos() {
    return search.remainingNanos() - reservedNanos;
  }

  /** Time is up, or the search is cancelled or settled. Any thread may ask. */
  public boolean mustStop() {
    return search.shouldStop() || reservedNanos > 0 && remainingNanos() <= 0;
  }

  public boolean isSpent() {
    return spent >= stepLimit || mustStop();
  }

  /** Runs the work on so many threads, and returns the results in the order of the threads. */
  public <T> List<T> onThreads(int threads, IntFunction<T> work) {
    List<T> results = new ArrayList<>(Collections.nCopies(threads, null));
    search.inParallel(threads, thread -> results.set(thread, work.apply(thread)));
    return results;
  }

  /** Of at most so many threads. */
  public TaskPool pool(int most) {
    return new TaskPool(search, Math.min(most, threads()));
  }

  /** From now on, time is up so long before the limit. */
  void reserve(long nanos) {
    reservedNanos = nanos;
  }
}
