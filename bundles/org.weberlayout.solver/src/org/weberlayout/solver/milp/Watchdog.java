package org.weberlayout.solver.milp;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.weberlayout.solver.search.Search;

/** Runs work on a thread of its own, and interrupts it once the search must stop. */
final class Watchdog {
  private static final long MILLIS_BETWEEN_POLLS = 10;

  private final CountDownLatch done = new CountDownLatch(1);
  private volatile Thread worker;

  private Watchdog() {}

  /** The thread has ended when this returns. An interrupt is the one way to stop ojAlgo. */
  static void run(Search search, Runnable work) {
    Watchdog watch = new Watchdog();
    search.inParallel(
        2,
        number -> {
          if (number == 0) {
            watch.watch(search);
          } else {
            watch.work(work);
          }
        });
  }

  private void work(Runnable work) {
    worker = Thread.currentThread();
    try {
      work.run();
    } finally {
      done.countDown();
    }
  }

  private void watch(Search search) {
    try {
      while (!search.shouldStop()) {
        if (done.await(MILLIS_BETWEEN_POLLS, TimeUnit.MILLISECONDS)) {
          return;
        }
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    // Asking again marks the search as over first, so a worker that has not started yet sees it.
    if (search.shouldStop() && worker != null) {
      worker.interrupt();
    }
  }
}
