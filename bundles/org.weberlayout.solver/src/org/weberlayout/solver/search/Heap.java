package org.weberlayout.solver.search;

/** What the exact searches size themselves by. */
public final class Heap {
  private Heap() {}

  /** How much memory a search may take, of what the heap has left. */
  public static long spareBytes() {
    return freeBytes() / 2;
  }

  /** The bytes not in use, with those that the heap may still grow by. */
  public static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
