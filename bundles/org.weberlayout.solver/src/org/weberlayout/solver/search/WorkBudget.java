package org.weberlayout.solver.search;

/**
 * The work and the time that are left. Only the engine's own thread changes it, between parallel
 * rounds, so that a run with an iteration limit repeats.
 *
 * <p>Work is counted in steps of roughly a nanosecond. An iteration is a thousand of them.
 */
public final class WorkBudget {
  private static final int STEPS_PER_ITERATION = 1000;

  /** Until the code is compiled, threads share its profile counters and slow each other down. */
  private static final long STEPS_ON_ONE_THREAD = 100_000_000;

  private static final int MOST_THREADS = 64;

  private final Search search;
  private final long stepLimit;
  private long spent;
  private long reservedNanos;

  public WorkBudget(Search search) {
    this.search = search;
    long iterations = search.options().iterations().orElse(Long.MAX_VALUE);
    stepLimit = Math.min(iterations, Long.MAX_VALUE / STEPS_PER_ITERATION) * STEPS_PER_ITERATION;
  }

  public void spend(long steps) {
    search.addIterations((spent + steps) / STEPS_PER_ITERATION - spent / STEPS_PER_ITERATION);
    spent += steps;
  }

  /** From now on, time is up so long before the limit. */
  public void reserve(long nanos) {
    reservedNanos = nanos;
  }

  public int mostThreads() {
    return Math.min(MOST_THREADS, search.options().threads());
  }

  /** How many to use now. */
  public int threads() {
    return spent < STEPS_ON_ONE_THREAD ? 1 : mostThreads();
  }

  /** Whether no decision may depend on the clock. */
  public boolean mustRepeat() {
    return search.options().iterations().isPresent();
  }

  /** Under the iteration limit alone. */
  public long iterationStepsLeft() {
    return Math.max(0, stepLimit - spent);
  }

  /** For all threads together; an estimate unless the iterations are limited. */
  public long stepsLeft() {
    int cores = Math.min(mostThreads(), Runtime.getRuntime().availableProcessors());
    return mustRepeat() ? iterationStepsLeft() : (long) ((double) nanosLeft() * cores);
  }

  public long nanosLeft() {
    return search.remainingNanos() - reservedNanos;
  }

  /** Also once the search is cancelled or settled. Any thread may ask. */
  public boolean isOutOfTime() {
    return search.shouldStop() || reservedNanos > 0 && nanosLeft() <= 0;
  }

  public boolean isSpent() {
    return spent >= stepLimit || isOutOfTime();
  }
}
