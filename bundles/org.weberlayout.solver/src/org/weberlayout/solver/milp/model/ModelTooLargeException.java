package org.weberlayout.solver.milp.model;

/** A model outgrew the size that it was allowed, and was dropped before it filled the heap. */
public final class ModelTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ModelTooLargeException(int rows, int variables) {
    super("the integer model has " + rows + " rows and " + variables + " variables");
  }

  ModelTooLargeException(int mostTerms) {
    super("the integer model has over " + mostTerms + " coefficients");
  }
}
