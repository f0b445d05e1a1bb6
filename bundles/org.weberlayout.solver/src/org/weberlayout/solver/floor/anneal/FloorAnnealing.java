package org.weberlayout.solver.floor.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.weberlayout.core.model.Placement;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;

/** The search for good layouts of a floor: a first one at once, and then rounds of annealing. */
public final class FloorAnnealing {
  /** With more objects, placing each at its cheapest spot is too slow for a first layout. */
  private static final int MOST_PLACED_BY_COST = 200;

  private record Result(Optional<ValidLayout> best, long steps) {}

  private final Floor floor;
  private final FloorIncumbent incumbent;
  private final WorkBudget budget;
  private final SplitMix seeds;
  private final Insertion insertion;
  private final Optional<CellGrid> grid;
  private final List<AnnealingWorker> workers = new ArrayList<>();

  public FloorAnnealing(Floor floor, FloorIncumbent incumbent, long seed) {
    this.floor = floor;
    this.incumbent = incumbent;
    budget = incumbent.budget;
    seeds = new SplitMix(seed);
    insertion = new Insertion(floor, budget::mustStop);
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

  /** Anneals for about so many steps on each thread. */
  public void round(long steps) {
    if (grid.isPresent()) {
      onAllThreads(steps, AnnealingWorker::annealOnGrid);
      if (grid.get().isFull) {
        return;
      }
    }
    onAllThreads(steps, (worker, run) -> worker.anneal(Optional.empty(), 0, run));
  }

  /** While nothing is valid, shows what a layout near this one that fits the floor breaks. */
  private void noteMiss(FloorLayout faulty) {
    if (incumbent.best().isEmpty() && floor.hasRules) {
      insertion.repairedButForRules(faulty).ifPresent(incumbent::noteMiss);
    }
  }

  private void onAllThreads(
      long wanted, BiFunction<AnnealingWorker, AnnealingRun, Optional<ValidLayout>> work) {
    if (incumbent.isOver()) {
      return;
    }
    int threads = budget.threads();
    while (workers.size() < threads) {
      workers.add(new AnnealingWorker(floor, grid, incumbent, new SplitMix(seeds.next())));
    }
    long steps = budget.share(wanted, threads);
    long started = System.nanoTime();
    List<Result> results =
        budget.onThreads(
            threads,
            thread -> {
              AnnealingRun run =
                  new AnnealingRun(
                      steps, TemperatureSchedule.within(steps, budget), budget::mustStop);
              return new Result(work.apply(workers.get(thread), run), run.spent());
            });
    long spent = results.stream().mapToLong(Result::steps).sum();
    results.forEach(result -> result.best.ifPresent(incumbent::offer));
    incumbent.spend(spent);
    budget.measure(spent / threads, started);
    noteMiss(workers.get(0).last());
  }
}
