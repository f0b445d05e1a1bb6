package org.weberlayout.solver.singlerow.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.singlerow.model.CostedOrder;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.model.RowIncumbent;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** Simulated annealing on all threads: in rounds that share their best, or as a population. */
public final class SingleRowAnnealing {
  private static final long LONGEST_ROUND = 50_000_000;

  // Rounds grow until they last many times as long as the check of their result.
  private static final long ROUND_PER_LINK = 1000;
  private static final long ROUND_PER_PAIR = 20;

  /** Coolings aim to end a little before the time limit. */
  private static final double TIME_SHARE = 0.95;

  /** Java has compiled most of a search after this time. */
  private static final long WARM_UP_NANOS = 150_000_000;

  // A population's work and members are counted for each thread.
  private static final long STEPS_PER_MEMBER_AND_PAIR = 2500;
  private static final int FEWEST_MEMBERS = 2;
  private static final int MOST_MEMBERS = 32;
  private static final int POPULATION_GROWTH = 4;

  /** In members' work. Beyond this, more populations do better than longer ones. */
  private static final int LONGEST_POPULATION = 128;

  /** With less than so many times its work left, a population takes it all. */
  private static final int LAST_POPULATION = 24;

  private final SplitMix random;
  private final SingleRow row;
  private final Search search;
  private final RowIncumbent incumbent;
  private final WorkBudget budget;
  private final List<RestartingAnnealer> walkers = new ArrayList<>();
  private final long longestRound;
  private long round;
  private double stepsPerNano = 0.25;

  /** The seed may overflow its blocks. */
  public SingleRowAnnealing(SingleRow row, Order seed, Search search, RowIncumbent incumbent) {
    this.row = row;
    this.search = search;
    this.incumbent = incumbent;
    budget = incumbent.budget;
    random = new SplitMix(search.options().seed());
    RowTemperatures temperatures = new RowTemperatures(row);
    for (int thread = budget.mostThreads(); thread > 0; thread--) {
      walkers.add(new RestartingAnnealer(row, temperatures, seed, random.next()));
    }
    long check =
        ROUND_PER_LINK * search.problem().links().size()
            + ROUND_PER_PAIR * row.objects * row.objects;
    longestRound = Math.max(LONGEST_ROUND, check);
    round = Math.max(2 * RestartingAnnealer.firstSteps(row), check / 8);
  }

  /** One short cooling on this thread. */
  public void coolOnce() {
    long steps = Math.min(RestartingAnnealer.firstSteps(row), budget.iterationStepsLeft());
    budget.spend(walkers.get(0).walk(steps, steps, budget::isOutOfTime));
    offerBest();
  }

  /** Searches for about so many steps on all threads together, or until the search is over. */
  public void improve(long steps) {
    for (long left = steps; left > 0 && !incumbent.isOver(); ) {
      long allowed = Math.min(left, budget.iterationStepsLeft());
      int threads = budget.threads();
      long each = Math.min(round, allowed / threads + 1);
      long started = System.nanoTime();
      long spent = runRound(each, () -> walk(0, each, budget::isOutOfTime));
      measure(spent / threads, started);
      round = Math.min(longestRound, round + round / 2);
      left -= spent;
    }
  }

  /**
   * Searches until the search is over. Where many objects change blocks it cools ever larger
   * populations, the last with all the time that is left.
   */
  public void finish() {
    long member = STEPS_PER_MEMBER_AND_PAIR * row.objects * row.objects;
    boolean changesBlocks = row.blocks > 1 && !row.isSplit();
    if (changesBlocks
        && row.objects >= PopulationAnnealing.FEWEST_OBJECTS
        && incumbent.best().isPresent()) {
      improve(Math.min(member / 2, budget.stepsLeft() / LAST_POPULATION));
      long wanted = FEWEST_MEMBERS * member;
      while (!incumbent.isOver() && horizon() >= FEWEST_MEMBERS * member) {
        long steps = horizon() < LAST_POPULATION * wanted ? LONGEST_POPULATION * member : wanted;
        breed(steps, (int) Math.min(MOST_MEMBERS, Math.min(steps, horizon()) / member));
        wanted = Math.min(POPULATION_GROWTH * wanted, LONGEST_POPULATION * member);
      }
    }
    improve(Long.MAX_VALUE);
  }

  private void breed(long steps, int membersEach) {
    OrderPopulation breeding =
        new OrderPopulation(row, search, incumbent, random, Math.max(1, membersEach));
    for (long left = steps; breeding.stagesLeft() > 0 && !incumbent.isOver(); ) {
      long started = System.nanoTime();
      long taken = breeding.advance(Math.min(left, horizon()) / breeding.stagesLeft());
      measure(taken, started);
      left = Math.max(0, left - taken);
    }
  }

  private void measure(long stepsEach, long started) {
    stepsPerNano += ((double) stepsEach / (System.nanoTime() - started + 1) - stepsPerNano) / 3;
  }

  /** The steps left to each thread. */
  private long horizon() {
    return budget.mustRepeat()
        ? budget.iterationStepsLeft() / budget.threads()
        : (long) (TIME_SHARE * stepsPerNano * budget.nanosLeft());
  }

  /**
   * False if so many steps of other code, as cold as the annealing was, would outlast the limit.
   */
  public boolean hasTimeToWarmUp(long steps) {
    return budget.mustRepeat()
        || budget.nanosLeft() > Math.min(WARM_UP_NANOS, steps / stepsPerNano);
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
    for (RestartingAnnealer walker : walkers) {
      incumbent.best().ifPresent(walker::learn);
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
    Optional<CostedOrder> best = Optional.empty();
    for (RestartingAnnealer walker : walkers) {
      if (best.isEmpty()
          || walker.best().isPresent() && walker.best().get().cost() < best.get().cost()) {
        best = walker.best();
      }
    }
    best.ifPresent(incumbent::offer);
  }

  private long walk(int thread, long steps, BooleanSupplier stop) {
    return walkers.get(thread).walk(steps, horizon(), stop);
  }
}
