package org.weberlayout.solver.milp.model;

import java.util.Arrays;

/** The left side of a row. It must not name a variable twice. */
public final class LinearSum {
  private int[] variables = new int[4];
  private double[] factors = new double[4];
  private int size;

  static LinearSum of(double factor, int variable) {
    return new LinearSum().plus(factor, variable);
  }

  /** Changes this sum, and returns it. */
  LinearSum plus(double factor, int variable) {
    if (factor != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        factors = Arrays.copyOf(factors, 2 * size);
      }
      variables[size] = variable;
      factors[size++] = factor;
    }
    return this;
  }

  public int size() {
    return size;
  }

  public int variable(int term) {
    return variables[term];
  }

  public double factor(int term) {
    return factors[term];
  }
}
