package org.weberlayout.solver.search;

/** What the exact searches size themselves by. */
public final class Heap {
  private Heap() {}

  /** The bytes not in use, with those that the heap may still grow by. */
  public static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
