package org.weberlayout.solver.milp;

import java.util.function.IntPredicate;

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

  /** A free binary to set to 1 first; -1 leaves the choice to the tree. */
  default int branchingVariable(double[] values, IntPredicate isFree) {
    return -1;
  }

  /** Whether many relaxations are infeasible in ways that tightening the ranges does not show. */
  default boolean hasInfeasibleNodes() {
    return false;
  }

  /** A node whose bound is at least this holds nothing worth finding. */
  double cutoff();
}
