package org.weberlayout.solver.singlerow.relaxation;

/**
 * How one more object leads from a subset class of set to the next. With no slack used, the
 * object's centre would lie midway between the least sizes of the two classes, were those exact.
 *
 * @param shortest the least size of such an object
 * @param earliest its true centre lies at least this far right of there
 * @param latest and at most this far
 */
record StateTransition(int next, long shortest, long earliest, long latest) {
  StateTransition join(StateTransition other) {
    return new StateTransition(
        next,
        Math.min(shortest, other.shortest),
        Math.min(earliest, other.earliest),
        Math.max(latest, other.latest));
  }
}
