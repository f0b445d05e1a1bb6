package org.weberlayout.solver.multirow.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/**
 * Exact search for any shop: branch and bound that inserts one object after another into the rows.
 *
 * <p>A {@link NodeRelaxation} bounds each node. Nothing depends on the unit of length. The open
 * parts with the lowest bounds are dealt out to the threads in rounds of a fixed number of nodes,
 * so the bound rises as the search goes on and every run repeats. The time is exponential in the
 * objects.
 */
public final class InsertionTree {
  private static final long FIRST_ROUND = 64;
  private static final long LONGEST_ROUND = 65_536;
  private static final int MOST_PARTS_DISTRIBUTED = 16_384;
  private static final int MOST_BATCHES_EACH = 32;
  private static final int LEAST_NODES_PER_BATCH = 256;
  private static final int STEPS_PER_NODE = 15_000;
  private static final int OPEN_PARTS_PER_DIVE_NODE = 16;
  private static final int SHORTEST_DIVE = 32;

  private final PaddedShop padded;
  private final ShopIncumbent incumbent;
  private final Supplier<NodeRelaxation> relaxations;
  private final List<DepthFirstWorker> workers = new ArrayList<>();
  private final PriorityQueue<OpenNode> open = new PriorityQueue<>();
  private final long mostOpenParts;
  private long roundNodes = FIRST_ROUND;
  private boolean outOfMemory;

  /** Each thread gets a relaxation of its own. */
  public InsertionTree(
      PaddedShop padded, ShopIncumbent incumbent, Supplier<NodeRelaxation> relaxations) {
    this.padded = padded;
    this.incumbent = incumbent;
    this.relaxations = relaxations;
    mostOpenParts = Heap.spareBytes() / 2 / (64 + 8L * padded.objects);
    open.add(new OpenNode(new int[0], 0));
  }

  /** Goes on for about this many nodes on each thread, unless it has outgrown the heap. */
  public void advance(long nodes) {
    for (long done = 0; done < nodes && !outOfMemory && !incumbent.isOver(); ) {
      long round = Math.min(roundNodes, nodes - done);
      try {
        runRound(round);
      } catch (OutOfMemoryError heapTakenByOthers) {
        outOfMemory = true;
      }
      done += round;
      roundNodes = Math.min(LONGEST_ROUND, roundNodes + roundNodes / 2);
      if (!outOfMemory) {
        raiseBound();
      }
      if (outOfMemory || open.size() > mostOpenParts) {
        outOfMemory = true;
        open.clear();
      }
    }
  }

  public boolean hasSteppedBack() {
    return outOfMemory;
  }

  private void raiseBound() {
    if (open.isEmpty() || open.peek().bound() >= incumbent.cost()) {
      incumbent.exhausted();
    } else {
      incumbent.raiseBound(open.peek().bound());
    }
  }

  /** There are more batches than threads, so that a quick thread need not wait for a slow one. */
  private void runRound(long nodes) {
    int threads = Math.min(incumbent.budget.threads(), open.size());
    long total = threads * incumbent.budget.share(nodes, threads);
    long batchesEach =
        Math.max(1, Math.min(MOST_BATCHES_EACH, total / threads / LEAST_NODES_PER_BATCH));
    int count = (int) Math.min(threads * batchesEach, open.size());
    long budget = total / count;
    long dive = SHORTEST_DIVE + open.size() / OPEN_PARTS_PER_DIVE_NODE;
    List<List<OpenNode>> batches =
        distribute(count, Math.min((long) threads * MOST_PARTS_DISTRIBUTED, total));
    while (workers.size() < threads) {
      workers.add(new DepthFirstWorker(padded, relaxations.get(), incumbent.budget::mustStop));
    }
    long toBeat = incumbent.cost();
    DepthFirstWorker.Outcome[] outcomes = new DepthFirstWorker.Outcome[count];
    boolean whole =
        incumbent
            .budget
            .pool(threads)
            .forEach(
                count,
                budget * STEPS_PER_NODE,
                (thread, batch) -> {
                  outcomes[batch] =
                      workers.get(thread).search(batches.get(batch), toBeat, budget, dive);
                  return true;
                });
    for (int batch = 0; !whole && batch < count; batch++) {
      if (outcomes[batch] == null) {
        outcomes[batch] = new DepthFirstWorker.Outcome(batches.get(batch), Optional.empty(), 0);
      }
    }
    for (DepthFirstWorker.Outcome outcome : outcomes) {
      open.addAll(outcome.unfinished());
      outcome.found().ifPresent(incumbent::offer);
      incumbent.spend(outcome.nodes());
    }
  }

  private List<List<OpenNode>> distribute(int count, long parts) {
    List<List<OpenNode>> batches = new ArrayList<>();
    for (int batch = 0; batch < count; batch++) {
      batches.add(new ArrayList<>());
    }
    for (int distributed = 0; distributed < parts && !open.isEmpty(); distributed++) {
      batches.get(distributed % count).add(open.poll());
    }
    return batches;
  }
}
