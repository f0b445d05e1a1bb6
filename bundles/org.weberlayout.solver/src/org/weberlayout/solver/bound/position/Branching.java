package org.weberlayout.solver.bound.position;

/**
 * A split of one object's range at its mean x. The score is its links' weight times how far it
 * strays from there, which is about what they will have to pay once it has taken a side.
 */
record Branching(int object, long x, double score) {
  static Branching of(PositionGrid grid, int object, double[] belief, double weight) {
    double mean = 0;
    for (int position = 0; position < belief.length; position++) {
      mean += belief[position] * (position % grid.columns);
    }
    double deviation = 0;
    for (int position = 0; position < belief.length; position++) {
      deviation += belief[position] * Math.abs(position % grid.columns - mean);
    }
    return new Branching(object, grid.origin + Math.round(mean) * grid.spacing, weight * deviation);
  }

  boolean narrows(CentreRange range) {
    return range.from() < x && x < range.to();
  }
}
