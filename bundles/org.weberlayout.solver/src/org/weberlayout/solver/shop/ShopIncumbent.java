package org.weberlayout.solver.shop;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.TaskPool;

/**
 * The best layout, the bound and the iterations of one solve, in the shop's units.
 *
 * <p>The searches work in rounds. Threads get fixed shares of a round, and what they found is
 * entered here afterwards, in the order of the threads. That makes a run repeat.
 */
public final class ShopIncumbent {
  /** Reports to the search take at most one part in this many of the time. */
  private static final int REPORT_SPACING = 8;

  private static final long TOLERATED_OVERRUN_NANOS = 100_000_000;

  private final ShopConversion shop;
  private final Search search;
  private Optional<CostedArrangement> best = Optional.empty();
  private long bound = -1;
  private long iterationsLeft;
  private boolean exhausted;
  private long reportedCost = Long.MAX_VALUE;
  private long nextReport = System.nanoTime();

  /** The time to keep for the last report, which is slow where the links run to millions. */
  private volatile long reservedNanos;

  public ShopIncumbent(ShopConversion shop, Search search) {
    this.shop = shop;
    this.search = search;
    iterationsLeft = search.options().iterations().orElse(Long.MAX_VALUE);
    best = search.best().map(shop::toCosted);
  }

  public Optional<CostedArrangement> best() {
    return best;
  }

  /** The cost to beat; the largest number while there is no layout. */
  public long cost() {
    return best.isPresent() ? best.get().cost() : Long.MAX_VALUE;
  }

  public int threads() {
    return search.options().threads();
  }

  /** Whether the work is counted, so that no decision may depend on the clock. */
  public boolean isCounted() {
    return search.options().iterations().isPresent();
  }

  public long iterationsLeft() {
    return iterationsLeft;
  }

  public long remainingNanos() {
    return search.remainingNanos() - reservedNanos;
  }

  /** For any thread. */
  public boolean mustStop() {
    return search.shouldStop() || reservedNanos > 0 && remainingNanos() <= 0;
  }

  public boolean isOver() {
    return exhausted || iterationsLeft <= 0 || mustStop();
  }

  /** The iterations that each of these threads may have, of those it wants; at least one. */
  public long share(long wanted, int threads) {
    return Math.max(1, Math.min(wanted, iterationsLeft / threads));
  }

  /** Also catches up on a report that was not due when its layout came. */
  public void spend(long iterations) {
    best.ifPresent(this::preview);
    iterationsLeft -= iterations;
    search.addIterations(iterations);
  }

  public void inParallel(int threads, IntConsumer work) {
    search.inParallel(threads, work);
  }

  public TaskPool pool(int threads) {
    return new TaskPool(search, threads);
  }

  /** How much memory a search may take, of what the heap has left. */
  public long spareBytes() {
    return Heap.freeBytes() / 2;
  }

  public void offer(CostedArrangement layout) {
    if (layout.cost() < cost()) {
      best = Optional.of(layout);
      exhausted |= layout.cost() <= bound;
      if (isCounted() || layout.cost() <= bound) {
        report(layout);
      } else {
        preview(layout);
      }
    }
  }

  /** For any thread: shows the user a layout in the middle of a round, if one is due. */
  public void preview(CostedArrangement layout) {
    if (!isCounted() && isReportDue(layout)) {
      report(layout);
    }
  }

  public void raiseBound(long lower) {
    if (lower > bound) {
      bound = lower;
      search.raiseBound(shop.toCost(lower));
      if (lower >= cost()) {
        exhausted = true;
      }
    }
  }

  /** States that no layout is better than the best, or that there is none at all. */
  public void exhausted() {
    exhausted = true;
    if (best.isPresent()) {
      flush();
      raiseBound(cost());
    } else {
      search.proveInfeasible(Feasibility.doesNotPack(search.problem()));
    }
  }

  /** Makes sure that the search has the best layout. */
  public void flush() {
    best.ifPresent(this::report);
  }

  private synchronized boolean isReportDue(CostedArrangement layout) {
    return layout.cost() < reportedCost && System.nanoTime() - nextReport >= 0;
  }

  private synchronized void report(CostedArrangement layout) {
    if (layout.cost() < reportedCost) {
      long start = System.nanoTime();
      // The first report runs in cold code, and says little about the time of the next.
      int spacing = reportedCost == Long.MAX_VALUE ? 1 : REPORT_SPACING;
      reportedCost = layout.cost();
      search.offer(shop.toPlacement(layout.arrangement()));
      long took = System.nanoTime() - start;
      nextReport = start + took * spacing;
      reservedNanos = Math.max(0, took - TOLERATED_OVERRUN_NANOS);
    }
  }
}
