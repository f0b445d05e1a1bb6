package org.weberlayout.solver.multirow.doublerow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * Searches for the double-row problem: two blocks at one height, and no anchors.
 *
 * <p>They sweep x from left to right, where each step costs the weight of the links that cross it.
 * They ignore the ends of the lines, so what they prove is a bound in any case, and what they find
 * counts if it fits.
 */
public final class DoubleRowSearch {
  /** Below this the sums of a sweep cannot overflow. */
  private static final double LARGEST_COST = 0x1p56;

  private static final int MOST_OBJECTS_TO_PROVE = 26;

  /** Up to here the exact sweep is quick enough to run for its bound alone. */
  private static final int MOST_OBJECTS_TO_BOUND = 18;

  private static final long MOST_ITERATIONS_BEFORE_PROOF = 200_000;

  /** The sweeps are of use while the best layout costs at most this much of the best sequence. */
  private static final double TOLERATED_LOSS = 1.002;

  private final PaddedShop padded;
  private final ShopIncumbent incumbent;
  private final OptimalCentres centres;
  private final SplittableRandom seeds;
  private final int mostSearches;
  private final List<SequenceSearch> searches = new ArrayList<>();
  private long leastSequence = Long.MAX_VALUE;

  public DoubleRowSearch(
      PaddedShop padded, ShopIncumbent incumbent, OptimalCentres centres, SplittableRandom seeds) {
    this.padded = padded;
    this.incumbent = incumbent;
    this.centres = centres;
    this.seeds = seeds;
    mostSearches = Math.max(1, searchesWithRoom(padded, incumbent));
  }

  public static boolean suits(PaddedShop padded, ShopIncumbent incumbent) {
    if (padded.blocks != 2 || padded.blockY[0] != padded.blockY[1] || padded.shop.anchors > 0) {
      return false;
    }
    double weight = 1;
    for (int object = 0; object < padded.objects; object++) {
      weight += padded.totalWeight(object);
    }
    return padded.shop.blockLine[0] != padded.shop.blockLine[1]
        && weight * padded.meanSize() * padded.objects < LARGEST_COST
        && searchesWithRoom(padded, incumbent) > 0;
  }

  /** False if the ends or the rules of the lines spoil the best sequences. */
  public boolean fitsTheLines() {
    return incumbent.cost() <= leastSequence * TOLERATED_LOSS;
  }

  /** Searches for about this many iterations on each of these threads, and at least one trial. */
  public void explore(long iterations, int threads) {
    int count = Math.min(threads, mostSearches);
    while (searches.size() < count) {
      searches.add(new SequenceSearch(padded, seeds.split(), incumbent.budget::mustStop));
    }
    long share = incumbent.budget.share(iterations, count);
    List<Optional<CentreSequence>> found =
        incumbent.budget.onThreads(count, thread -> searches.get(thread).explore(share));
    for (int thread = 0; thread < count; thread++) {
      incumbent.spend(searches.get(thread).work());
      found.get(thread).ifPresent(this::offer);
      // A sequence that is cheaper than the best layout does not fit the lines.
      searches
          .get(thread)
          .takeEndCosts(
              cost -> incumbent.countRun(cost < incumbent.cost() ? Long.MAX_VALUE : cost));
    }
  }

  /** Runs the exact sweep if the objects are few. It steps back if it would outgrow the heap. */
  public void prove() {
    int most = fitsTheLines() ? MOST_OBJECTS_TO_PROVE : MOST_OBJECTS_TO_BOUND;
    if (padded.objects > most || incumbent.isOver()) {
      return;
    }
    long iterations = Math.min(MOST_ITERATIONS_BEFORE_PROOF, 1L << padded.objects >> 4);
    explore(iterations / incumbent.budget.threads(), incumbent.budget.threads());
    if (!incumbent.isOver()) {
      new DoubleRowProof(padded, incumbent, Heap.spareBytes())
          .run(Math.min(incumbent.cost(), leastSequence))
          .ifPresent(this::offer);
    }
  }

  private static int searchesWithRoom(PaddedShop padded, ShopIncumbent incumbent) {
    long renumberingBytes = 2L * Long.BYTES * (padded.objects + 1) * (padded.objects + 1);
    return (int) Math.min(incumbent.budget.threads(), Heap.spareBytes() / renumberingBytes);
  }

  private void offer(CentreSequence sequence) {
    leastSequence = Math.min(leastSequence, sequence.cost());
    if (sequence.cost() < incumbent.cost()) {
      sequence
          .packed(padded)
          .ifPresent(
              packed -> incumbent.offer(centres.improve(packed, incumbent.budget::mustStop)));
    }
  }
}
