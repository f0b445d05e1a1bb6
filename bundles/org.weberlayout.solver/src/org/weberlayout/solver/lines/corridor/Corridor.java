package org.weberlayout.solver.lines.corridor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.shop.Arrangement;

/**
 * Searches for the double-row problem: two blocks at one height, and no anchors.
 *
 * <p>They sweep x from left to right, where each step costs the weight of the links that cross it.
 * They ignore the ends of the lines, so what they prove is a bound in any case, and what they find
 * counts if it fits.
 */
public final class Corridor {
  /** Below this the sums of a sweep cannot overflow. */
  private static final double LARGEST_COST = 0x1p56;

  private static final int MOST_OBJECTS_TO_PROVE = 26;
  private static final long MOST_ITERATIONS_BEFORE_PROOF = 200_000;

  private final Floor floor;
  private final Ledger ledger;
  private final SplittableRandom seeds;
  private final BestCentres centres;
  private final List<Explorer> explorers = new ArrayList<>();
  private boolean fitted = true;

  public Corridor(Floor floor, Ledger ledger, BestCentres centres, SplittableRandom seeds) {
    this.floor = floor;
    this.ledger = ledger;
    this.centres = centres;
    this.seeds = seeds;
  }

  public static boolean suits(Floor floor) {
    if (floor.blocks != 2 || floor.blockY[0] != floor.blockY[1] || floor.shop.anchors > 0) {
      return false;
    }
    double weight = 0;
    for (long[] weights : floor.partnerWeight) {
      for (long each : weights) {
        weight += each;
      }
    }
    return floor.shop.blockLine[0] != floor.shop.blockLine[1]
        && weight * floor.meanSize() * floor.objects < LARGEST_COST;
  }

  /** False if the ends or the rules of the lines spoilt the last sequence that was worth having. */
  public boolean hasFitted() {
    return fitted;
  }

  /** Searches for about this many iterations on each of these threads. */
  public void explore(long iterations, int threads) {
    while (explorers.size() < threads) {
      explorers.add(new Explorer(floor, seeds.split(), ledger::mustStop));
    }
    long share = ledger.share(iterations, threads);
    List<Optional<Sequence>> found =
        new ArrayList<>(Collections.nCopies(threads, Optional.empty()));
    ledger.inParallel(threads, thread -> found.set(thread, explorers.get(thread).explore(share)));
    for (int thread = 0; thread < threads; thread++) {
      ledger.spend(explorers.get(thread).work());
      found.get(thread).ifPresent(this::offer);
    }
  }

  /** Runs the exact sweep if the objects are few. It steps back if it would outgrow the heap. */
  public void prove() {
    if (floor.objects > MOST_OBJECTS_TO_PROVE) {
      return;
    }
    explore(Math.min(MOST_ITERATIONS_BEFORE_PROOF, 1L << floor.objects >> 4), ledger.threads());
    if (!ledger.isOver()) {
      new CorridorProof(floor, ledger, ledger.spareBytes())
          .run(ledger.cost())
          .ifPresent(this::offer);
    }
  }

  private void offer(Sequence sequence) {
    if (sequence.cost() < ledger.cost()) {
      fitted = false;
      Optional<Arrangement> packed = sequence.packed(floor);
      if (packed.isPresent()) {
        Layout layout = centres.improve(packed.get(), ledger::mustStop);
        fitted = layout.cost() <= sequence.cost();
        ledger.offer(layout);
      }
    }
  }
}
