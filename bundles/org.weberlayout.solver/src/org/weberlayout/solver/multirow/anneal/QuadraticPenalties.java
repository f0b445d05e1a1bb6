package org.weberlayout.solver.multirow.anneal;

import org.weberlayout.solver.anneal.OverflowPenalties;

/** The {@link OverflowPenalties} of the blocks, growing with the square of the overflow. */
public class QuadraticPenalties {
  private static final double RISE = 1.1;

  /** The penalties settle where about this many blocks are too full at a time. */
  private static final double OVERFULL_BLOCKS = 1.2;

  private static final double MOST_OVERFULL_SHARE = 0.3;
  private static final double LEAST_FACTOR = 1.0 / 16;
  private static final double GREATEST_FACTOR = 1e12;

  private final ArrangementState state;
  private final OverflowPenalties weights;
  private final double fall;

  /** The penalty of a unit grows with the overflow, or a block would fill without limit. */
  private final double steepness;

  private boolean allowsOverflow;

  public QuadraticPenalties(ArrangementState state) {
    this.state = state;
    weights = new OverflowPenalties(state.padded.blocks);
    fall =
        StrictMath.pow(RISE, -Math.min(MOST_OVERFULL_SHARE, OVERFULL_BLOCKS / state.padded.blocks));
    steepness = 1 / state.padded.meanSize();
  }

  public void restart(double start, boolean overflow) {

    allowsOverflow = overflow;
    weights.reset(start, start * LEAST_FACTOR, start * GREATEST_FACTOR);
  }

  public void forbidOverflow() {
    allowsOverflow = false;
  }

  boolean allowsOverflow() {
    return allowsOverflow;
  }

  public double change(int block, long growth) {
    long before = state.overflow(block, 0);
    long after = state.overflow(block, growth);
    return weights.weight[block] * (after - before) * (1 + steepness * (after + before));
  }

  /** Whether the state has nothing to pay for. */
  public boolean isFeasible() {
    return state.overfullBlocks == 0;
  }

  /** Whether the object has a part in what makes the state infeasible. */
  public boolean isInvolved(int object) {
    return state.overflow(state.block[object], 0) > 0;
  }

  /** For all present overflow. */
  public double total() {
    double total = 0;
    for (int block = 0; state.overfullBlocks > 0 && block < state.padded.blocks; block++) {
      total -= change(block, -state.overflow(block, 0));
    }
    return total;
  }

  /** While {@code closing}, no penalty sinks. */
  public void adapt(boolean closing) {
    weights.adapt(block -> state.overflow(block, 0) > 0, RISE, closing ? 1 : fall);
  }
}
