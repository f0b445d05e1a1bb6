package org.weberlayout.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs numbered work on threads that never outlive the call. */
public final class Workers {
  private Workers() {}

  /** Number 0 runs on the calling thread. {@code stopAll} runs on a failure or an interrupt. */
  public static void run(int count, IntConsumer work, Runnable stopAll) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    boolean finished = false;
    try {
      for (int number = 1; number < count; number++) {
        int own = number;
        Thread thread = new Thread(() -> work.accept(own), "weber-solver-" + number);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler(
            (unused, thrown) -> {
              failure.compareAndSet(null, thrown);
              stopAll.run();
            });
        thread.start();
        threads.add(thread);
      }
      work.accept(0);
      finished = true;
    } finally {
      if (!finished) {
        stopAll.run();
      }
      joinAll(threads, stopAll);
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void joinAll(List<Thread> threads, Runnable stopAll) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException interrupt) {
          interrupted = true;
          stopAll.run();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
