package org.weberlayout.solver.line.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weberlayout.solver.line.row.Budget;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.line.row.Solution;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.search.Search;

/** Simulated annealing on all threads, in rounds between which they share their best. */
public final class LocalSearch {
  private static final long LONGEST_ROUND = 50_000_000;

  // Rounds grow until they last many times as long as the check of their result.
  private static final long ROUND_PER_LINK = 1000;
  private static final long ROUND_PER_PAIR = 20;

  /** Coolings aim to end a little before the time limit. */
  private static final double TIME_SHARE = 0.95;

  private final Row row;
  private final Search search;
  private final Ledger ledger;
  private final Budget budget;
  private final List<Walker> walkers = new ArrayList<>();
  private final long longestRound;
  private long round;
  private double stepsPerNano = 0.25;

  /** The seed may overflow its blocks. */
  public LocalSearch(Row row, Order seed, Search search, Ledger ledger) {
    this.row = row;
    this.search = search;
    this.ledger = ledger;
    budget = ledger.budget;
    Dice dice = new Dice(search.options().seed());
    Climate climate = new Climate(row);
    for (int thread = budget.mostThreads(); thread > 0; thread--) {
      walkers.add(new Walker(row, climate, seed, dice.next()));
    }
    long check =
        ROUND_PER_LINK * search.problem().links().size()
            + ROUND_PER_PAIR * row.objects * row.objects;
    longestRound = Math.max(LONGEST_ROUND, check);
    round = Math.max(2 * Walker.firstSteps(row), check / 8);
  }

  /** One short cooling on this thread. */
  public void coolOnce() {
    long steps = Math.min(Walker.firstSteps(row), budget.iterationStepsLeft());
    budget.spend(walkers.get(0).walk(steps, steps, budget::isOutOfTime));
    offerBest();
  }

  /** Searches for about so many steps on all threads together, or until the search is over. */
  public void improve(long steps) {
    for (long left = steps; left > 0 && !ledger.isOver(); ) {
      long allowed = Math.min(left, budget.iterationStepsLeft());
      int threads = budget.threads();
      long each = Math.min(round, allowed / threads + 1);
      long started = System.nanoTime();
      long spent = runRound(each, () -> walk(0, each, budget::isOutOfTime));
      double speed = (double) spent / threads / (System.nanoTime() - started + 1);
      stepsPerNano += (speed - stepsPerNano) / 3;
      round = Math.min(longestRound, round + round / 2);
      left -= spent;
    }
  }

  /** Does a job of about so many steps on this thread, while the other threads search. */
  public void improveBeside(long steps, Runnable job) {
    runRound(
        Math.min(steps, budget.iterationStepsLeft() / budget.threads()),
        () -> {
          job.run();
          return steps;
        });
  }

  /** Unless the run must repeat, the other threads go on for just as long as the first. */
  private long runRound(long steps, LongSupplier first) {
    for (Walker walker : walkers) {
      ledger.best().ifPresent(walker::learn);
    }
    long[] spent = new long[budget.threads()];
    AtomicBoolean ended = new AtomicBoolean();
    search.inParallel(
        budget.threads(),
        thread -> {
          if (thread == 0) {
            spent[0] = first.getAsLong();
            ended.set(!budget.mustRepeat());
          } else {
            long most = budget.mustRepeat() ? steps : Long.MAX_VALUE;
            spent[thread] = walk(thread, most, () -> ended.get() || budget.isOutOfTime());
          }
        });
    long total = 0;
    for (long each : spent) {
      total += each;
    }
    budget.spend(total);
    offerBest();
    return total;
  }

  private void offerBest() {
    Optional<Solution> best = Optional.empty();
    for (Walker walker : walkers) {
      if (best.isEmpty()
          || walker.best().isPresent() && walker.best().get().cost() < best.get().cost()) {
        best = walker.best();
      }
    }
    best.ifPresent(ledger::offer);
  }

  private long walk(int thread, long steps, BooleanSupplier stop) {
    long horizon =
        budget.mustRepeat()
            ? budget.iterationStepsLeft() / budget.threads()
            : (long) (TIME_SHARE * stepsPerNano * budget.nanosLeft());
    return walkers.get(thread).walk(steps, horizon, stop);
  }
}
