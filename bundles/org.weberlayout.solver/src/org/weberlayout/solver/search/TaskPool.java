package org.weberlayout.solver.search;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Shares independent tasks out among the search's threads. */
public final class TaskPool {
  /** One of many numbered tasks. */
  public interface Task {
    /** False to give all tasks up. */
    boolean run(int thread, int task);
  }

  /** With less work than this for it, a thread costs more to start than it saves. */
  private static final long STEPS_PER_THREAD = 300_000;

  public final int threads;

  private final Search search;

  public TaskPool(Search search, int threads) {
    this.search = search;
    this.threads = threads;
  }

  public boolean shouldStop() {
    return search.shouldStop();
  }

  /** For tasks that are each worth a thread. */
  public boolean forEach(int tasks, Task task) {
    return forEach(tasks, STEPS_PER_THREAD, task);
  }

  /**
   * False if the search stopped or a task gave up.
   *
   * @throws OutOfMemoryError if a task met one; unlike other failures, it does not end the search
   */
  public boolean forEach(int tasks, long stepsEach, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<OutOfMemoryError> lack = new AtomicReference<>();
    long wanted = Math.min(tasks, 1 + tasks * stepsEach / STEPS_PER_THREAD);
    search.inParallel(
        (int) Math.min(threads, wanted),
        thread -> {
          try {
            int own = next.getAndIncrement();
            while (own < tasks && !search.shouldStop() && task.run(thread, own)) {
              done.incrementAndGet();
              own = next.getAndIncrement();
            }
          } catch (OutOfMemoryError error) {
            lack.set(error);
          }
          next.set(tasks);
        });
    if (lack.get() != null) {
      throw lack.get();
    }
    return done.get() == tasks;
  }
}
