package org.weberlayout.solver.milp;

/** Turns values of a model's variables into placements. Costs are in the problem's own numbers. */
interface SolutionDecoder {
  /** Offers a valid placement like these values, if it sees one. They may be fractional. */
  void round(double[] values);

  /**
   * Offers the best placement that has these values of the binaries; the others mean nothing.
   *
   * @return a bound on the cost of such placements, infinite if there is none
   */
  double complete(double[] values);

  /** A node whose bound is at least this holds nothing worth finding. */
  double cutoff();
}
