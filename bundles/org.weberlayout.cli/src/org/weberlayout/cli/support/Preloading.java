package org.weberlayout.cli.support;

/** Loads on a second thread what the command will need next, which shortens a small solve. */
public final class Preloading {
  private Preloading() {}

  /** What the calling thread does meanwhile. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  /** Returns when both are done. A failure to load is left for the real use to meet and report. */
  public static <T, E extends Exception> T beside(Runnable load, Work<T, E> work) throws E {
    Thread loader = new Thread(load, "weber-preloading");
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
    try {
      return work.run();
    } finally {
      try {
        loader.join();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
