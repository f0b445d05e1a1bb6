package org.weberlayout.solver.floor.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.weberlayout.core.model.Placement;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.floor.anneal.PenalisedLayout.Snapshot;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.grid.GridAnnealing;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;

/** The search for good layouts of a floor: a first one at once, and then rounds of annealing. */
public final class FloorAnnealing {
  /** With more objects, placing each at its cheapest spot is too slow for a first layout. */
  private static final int MOST_PLACED_BY_COST = 200;

  /** A member of the population gets so many steps for each pair of objects. */
  private static final double MEMBER_STEPS_PER_PAIR = 25_000;

  private static final int MOST_MEMBERS_PER_THREAD = 256;
  private static final double LEAST_LINK_SHARE = 0.005;
  private static final int MANY_BROKEN_RULES = 25;
  private static final double LINK_SHARE_STEP = 3;

  /** That a shorter round ends with faults says nothing about the floor. */
  private static final long TELLING_STEPS_PER_OBJECT = 300_000;

  /** Repair and polish take as long as so many stages. */
  private static final int FINISHING_STAGES = 4;

  /** From this stage on, the leading member is now and then repaired and shown. */
  private static final int FIRST_SHOWN_STAGE = 36;

  private static final int STAGES_BETWEEN_SHOWINGS = 3;
  private static final long LEAST_STEPS_FOR_SHOWING = 200_000_000;

  /** Before that stage the best layout is polished; so many times take the steps of a stage. */
  private static final int POLISHES_IN_STAGE = 6;

  private final Floor floor;
  private final FloorIncumbent incumbent;
  private final WorkBudget budget;
  private final SplitMix random;
  private final Insertion insertion;
  private final Optional<CellGrid> grid;
  private final List<AnnealingWorker> workers = new ArrayList<>();

  /** For the best layout while a population cools, whose result must owe nothing to it. */
  private final List<AnnealingWorker> polishers = new ArrayList<>();

  private int stage;

  /**
   * While nothing is valid, a round goes on from here: heat leaves the order that rules have made.
   */
  private FloorLayout lastMiss;

  /** Falls while rounds end without a valid layout, so that fitting in comes before the cost. */
  private double linkShare = 1;

  public FloorAnnealing(Floor floor, FloorIncumbent incumbent, long seed) {
    this.floor = floor;
    this.incumbent = incumbent;
    budget = incumbent.budget;
    random = new SplitMix(seed);
    insertion = new Insertion(floor, budget::mustStop);
    lastMiss = insertion.stretched();
    grid = CellGrid.of(floor);
  }

  /** Offers a first layout, which keeps all that is valid of the start. */
  public void begin(Placement start) {
    Optional<FloorLayout> first = Optional.empty();
    if (!start.isEmpty() || floor.objects <= MOST_PLACED_BY_COST) {
      first = insertion.completed(start);
    }
    first.or(insertion::packed).ifPresent(layout -> incumbent.offer(ValidLayout.of(floor, layout)));
    noteMiss(insertion.heap());
  }

  /** Looks for better layouts near the best, for about so many steps on each thread. */
  public void polish(long steps) {
    polish(workers, steps);
  }

  private void polish(List<AnnealingWorker> pool, long steps) {
    Optional<ValidLayout> known = incumbent.best();
    if (known.isPresent() && !grid.map(cells -> cells.isFull).orElse(false)) {
      onThreads(pool, hire(pool), steps, (run, thread) -> pool.get(thread).polish(known, run));
    }
  }

  /** Anneals afresh, for about so many steps on each thread or as many as the limits allow. */
  public void round(long steps) {
    if (grid.isEmpty()) {
      coolPopulation(steps);
    } else if (grid.get().isFull) {
      coolOnGrid(grid.get(), steps);
    } else {
      coolOnGrid(grid.get(), Math.min(steps, budget.affordable(budget.threads())) / 3);
      polish(steps / PopulationAnnealing.STAGES);
      coolPopulation(steps / 3 * 2);
    }
  }

  private void coolOnGrid(CellGrid cells, long steps) {
    new GridAnnealing(cells.problem, budget, 1, random)
        .run(steps, budget.threads(), cellOf -> incumbent.offer(cells.layout(cellOf)))
        .ifPresent(cellOf -> incumbent.countRun(cells.layout(cellOf).rank()));
  }

