package org.weberlayout.solver.bound.position;

import java.util.List;

/** The x that a branch lets one object's centre have, in the shop's units. */
record CentreRange(long from, long to) {
  static final CentreRange ANYWHERE = new CentreRange(Long.MIN_VALUE, Long.MAX_VALUE);

  /** Both parts hold the x itself. */
  List<CentreRange> splitAt(long x) {
    return List.of(new CentreRange(from, x), new CentreRange(x, to));
  }
}
