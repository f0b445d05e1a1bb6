package org.weberlayout.cli.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop searching, so that the best placement is still saved. */
public final class Interrupt {
  private static final int PATIENCE_SECONDS = 60;

  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean hasWorkToSave;
  private volatile boolean requested;

  /** Listens for the signals that end this process. */
  public static Interrupt ofProcess() {
    Interrupt interrupt = new Interrupt();
    Runtime.getRuntime().addShutdownHook(new Thread(interrupt::awaitSaving, "weber-interrupt"));
    return interrupt;
  }

  /** Until this is called, Ctrl-C ends the process at once. */
  public void deferUntilFinished() {
    hasWorkToSave = true;
  }

  public boolean isRequested() {
    return requested;
  }

  public void finish(int code) {
    exitCode.complete(code);
  }

  private void awaitSaving() {
    if (hasWorkToSave && !exitCode.isDone()) {
      requested = true;
      int code =
          exitCode.completeOnTimeout(ExitCode.UNKNOWN, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
      // Once shutdown has begun, nothing else can set the exit code.
      Runtime.getRuntime().halt(code);
    }
  }
}
