package org.weberlayout.solver.floor.anneal;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.PopulationAnnealing.Walk;
import org.weberlayout.solver.floor.anneal.PenalisedLayout.Snapshot;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.Compaction;
import org.weberlayout.solver.floor.position.CoupledCompaction;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.SplitMix;

/** One thread's annealers, and the repair and compaction that lead from one to the next. */
final class AnnealingWorker implements PopulationAnnealing.Chain<Snapshot> {
  final OverlapAnnealer overlapping;

  private final Floor floor;
  private final FloorIncumbent incumbent;
  private final Insertion insertion;
  private final Compaction compaction;
  private final RuinAndRecreate reinserting;

  /** The best since it was last taken. */
  private Optional<ValidLayout> best = Optional.empty();

  AnnealingWorker(Floor floor, FloorIncumbent incumbent, SplitMix random) {
    this.floor = floor;
    this.incumbent = incumbent;
    insertion = new Insertion(floor, incumbent.budget::mustStop);
    compaction = new Compaction(floor, incumbent.budget::mustStop);
    overlapping = new OverlapAnnealer(floor, random);
    reinserting = new RuinAndRecreate(floor, compaction, random);
  }

  @Override
  public Walk<Snapshot> walk(Snapshot start, int stage, long steps, DoubleConsumer costs) {
    AnnealingRun run = new AnnealingRun(steps, incumbent.budget);
    double from = (double) stage / PopulationAnnealing.STAGES;
    overlapping.load(start);
    overlapping.cool(from, from + 1.0 / PopulationAnnealing.STAGES, run, this::keep, costs);
    return new Walk<>(overlapping.snapshot(), run.spent());
  }

  boolean hasBest() {
    return best.isPresent();
  }

  /** The largest number if it has met no valid layout. */
  long bestRank() {
    return best.map(ValidLayout::rank).orElse(Long.MAX_VALUE);
  }

  Optional<ValidLayout> takeBest() {
    Optional<ValidLayout> taken = best;
    best = Optional.empty();
    return taken;
  }

  /** Makes a layout with a few faults valid if it can, and compacts it. */
  void repair(FloorLayout faulty, AnnealingRun run) {
    long before = insertion.steps() + compaction.steps();
    FloorLayout separated = faulty.copy();
    Optional<FloorLayout> valid =
        compaction.separate(separated) ? Optional.of(separated) : insertion.repaired(separated);
    valid.ifPresent(compaction::improve);
    valid.ifPresent(this::keep);
    run.advance(insertion.steps() + compaction.steps() - before);
    if (!floor.hasWholeOptimum) {
      compactCoupled(faulty, run);
    }
  }

  /** Looks for better layouts near the best, which is the given one unless it has met a better. */
  void polish(Optional<ValidLayout> known, AnnealingRun run) {
    best = known.isPresent() ? known.get().orBetter(best) : best;
    if (best.isPresent() && !floor.links.isMax) {
      reinserting.run(best.get().layout(), run.phase(floor.hasWholeOptimum ? 1 : 0.7), this::keep);
    }
    if (best.isPresent() && !floor.hasWholeOptimum) {
      compactCoupled(best.get().layout(), run);
    }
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
