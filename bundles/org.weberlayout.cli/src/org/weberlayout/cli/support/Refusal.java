package org.weberlayout.cli.support;

/** Ends a command with a message for the user and an exit code. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  public Refusal(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  /** A file cannot be read or written, or has errors. */
  public static Refusal invalid(String message) {
    return new Refusal(ExitCode.INVALID, message);
  }

  public static Refusal usage(String message) {
    return new Refusal(ExitCode.USAGE, message);
  }

  public int exitCode() {
    return exitCode;
  }
}
