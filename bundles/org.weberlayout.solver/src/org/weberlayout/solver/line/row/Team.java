package org.weberlayout.solver.line.row;

import java.util.concurrent.atomic.AtomicInteger;
import org.weberlayout.solver.search.Search;

/** Shares independent tasks out among the search's threads. */
public final class Team {
  /** One of many numbered tasks. */
  public interface Task {
    /** False to give all tasks up. */
    boolean run(int thread, int task);
  }

  private static final int MOST_THREADS = 64;

  /** With less work than this for it, a thread costs more to start than it saves. */
  private static final long STEPS_PER_THREAD = 300_000;

  public final int threads;

  private final Search search;

  public Team(Search search) {
    this.search = search;
    threads = Math.min(MOST_THREADS, search.options().threads());
  }

  public boolean shouldStop() {
    return search.shouldStop();
  }

  /** False if the search stopped or a task gave up. */
  public boolean forEach(int tasks, long stepsEach, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    long wanted = Math.min(tasks, 1 + tasks * stepsEach / STEPS_PER_THREAD);
    search.inParallel(
        (int) Math.min(threads, wanted),
        thread -> {
          for (int own = next.getAndIncrement(); own < tasks; own = next.getAndIncrement()) {
            if (!search.shouldStop() && task.run(thread, own)) {
              done.incrementAndGet();
            } else {
              next.set(tasks);
            }
          }
        });
    return done.get() == tasks;
  }
}
