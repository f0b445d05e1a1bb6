package org.weberlayout.solver.control;

/** The options do not suit the problem, or its numbers do not suit the method. */
public final class UnsuitableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The message is for the user: the cause, and a way out. */
  public UnsuitableException(String message) {
    super(message);
  }
}
