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

  /**
   * Their part of the bound, or {@link #IMPOSSIBLE}. Once all objects are in, it is their least
   * cost, or no less than the upper bound.
   */
  long solve(long upperBound);

  /**
   * Returns the part of the bound that belongs to no single object. It may be negative, as may the
   * costs of slots.
   */
  long prepareInsertions(long upperBound);

  /** Fills in what the object adds in each slot, or {@link #IMPOSSIBLE}, and returns the least. */
  long measure(int object, long[] costs);

  /**
   * Improves the multipliers by what the node in hand has shown, and keeps them under this level.
   * Only layouts in this node that cost less than its bound plus the margin matter from then on.
   *
   * @return whether bounding the same node again may pay
   */
  default boolean learn(int level, SlotCosts costs, long margin) {
    return false;
  }

  /**
   * Takes the multipliers for the next {@link #solve} from a level that was learned at this node or
   * its parent. Level 0 is the start, and serves any node.
   */
  default void recall(int level) {}

  /** May close slots of the object that is branched on, if they use up the margin. */
  default void closeSlots(int object, SlotCosts costs, long margin) {}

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
