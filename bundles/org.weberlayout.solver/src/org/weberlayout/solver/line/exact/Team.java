package org.weberlayout.solver.line.exact;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.weberlayout.solver.search.Search;

/** Shares independent pages out among the search's threads. */
final class Team {
  /** With fewer sets than this for it, a thread costs more to start than it saves. */
  private static final int SETS_PER_THREAD = 4096;

  private static final int MOST_THREADS = 64;

  final int threads;

  private final Search search;
  private final int pageSize;

  Team(Search search, int pageSize) {
    this.search = search;
    this.pageSize = pageSize;
    threads = Math.min(MOST_THREADS, search.options().threads());
  }

  /**
   * Hands each page to the worker of some thread.
   *
   * @return false if the search stopped or a worker gave up, which it does by returning false
   */
  boolean forEach(int[] pages, IntFunction<IntPredicate> workerOfThread) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    long wanted = 1 + (long) pages.length * pageSize / SETS_PER_THREAD;
    int count = (int) Math.min(threads, wanted);
    int batch = 1 + Math.min(15, pages.length / (64 * count));
    search.inParallel(
        count,
        thread -> {
          IntPredicate worker = workerOfThread.apply(thread);
          for (int at = next.getAndAdd(batch); at < pages.length; at = next.getAndAdd(batch)) {
            int end = Math.min(pages.length, at + batch);
            for (int index = at; index < end; index++) {
              if (search.shouldStop() || !worker.test(pages[index])) {
                next.set(pages.length);
                return;
              }
            }
            done.addAndGet(end - at);
          }
        });
    return done.get() == pages.length;
  }
}
