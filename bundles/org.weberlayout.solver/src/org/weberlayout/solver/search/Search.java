package org.weberlayout.solver.search;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.weberlayout.core.evaluation.BrokenRule;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;

/**
 * What the threads of one solve share: the best placement, the bound and the reasons to stop.
 *
 * <p>No engine states a status. A placement counts once the exact evaluator has passed it, and it
 * is optimal once the bound has reached its cost.
 */
public final class Search {
  /** How near the bound must come where an engine computes in floating point. */
  public static final BigDecimal FLOATING_TOLERANCE = new BigDecimal("1e-6");

  private static final Duration LONGEST_TIME = Duration.ofDays(36_500);

  private final Problem problem;
  private final Options options;
  private final Monitor monitor;
  private final Thread caller = Thread.currentThread();
  private final long startNanos = System.nanoTime();
  private final long limitNanos;
  private final AtomicLong iterations = new AtomicLong();
  private final Set<String> notes = new LinkedHashSet<>();

  private final RunTally runs = new RunTally();
  private Placement best = Placement.EMPTY;
  private Optional<BigDecimal> cost = Optional.empty();
  private BigDecimal bound = BigDecimal.ZERO;
  private BigDecimal tolerance = BigDecimal.ZERO;
  private Duration timeToBest = Duration.ZERO;
  private Optional<String> infeasible = Optional.empty();
  private Optional<String> givenUp = Optional.empty();
  private List<BrokenRule> fewestBroken = List.of();
  private volatile boolean over;

  private Search(Problem problem, Options options, Monitor monitor) {
    this.problem = problem;
    this.options = options;
    this.monitor = monitor;
    limitNanos =
        options
            .timeLimit()
            .filter(limit -> limit.compareTo(LONGEST_TIME) < 0)
            .orElse(LONGEST_TIME)
            .toNanos();
  }

  /** Runs the engine on the calling thread, with the start as the best so far if it is valid. */
  public static Result run(Problem problem, Options options, Monitor monitor, Engine engine) {
    Search search = new Search(problem, options, monitor);
    Evaluation start = Evaluator.evaluate(problem, options.start());
    if (start.isValid()) {
      search.keep(options.start(), start.cost().orElseThrow());
    }
    Optional<BigDecimal> startCost = search.cost();
    engine.run(search);
    search.reportConvergence(startCost);
    return search.result();
  }

  public Problem problem() {
    return problem;
  }

  public Options options() {
    return options;
  }

