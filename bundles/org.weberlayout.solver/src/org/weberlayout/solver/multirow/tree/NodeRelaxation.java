package org.weberlayout.solver.multirow.tree;

import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.CostedArrangement;

/**
 * Bounds the nodes of the {@link InsertionTree}: a node's bound is what {@link #solve} and {@link
 * #prepareInsertions} return, plus the least that {@link #measure} finds for each object not yet
 * inserted. An instance serves one thread.
 */
public interface NodeRelaxation {
  long IMPOSSIBLE = Long.MAX_VALUE;

  /** The objects inserted so far. */
  BlockOrders rows();

  /** Their least cost, or {@link #IMPOSSIBLE}. It need not be exact from the upper bound on. */
  long solve(long upperBound);

  /** Returns the least cost of the links among the objects not yet inserted. */
  long prepareInsertions(long upperBound);

  /** Fills in what the object adds in each slot, or {@link #IMPOSSIBLE}, and returns the least. */
  long measure(int object, long[] costs);

  /** Objects with more of this are inserted sooner. */
  double importance(int object);

  /** The solution, once all objects are inserted and no disjunction is violated. */
  CostedArrangement toCosted();

  /** The number of a "left or right" constraint that the solution breaks, or -1. */
  default int violatedDisjunction() {
    return -1;
  }

  /** Imposes side -1 or 1 of a disjunction; 0 leaves it open again. */
  default void chooseSide(int disjunction, int side) {}
}
