package org.weberlayout.solver.lines.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.shop.Arrangement;

/** Rounds of annealing on all threads, each run finished with the best centres for its orders. */
public final class LocalSearch {
  private static final long FIRST_PACKING_STEPS = 1 << 18;
  private static final double SOFT = 1;
  private static final double HEAT = 1;

  private final Floor floor;
  private final Ledger ledger;
  private final SplittableRandom seeds;
  private final BestCentres centres;
  private final List<Annealer> annealers = new ArrayList<>();
  private Arrangement overfull;
  private long packingSteps = FIRST_PACKING_STEPS;

  public LocalSearch(Floor floor, Ledger ledger, long seed) {
    this.floor = floor;
    this.ledger = ledger;
    seeds = new SplittableRandom(seed);
    centres = new BestCentres(floor);
  }

  /** Finds a first layout, or shows that there is none, if either is easy. */
  public void start() {
    if (ledger.best().isEmpty()) {
      Optional<Arrangement> draft = FirstDraft.roomiestFirst(floor);
      if (draft.isEmpty()) {
        ledger.exhausted();
        return;
      }
      overfull = draft.get();
      Draft check = new Draft(floor);
      check.load(overfull);
      if (check.overfullBlocks == 0) {
        ledger.offer(new Layout(overfull, check.cost));
      } else {
        pack();
      }
    }
  }

  /** One run of this many moves on each of these threads; shorter if time would run out. */
  public void anneal(long moves, int threads) {
    while (annealers.size() < threads) {
      annealers.add(new Annealer(floor, seeds.split()));
    }
    Arrangement start = ledger.best().map(Layout::arrangement).orElse(overfull);
    long share = ledger.share(moves, threads);
    List<Optional<Layout>> results =
        new ArrayList<>(java.util.Collections.nCopies(threads, Optional.empty()));
    ledger.inParallel(
        threads,
        thread ->
            results.set(
                thread,
                annealers
                    .get(thread)
                    .run(start, HEAT, SOFT > 0, schedule(share), ledger::preview)));
    for (int thread = 0; thread < threads; thread++) {
      ledger.spend(annealers.get(thread).moves());
      if (results.get(thread).isPresent()) {
        ledger.offer(centres.improve(results.get(thread).get().arrangement(), ledger::mustStop));
      }
    }
    if (ledger.best().isEmpty()) {
      overfull = annealers.get(0).last();
      pack();
    }
  }

  private Annealer.Schedule schedule(long moves) {
    double nanos = ledger.remainingNanos();
    return done -> {
      if (ledger.mustStop()) {
        return 1;
      }
      double byClock = ledger.isCounted() ? 0 : (1 - ledger.remainingNanos() / nanos) / 0.97;
      return Math.max((double) done / moves, byClock);
    };
  }

  private void pack() {
    Packing.Outcome outcome = floor.shop.packing().search(packingSteps, ledger::mustStop);
    packingSteps += packingSteps / 2;
    if (outcome.isImpossible()) {
      ledger.exhausted();
    } else if (outcome.bins().isPresent()) {
      Arrangement packed = FirstDraft.centred(floor, outcome.bins().get());
      ledger.offer(new Layout(packed, floor.shop.cost(packed)));
    }
  }
}
