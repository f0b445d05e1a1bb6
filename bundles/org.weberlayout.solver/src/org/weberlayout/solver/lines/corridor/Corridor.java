package org.weberlayout.solver.lines.corridor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Ledger;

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

  /** Up to here the exact sweep is quick enough to run for its bound alone. */
  private static final int MOST_OBJECTS_TO_BOUND = 18;

  private static final long MOST_ITERATIONS_BEFORE_PROOF = 200_000;

  /** The sweeps are of use while the best layout costs at most this much of the best sequence. */
  private static final double TOLERATED_LOSS = 1.002;

  private final Floor floor;
  private final Ledger ledger;
  private final BestCentres centres;
  private final SplittableRandom seeds;
  private final int mostExplorers;
  private final List<Explorer> explorers = new ArrayList<>();
  private long leastSequence = Long.MAX_VALUE;

  public Corridor(Floor floor, Ledger ledger, BestCentres centres, SplittableRandom seeds) {
    this.floor = floor;
    this.ledger = ledger;
    this.centres = centres;
    this.seeds = seeds;
    mostExplorers = Math.max(1, explorersWithRoom(floor, ledger));
  }

  public static boolean suits(Floor floor, Ledger ledger) {
    if (floor.blocks != 2 || floor.blockY[0] != floor.blockY[1] || floor.shop.anchors > 0) {
      return false;
    }
    double weight = 1;
    for (int object = 0; object < floor.objects; object++) {
      weight += floor.totalWeight(object);
    }
    return floor.shop.blockLine[0] != floor.shop.blockLine[1]
        && weight * floor.meanSize() * floor.objects < LARGEST_COST
        && explorersWithRoom(floor, ledger) > 0;
  }

  /** False if the ends or the rules of the lines spoil the best sequences. */
  public boolean fitsTheLines() {
    return ledger.cost() <= leastSequence * TOLERATED_LOSS;
  }

  /** Searches for about this many iterations on each of these threads, and at least one trial. */
  public void explore(long iterations, int threads) {
    int count = Math.min(threads, mostExplorers);
    while (explorers.size() < count) {
      explorers.add(new Explorer(floor, seeds.split(), ledger::mustStop));
    }
    long share = ledger.share(iterations, count);
    List<Optional<Sequence>> found = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
    ledger.inParallel(count, thread -> found.set(thread, explorers.get(thread).explore(share)));
    for (int thread = 0; thread < count; thread++) {
      ledger.spend(explorers.get(thread).work());
      found.get(thread).ifPresent(this::offer);
    }
  }

  /** Runs the exact sweep if the objects are few. It steps back if it would outgrow the heap. */
  public void prove() {
    int most = fitsTheLines() ? MOST_OBJECTS_TO_PROVE : MOST_OBJECTS_TO_BOUND;
    if (floor.objects > most || ledger.isOver()) {
      return;
    }
    long iterations = Math.min(MOST_ITERATIONS_BEFORE_PROOF, 1L << floor.objects >> 4);
    explore(iterations / ledger.threads(), ledger.threads());
    if (!ledger.isOver()) {
      new CorridorProof(floor, ledger, ledger.spareBytes())
          .run(Math.min(ledger.cost(), leastSequence))
          .ifPresent(this::offer);
    }
  }

  private static int explorersWithRoom(Floor floor, Ledger ledger) {
    long lineupBytes = 2L * Long.BYTES * (floor.objects + 1) * (floor.objects + 1);
    return (int) Math.min(ledger.threads(), ledger.spareBytes() / lineupBytes);
  }

  private void offer(Sequence sequence) {
    leastSequence = Math.min(leastSequence, sequence.cost());
    if (sequence.cost() < ledger.cost()) {
      sequence
          .packed(floor)
          .ifPresent(packed -> ledger.offer(centres.improve(packed, ledger::mustStop)));
    }
  }
}
