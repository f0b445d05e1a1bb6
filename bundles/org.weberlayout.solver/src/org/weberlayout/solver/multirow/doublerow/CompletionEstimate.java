package org.weberlayout.solver.multirow.doublerow;

/** Tells a sweep what the objects beyond a front will cost, in twice the cost's units. */
interface CompletionEstimate {
  /** Marks a step that is not to be taken. */
  long CLOSED = Long.MAX_VALUE / 2;

  /** How many objects from a front's base on may come next. */
  int window();

  /**
   * The estimate for the rest if the object at this offset from the base comes next.
   *
   * @param toFront by offset, the weight of each object's links to the front
   */
  long through(SweepState front, int offset, long[] toFront);

  /** The estimate for the rest beyond a new front, which that step has led to. */
  long rest(SweepState from, int offset, long through, SweepState to);
}