  /**
   * True once time is up, the caller has cancelled, or the question is settled. It reads the clock,
   * so call it every few microseconds at most. The iteration limit is each engine's to keep, since
   * only a fixed share for each thread makes a run repeat.
   */
  public boolean shouldStop() {
    if (!over && (remainingNanos() <= 0 || monitor.isCancelled() || caller.isInterrupted())) {
      over = true;
    }
    return over;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public long remainingNanos() {
    return limitNanos - (System.nanoTime() - startNanos);
  }

  public void addIterations(long count) {
    iterations.addAndGet(count);
  }

  /** The best valid placement so far. */
  public synchronized Optional<Placement> best() {
    return cost.map(unused -> best);
  }

  public synchronized Optional<BigDecimal> cost() {
    return cost;
  }

  public synchronized BigDecimal bound() {
    return bound;
  }

  /** The bound has met the cost, or there is proven to be no placement. */
  public synchronized boolean isProven() {
    return cost.isPresent() ? isWithin(tolerance) : infeasible.isPresent();
  }

  /**
   * Evaluates the placement, in time linear in the links, and keeps it if it is better. One that
   * breaks rules between objects does not count, but the one that breaks the fewest gives the
   * reason if no valid placement turns up.
   *
   * @throws IllegalStateException if it is invalid in any other way, which is a fault of the engine
   */
  public boolean offer(Placement placement) {
    Evaluation evaluation = Evaluator.evaluate(problem, placement);
    if (evaluation.isValid()) {
      return keep(placement, evaluation.cost().orElseThrow());
    }
    if (evaluation.cost().isEmpty()
        || !evaluation.violations().stream().allMatch(each -> each.kind().isOfRule())) {
      throw new IllegalStateException("the solver made an invalid placement: " + evaluation);
    }
    noteBroken(Evaluator.brokenRules(problem, placement));
    return false;
  }

  /** For an engine whose nearest miss is not fit to {@link #offer}: the rules that it breaks. */
  public synchronized void noteBroken(List<BrokenRule> broken) {
    if (!broken.isEmpty() && (fewestBroken.isEmpty() || broken.size() <= fewestBroken.size())) {
      fewestBroken = broken;
    }
  }

  /**
   * Counts a run that owed nothing to an earlier placement, and that no limit cut short.
   *
   * @param reached empty if it ended without a valid placement
   */
  public synchronized void countRun(Optional<BigDecimal> reached) {
    runs.add(reached);
  }

  /** States that no valid placement costs less. */
  public synchronized void raiseBound(BigDecimal lower) {
    if (lower.compareTo(bound) > 0) {
      bound = lower;
      changed();
    }
  }

  /** From now on a bound within {@link #FLOATING_TOLERANCE} of the cost is a proof. */
  public synchronized void allowFloatingTolerance() {
    tolerance = FLOATING_TOLERANCE;
  }

  public synchronized void proveInfeasible(String reason) {
    if (cost.isPresent()) {
      throw new IllegalStateException("a problem with a valid placement was called infeasible");
    }
    infeasible = Optional.of(reason);
    over = true;
  }

  /** Says why the method cannot go on: the result's reason if it has no placement, else a note. */
  public synchronized void giveUp(String reason) {
    givenUp = Optional.of(reason);
    over = true;
  }

  /** Adds a sentence for the user to the result. */
  public synchronized void note(String sentence) {
    notes.add(sentence);
  }

  /**
   * Runs the work for 0 to {@code count - 1}, each on a thread of its own, and waits for all. If
   * one fails, the search stops and the failure is thrown here.
   */
  public void inParallel(int count, IntConsumer work) {
    Workers.run(count, work, () -> over = true);
  }

  private synchronized boolean keep(Placement placement, BigDecimal newCost) {
    if (cost.isPresent() && cost.get().compareTo(newCost) <= 0) {
      return false;
    }
    best = placement;
    cost = Optional.of(newCost);
    timeToBest = elapsed();
    changed();
    return true;
  }

  private void changed() {
    if (cost.isPresent()) {
      BigDecimal upper = cost.get();
      if (bound.subtract(upper).compareTo(tolerance.multiply(upper.max(BigDecimal.ONE))) > 0) {
        throw new IllegalStateException("the bound " + bound + " exceeds the cost " + upper);
      }
      bound = bound.min(upper);
      if (isWithin(tolerance.max(options.gap()))) {
        over = true;
      }
    }
    monitor.report(new Progress(elapsed(), best, cost, Decimals.canonical(bound)));
  }

  private boolean isWithin(BigDecimal gap) {
    BigDecimal upper = cost.orElseThrow();
    return upper.subtract(bound).compareTo(gap.multiply(upper)) <= 0;
  }

  private synchronized void reportConvergence(Optional<BigDecimal> startCost) {
    if (options.method() == Method.AUTO && cost.isPresent() && !isProven()) {
      Optional<Duration> lastFall =
          cost.equals(startCost) ? Optional.empty() : Optional.of(timeToBest);
      monitor.reportConvergence(runs.at(cost.get(), tolerance, lastFall));
    }
  }

  private synchronized Result result() {
    List<String> sentences = new ArrayList<>(notes);
    Status status;
    Optional<String> reason = Optional.empty();
    if (cost.isPresent()) {
      status = isWithin(tolerance) ? Status.OPTIMAL : Status.FEASIBLE;
      givenUp.ifPresent(sentences::add);
    } else if (infeasible.isPresent()) {
      status = Status.INFEASIBLE;
      reason = infeasible;
    } else {
      status = Status.UNKNOWN;
      reason = givenUp.or(() -> Optional.of(Reasons.unknown(fewestBroken)));
    }
    Optional<BigDecimal> lower =
        status == Status.INFEASIBLE ? Optional.empty() : Optional.of(bound);
    Effort effort = new Effort(elapsed(), timeToBest, iterations.get());
    return new Result(
        status, best, cost, lower, options.method().label(), effort, reason, sentences);
  }
}
