package org.weberlayout.solver.floor.bound;

import java.util.Arrays;
import org.weberlayout.solver.floor.bound.LinkGraph.PathTree;
import org.weberlayout.solver.search.SplitMix;

/**
 * Strengthens a cluster cut. Rectilinear distances are of negative type: if the vectors v have a
 * weighted mean of 0, the distances times the areas and v · v sum to at most 0 over the pairs. So
 * the cut still holds with each pair's factor times 1 − v · v. Distances along paths are not of
 * that type, and projected gradient steps look for vectors that make their sum small.
 */
final class NegativeType {
  private static final int DIMENSIONS = 8;
  private static final int STEPS = 2;
  private static final double STEP_SIZE = 4;

  /** Longer vectors would give many pairs a factor below 0, which gains nothing. */
  private static final double LONGEST = 1.4;

  private final double[] area;

  /** By object. They are kept from one set to the next. */
  private final double[][] vector;

  private final double[] slope = new double[DIMENSIONS];

  NegativeType(double[] area) {
    this.area = area;
    SplitMix random = new SplitMix(0);
    vector = new double[area.length][DIMENSIONS];
    for (double[] each : vector) {
      Arrays.setAll(each, unused -> (random.fraction() - 0.5) / 2);
    }
  }

  /** Improves the vectors of the first so many members, and returns the steps that took. */
  long improve(int[] members, int count, PathTree[] trees) {
    centre(members, count);
    for (int step = 0; step < STEPS; step++) {
      for (int rank = 0; rank < count; rank++) {
        ascend(members[rank], members, count, trees[members[rank]].distance);
      }
      centre(members, count);
    }
    return (STEPS + 1L) * count * count * DIMENSIONS / 2;
  }

  /** For two members. A factor below 0 may be left out, as no distance is. */
  double factor(int one, int other) {
    return Math.max(0, 1 - product(vector[one], vector[other]));
  }

  private void ascend(int object, int[] members, int count, double[] distance) {
    double[] own = vector[object];
    double total = 0;
    double filled = 0;
    for (int rank = 0; rank < count; rank++) {
      total += area[members[rank]] * distance[members[rank]];
      filled += area[members[rank]];
    }
    // Taking the mean off the distances keeps the vectors' mean near 0 between two centrings.
    double mean = total / filled;
    Arrays.fill(slope, 0);
    for (int rank = 0; rank < count; rank++) {
      int member = members[rank];
      double[] other = vector[member];
      double counted = product(own, other) < 1 ? distance[member] : 0;
      double pull = area[member] * (counted - mean);
      for (int axis = 0; axis < DIMENSIONS; axis++) {
        slope[axis] += pull * other[axis];
      }
    }
    double rate = total > 0 ? Math.min(STEP_SIZE / total, 1 / (area[object] * mean)) : 0;
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      own[axis] += rate * slope[axis];
    }
    double shrink = LONGEST / Math.max(LONGEST, Math.sqrt(product(own, own)));
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      own[axis] *= shrink;
    }
  }

  private void centre(int[] members, int count) {
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      double moment = 0;
      double filled = 0;
      for (int rank = 0; rank < count; rank++) {
        moment += area[members[rank]] * vector[members[rank]][axis];
        filled += area[members[rank]];
      }
      for (int rank = 0; rank < count; rank++) {
        vector[members[rank]][axis] -= moment / filled;
      }
    }
  }

  private static double product(double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < DIMENSIONS; axis++) {
      sum += one[axis] * other[axis];
    }
    return sum;
  }
}
