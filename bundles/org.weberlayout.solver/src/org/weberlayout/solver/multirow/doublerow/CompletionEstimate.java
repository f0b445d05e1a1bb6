package org.weberlayout.solver.multirow.doublerow;

/** Tells a sweep what the objects beyond a state will cost, in twice the cost's units. */
interface CompletionEstimate {
  /** Marks a step that is not to be taken. */
  long CLOSED = Long.MAX_VALUE / 2;

  /** How many objects from a state's base on may come next. */
  int window();

  /**
   * The estimate for the rest if the object at this offset from the base comes next.
   *
   * @param toState by offset, the weight of each object's links to the state
   */
  long through(SweepState state, int offset, long[] toState);

  /** The estimate for the rest beyond a new state, which that step has led to. */
  long rest(SweepState from, int offset, long through, SweepState to);
}