  private void coolPopulation(long steps) {
    int threads = hire(workers);
    double memberSteps = MEMBER_STEPS_PER_PAIR * floor.objects * floor.objects;
    int members = (int) Math.max(1, Math.min(MOST_MEMBERS_PER_THREAD, steps / memberSteps));
    OverlapAnnealer annealer = workers.get(0).overlapping;
    PopulationAnnealing<Snapshot> population =
        new PopulationAnnealing<>(
            workers.subList(0, threads),
            members,
            annealer.priced(incumbent.best().isEmpty() ? lastMiss : insertion.heap(), linkShare),
            annealer.schedule.stages(PopulationAnnealing.STAGES),
            1,
            random);
    stage = 0;
    long left =
        population.cool(steps, FINISHING_STAGES, budget, () -> afterStage(population, steps));
    List<Snapshot> ranking = population.ranking();
    Optional<ValidLayout> known = incumbent.best();
    boolean fitted =
        onThreads(
            workers,
            threads,
            left,
            (run, thread) -> {
              AnnealingWorker worker = workers.get(thread);
              run.phase(0.5);
              int rank = thread;
              do {
                worker.repair(ranking.get(rank).layout(), run);
                rank += threads;
              } while (rank < ranking.size() && run.advance(0) < 1);
              worker.polish(thread % 2 == 0 || !worker.hasBest() ? Optional.empty() : known, run);
              if (thread == 0 && population.isCooled(budget)) {
                incumbent.countRun(worker.bestRank());
              }
            });
    lastMiss = ranking.get(0).layout();
    noteMiss(lastMiss);
    adaptLinkShare(fitted, steps);
  }

  private void adaptLinkShare(boolean fitted, long steps) {
    boolean hasLayout = incumbent.best().isPresent();
    if (fitted) {
      linkShare = Math.min(1, linkShare * LINK_SHARE_STEP);
    } else if (!hasLayout && incumbent.lastBroken().size() >= MANY_BROKEN_RULES) {
      linkShare = LEAST_LINK_SHARE;
    } else if (steps >= TELLING_STEPS_PER_OBJECT * floor.objects) {
      double fall = hasLayout ? Math.sqrt(LINK_SHARE_STEP) : LINK_SHARE_STEP;
      linkShare = Math.max(LEAST_LINK_SHARE, linkShare / fall);
    }
  }

  private void afterStage(PopulationAnnealing<Snapshot> population, long steps) {
    if (++stage == PopulationAnnealing.STAGES || steps < LEAST_STEPS_FOR_SHOWING) {
      return;
    }
    if (stage >= FIRST_SHOWN_STAGE && stage % STAGES_BETWEEN_SHOWINGS == 0) {
      AnnealingRun run = new AnnealingRun(steps, budget);
      workers.get(0).repair(population.ranking().get(0).layout(), run);
      incumbent.spend(run.spent());
    } else if (stage < FIRST_SHOWN_STAGE && population.isPolishDue()) {
      polish(polishers, population.stageSteps() / POLISHES_IN_STAGE);
    }
  }

  /** While nothing is valid, shows what a layout near this one that fits the floor breaks. */
  private void noteMiss(FloorLayout faulty) {
    if (incumbent.best().isEmpty() && floor.hasRules) {
      insertion.repairedButForRules(faulty).ifPresent(incumbent::noteMiss);
    }
  }

  /** Returns the number of threads to use now. */
  private int hire(List<AnnealingWorker> pool) {
    int threads = budget.threads();
    while (pool.size() < threads) {
      pool.add(new AnnealingWorker(floor, incumbent, new SplitMix(random.next())));
    }
    return threads;
  }

  /** True if any thread has met a valid layout. */
  private boolean onThreads(
      List<AnnealingWorker> pool, int threads, long wanted, ObjIntConsumer<AnnealingRun> work) {
    long steps = budget.share(wanted, threads);
    List<Long> spent =
        budget.onThreads(
            threads,
            thread -> {
              AnnealingRun run = new AnnealingRun(steps, budget);
              work.accept(run, thread);
              return run.spent();
            });
    boolean fitted = pool.stream().anyMatch(AnnealingWorker::hasBest);
    pool.forEach(worker -> worker.takeBest().ifPresent(incumbent::offer));
    incumbent.spend(spent.stream().mapToLong(Long::longValue).sum());
    return fitted;
  }
}
