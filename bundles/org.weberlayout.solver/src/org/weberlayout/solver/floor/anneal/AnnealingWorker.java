package org.weberlayout.solver.floor.anneal;

import java.util.Optional;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.Compaction;
import org.weberlayout.solver.floor.position.CoupledCompaction;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.SplitMix;

/** One thread's annealers, and the repair and compaction that lead from one to the next. */
final class AnnealingWorker {
  private final Floor floor;
  private final FloorIncumbent incumbent;
  private final Insertion insertion;
  private final Compaction compaction;
  private final OverlapAnnealer overlapping;
  private final RuinAndRecreate reinserting;
  private final Optional<GridAnnealer> onGrid;

  /** The best of the current run. */
  private Optional<ValidLayout> best = Optional.empty();

  /** Where the last run with overlap ended. */
  private FloorLayout last;

  AnnealingWorker(Floor floor, Optional<CellGrid> grid, FloorIncumbent incumbent, SplitMix random) {
    this.floor = floor;
    this.incumbent = incumbent;
    insertion = new Insertion(floor, incumbent.budget::mustStop);
    compaction = new Compaction(floor, incumbent.budget::mustStop);
    overlapping = new OverlapAnnealer(floor, random);
    reinserting = new RuinAndRecreate(floor, compaction, random);
    onGrid = grid.map(cells -> new GridAnnealer(floor, cells, random));
    last = insertion.heap();
  }

  FloorLayout last() {
    return last;
  }

  Optional<ValidLayout> annealOnGrid(AnnealingRun run) {
    best = Optional.empty();
    keep(onGrid.orElseThrow().run(run));
    return best;
  }

  /**
   * @param from where on the schedule to begin: 0 forgets the start, and later keeps its outline
   */
  Optional<ValidLayout> anneal(Optional<ValidLayout> start, double from, AnnealingRun run) {
    best = Optional.empty();
    double share = floor.links.isMax ? 0.95 : 0.85;
    FloorLayout first = start.map(ValidLayout::layout).orElse(last);
    last = overlapping.run(first, from, run.phase(share), this::keep);
    long before = insertion.steps() + compaction.steps();
    FloorLayout separated = last.copy();
    if (compaction.separate(separated)) {
      keep(separated);
    } else {
      insertion.repaired(separated).ifPresent(this::keep);
    }
    run.advance(insertion.steps() + compaction.steps() - before);
    if (!floor.hasWholeOptimum) {
      compactCoupled(last, run);
    }
    return best.isPresent() ? polish(best.get(), run) : best;
  }

  /** Looks for better layouts near a valid one. */
  Optional<ValidLayout> polish(ValidLayout start, AnnealingRun run) {
    best = Optional.of(start);
    if (!floor.links.isMax) {
      keep(reinserting.run(start.layout(), run.phase(floor.hasWholeOptimum ? 1 : 0.8)));
    }
    if (!floor.hasWholeOptimum) {
      compactCoupled(best.get().layout(), run);
      FloorLayout tidy = best.get().layout().copy();
      compaction.improve(tidy);
      // Under max the cost is the same, but the other links have become shorter.
      best = best.get().orBetter(Optional.of(ValidLayout.of(floor, tidy)));
    }
    return best;
  }

  private void compactCoupled(FloorLayout layout, AnnealingRun run) {
    if (floor.objects <= CoupledCompaction.MOST_OBJECTS) {
      CoupledCompaction coupled = new CoupledCompaction(floor, layout);
      coupled.solve(ValidLayout.cutoff(floor, best), run::isStopped).ifPresent(this::keep);
      run.advance(coupled.steps());
    }
  }

  private void keep(FloorLayout layout) {
    best = ValidLayout.of(floor, layout).orBetter(best);
    incumbent.preview(best.get());
  }
}
