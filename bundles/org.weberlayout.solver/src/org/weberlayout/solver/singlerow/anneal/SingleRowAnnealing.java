package org.weberlayout.solver.singlerow.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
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

  /** A longer row needs more overflow to change its overall order. */
  private static final double OVERFLOWING_PER_OBJECT = 0.1;

  private static final double MOST_OVERFLOWING = 24;

  /** A quench takes one part in so many of a population's steps. */
  private static final int QUENCH_SHARE = 200;

  private static final int POLISHES_IN_QUENCH = 3;

  private static final double QUENCH_HEAT = 0.15;
  private static final double POLISH_HEAT = 0.3;

  private final SplitMix random;
  private final SingleRow row;
  private final RowTemperatures temperatures;
  private final RowIncumbent incumbent;
  private final WorkBudget budget;
  private final List<RestartingAnnealer> restarting = new ArrayList<>();
  private final long longestRound;
  private long round;

  /** The seed may overflow its blocks. */
  public SingleRowAnnealing(SingleRow row, Order seed, Search search, RowIncumbent incumbent) {
    this.row = row;

    this.incumbent = incumbent;
    budget = incumbent.budget;
    random = new SplitMix(search.options().seed());
    temperatures = new RowTemperatures(row);
    for (int thread = budget.mostThreads(); thread > 0; thread--) {
      restarting.add(new RestartingAnnealer(row, temperatures, seed, random.next()));
    }
    long check =
        ROUND_PER_LINK * search.problem().links().size()
            + ROUND_PER_PAIR * row.objects * row.objects;
    longestRound = Math.max(LONGEST_ROUND, check);
    round = Math.max(2 * RestartingAnnealer.firstSteps(row), check / 8);
  }

  /** One short cooling on this thread. */
  public void coolOnce() {
    long steps = Math.min(RestartingAnnealer.firstSteps(row), budget.countedStepsLeft());
    budget.spend(restarting.get(0).walk(steps, steps, budget::mustStop));
    offerBest();
  }

  /** Searches for about so many steps on all threads together, or until the search is over. */
  public void improve(long steps) {
    for (long left = steps; left > 0 && !incumbent.isOver(); ) {
      long allowed = Math.min(left, budget.countedStepsLeft());
      int threads = budget.threads();
      long each = Math.min(round, allowed / threads + 1);
      long started = System.nanoTime();
      long spent = runRound(each, () -> walk(0, each, budget::mustStop));
      budget.measure(spent / threads, started);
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
      improve(Math.min(member / 2, incumbent.stepsLeft() / LAST_POPULATION));
      long wanted = FEWEST_MEMBERS * member;
      while (!incumbent.isOver() && horizon() >= FEWEST_MEMBERS * member) {
        long steps = horizon() < LAST_POPULATION * wanted ? LONGEST_POPULATION * member : wanted;
        coolPopulation(steps, (int) Math.min(MOST_MEMBERS, Math.min(steps, horizon()) / member));
        wanted = Math.min(POPULATION_GROWTH * wanted, LONGEST_POPULATION * member);
      }
    }
    improve(Long.MAX_VALUE);
  }

  private void coolPopulation(long steps, int membersEach) {
    Order start = incumbent.best().orElseThrow().order();
    List<OrderAnnealer> annealers = new ArrayList<>();
    List<PopulationAnnealing.Chain<Order>> chains = new ArrayList<>();
    for (int thread = budget.threads(); thread > 0; thread--) {
      OrderAnnealer annealer = new OrderAnnealer(row, temperatures, new SplitMix(random.next()));
      annealer.start(start, 1, Math.min(MOST_OVERFLOWING, OVERFLOWING_PER_OBJECT * row.objects), 1);
      annealers.add(annealer);
      chains.add(
          (order, stage, each, costs) -> annealer.walk(order, stage, 1 + each, costs, budget));
    }
    double[] stages = new double[PopulationAnnealing.STAGES];
    Arrays.setAll(stages, stage -> temperatures.temperature(RowTemperatures.atStage(stage)));
    PopulationAnnealing<Order> population =
        new PopulationAnnealing<>(chains, Math.max(1, membersEach), start, stages, 1, random);
    long quenchSteps = Math.min(steps, horizon()) / QUENCH_SHARE;
    population.cool(
        steps,
        0,
        budget,
        () -> {
          annealers.forEach(each -> each.best().ifPresent(incumbent::offer));
          if (population.isQuenchDue()) {
            quench(population.ranking().get(0), QUENCH_HEAT, quenchSteps);
          } else if (population.isPolishDue()) {
            quench(
                incumbent.best().orElseThrow().order(),
                POLISH_HEAT,
                quenchSteps / POLISHES_IN_QUENCH);
          }
        });
    if (population.isCooled(budget)) {
      incumbent.countRun(annealers.stream().mapToLong(OrderAnnealer::ownCost).min().orElseThrow());
    }
  }

  private void quench(Order order, double heat, long steps) {
    OrderAnnealer annealer = new OrderAnnealer(row, temperatures, new SplitMix(random.next()));
    annealer.start(order, heat, 1, 1 + steps);
    long spent = 0;
    while (!annealer.isDone() && !budget.mustStop()) {
      spent += annealer.stage();
    }
    budget.spend(spent);
    annealer.best().ifPresent(incumbent::offer);
  }

  /** The steps left to each thread. */
  private long horizon() {
    return budget.affordable(budget.threads());
  }

  /**
   * False if so many steps of other code, as cold as the annealing was, would outlast the limit.
   */
  public boolean hasTimeToWarmUp(long steps) {
    return budget.isCounted()
        || budget.remainingNanos() > Math.min(WARM_UP_NANOS, steps / budget.stepsPerNano());
  }

  /** Does a job of about so many steps on this thread, while the other threads search. */
  public void improveBeside(long steps, Runnable job) {
    runRound(
        Math.min(steps, budget.countedStepsLeft() / budget.threads()),
        () -> {
          job.run();
          return steps;
        });
  }

  /** Unless the run must repeat, the other threads go on for just as long as the first. */
  private long runRound(long steps, LongSupplier first) {
    for (RestartingAnnealer annealer : restarting) {
      incumbent.best().ifPresent(annealer::learn);
    }
    AtomicBoolean ended = new AtomicBoolean();
    IntFunction<Long> work =
        thread -> {
          if (thread > 0) {
            return budget.isCounted()
                ? walk(thread, steps, budget::mustStop)
                : walkUntil(thread, () -> ended.get() || budget.mustStop());
          }
          long spent = first.getAsLong();
          ended.set(!budget.isCounted());
          return spent;
        };
    long total = budget.onThreads(budget.threads(), work).stream().reduce(0L, Long::sum);
    budget.spend(total);
    offerBest();
    return total;
  }

  /** Beside a long job, it shows its best now and then. */
  private long walkUntil(int thread, BooleanSupplier stop) {
    long spent = walk(thread, 2 * longestRound, stop);
    while (!stop.getAsBoolean()) {
      restarting.get(thread).best().ifPresent(incumbent::preview);
      spent += walk(thread, longestRound, stop);
    }
    return spent;
  }

  private void offerBest() {
    Optional<CostedOrder> best = Optional.empty();
    for (RestartingAnnealer annealer : restarting) {
      annealer.takeEndCosts(incumbent::countRun);
      if (best.isEmpty()
          || annealer.best().isPresent() && annealer.best().get().cost() < best.get().cost()) {
        best = annealer.best();
      }
    }
    best.ifPresent(incumbent::offer);
  }

  private long walk(int thread, long steps, BooleanSupplier stop) {
    return restarting.get(thread).walk(steps, horizon(), stop);
  }
}
