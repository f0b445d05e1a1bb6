package org.weberlayout.solver.line.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.line.row.Solution;
import org.weberlayout.solver.search.Search;

/** Simulated annealing on all threads, in rounds between which they share their best. */
public final class LocalSearch {
  private static final int MOST_THREADS = 64;
  private static final long FIRST_ROUND = 1_000_000;
  private static final long LONGEST_ROUND = 100_000_000;

  /** A round lasts many times as long as the check of its result, which is quadratic. */
  private static final long ROUND_PER_PAIR = 200;

  /** Coolings aim to end a little before the time limit. */
  private static final double TIME_SHARE = 0.93;

  private final Search search;
  private final Ledger ledger;
  private final List<Walker> walkers = new ArrayList<>();
  private final long longestRound;
  private long round;
  private double stepsPerNano = 0.25;

  /** The seed may overflow its blocks. */
  public LocalSearch(Row row, Order seed, Search search, Ledger ledger, int threads) {
    this.search = search;
    this.ledger = ledger;
    Dice dice = new Dice(search.options().seed());
    Climate climate = new Climate(row);
    while (walkers.size() < Math.min(MOST_THREADS, threads)) {
      walkers.add(new Walker(row, climate, seed, dice.next()));
    }
    long pairs = (long) row.objects * row.objects;
    round = Math.max(FIRST_ROUND, ROUND_PER_PAIR * pairs / 8);
    longestRound = Math.max(LONGEST_ROUND, ROUND_PER_PAIR * pairs);
  }

  /** Searches for about so many steps on all threads together, or until the search is over. */
  public void improve(long steps) {
    for (long left = steps; left > 0 && !ledger.isOver(); ) {
      long allowed = Math.min(left, ledger.iterationStepsLeft());
      long each = Math.min(round, allowed / walkers.size() + 1);
      long started = System.nanoTime();
      long spent = runRound(each, () -> walk(0, each, search::shouldStop));
      stepsPerNano =
          (stepsPerNano + (double) spent / walkers.size() / (System.nanoTime() - started + 1)) / 2;
      round = Math.min(longestRound, round + round / 2);
      left -= spent;
    }
  }

  /** Does a job of about so many steps on this thread, while the other threads search. */
  public void improveBeside(long steps, Runnable job) {
    runRound(
        steps,
        () -> {
          job.run();
          return steps;
        });
  }

  /** Unless the run must repeat, the other threads go on for just as long as the first. */
  private long runRound(long steps, LongSupplier first) {
    ledger.best().ifPresent(best -> walkers.forEach(walker -> walker.learn(best)));
    long[] spent = new long[walkers.size()];
    AtomicBoolean ended = new AtomicBoolean();
    search.inParallel(
        walkers.size(),
        thread -> {
          if (thread == 0) {
            spent[0] = first.getAsLong();
            ended.set(!ledger.mustRepeat());
          } else {
            long most = ledger.mustRepeat() ? steps : Long.MAX_VALUE;
            spent[thread] = walk(thread, most, () -> ended.get() || search.shouldStop());
          }
        });
    long total = Arrays.stream(spent).sum();
    ledger.spend(total);
    walkers.stream()
        .flatMap(walker -> walker.best().stream())
        .min(Comparator.comparingLong(Solution::cost))
        .ifPresent(ledger::offer);
    return total;
  }

  private long walk(int thread, long steps, BooleanSupplier stop) {
    long horizon =
        ledger.mustRepeat()
            ? ledger.iterationStepsLeft() / walkers.size()
            : (long) (TIME_SHARE * stepsPerNano * search.remainingNanos());
    return walkers.get(thread).walk(steps, horizon, stop);
  }
}
