package org.weberlayout.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * For each heavy link and any third node: a cut that parts the third from only one end of the link
 * parts the link. Without these, a relaxed cut slips through a long routing almost for nothing.
 */
final class TriangleInequalities {
  private final int nodes;
  private final int[][] links;

  /** By cut, link and third node, for the third on the side of the first end and of the second. */
  private final float[][][] first;

  private final float[][][] second;
  private final float[] difference;
  private final float[] sum;
  private final float[][] added;

  TriangleInequalities(double[][] weight, int most) {
    nodes = weight.length;
    List<int[]> all = new ArrayList<>();
    for (int one = 0; one < nodes; one++) {
      for (int other = 0; other < one; other++) {
        if (weight[one][other] > 0) {
          all.add(new int[] {one, other});
        }
      }
    }
    all.sort(Comparator.comparingDouble(link -> -weight[link[0]][link[1]]));
    links = all.stream().limit(most).toArray(int[][]::new);
    first = new float[nodes][links.length][nodes];
    second = new float[nodes][links.length][nodes];
    difference = new float[nodes];
    sum = new float[nodes];
    added = new float[nodes][nodes];
  }

  /** Adds their terms of the augmented Lagrangian to one cut's costs, and steps the multipliers. */
  void penalise(int cut, float[][] product, float[][] cost, float penalty, float step) {
    Arrays.stream(added).forEach(row -> Arrays.fill(row, 0));
    for (int link = 0; link < links.length; link++) {
      int one = links[link][0];
      int other = links[link][1];
      if (one != cut && other != cut) {
        float parted = 1 - product[one][other];
        Arrays.fill(sum, 0);
        update(first[cut][link], product[one], product[other], parted, penalty, step);
        add(added[one], added[other], cut);
        update(second[cut][link], product[other], product[one], parted, penalty, step);
        add(added[other], added[one], cut);
        float total = 0;
        for (float each : sum) {
          total += each;
        }
        added[one][other] += total;
      }
    }
    for (int one = 0; one < nodes; one++) {
      for (int other = 0; other < nodes; other++) {
        cost[one][other] += one == other ? 0 : added[one][other] + added[other][one];
      }
    }
  }

  /**
   * Adds the scaled multipliers to one cut's costs, and returns the constant that goes with them.
   */
  double dualise(int cut, double[][] cost, double scale) {
    double constant = 0;
    for (int link = 0; link < links.length; link++) {
      int one = links[link][0];
      int other = links[link][1];
      for (int third = 0; third < nodes; third++) {
        if (third != cut && third != one && third != other) {
          double a = scale * Math.max(0, first[cut][link][third]);
          double b = scale * Math.max(0, second[cut][link][third]);
          addTwice(cost, one, third, a - b);
          addTwice(cost, other, third, b - a);
          addTwice(cost, one, other, a + b);
          constant -= 2 * (a + b);
        }
      }
    }
    return constant;
  }

  private void update(
      float[] multiplier, float[] near, float[] far, float parted, float penalty, float step) {
    float[] force = difference;
    for (int third = 0; third < force.length; third++) {
      float trial = multiplier[third] + penalty * (near[third] - far[third] - parted);
      force[third] = 0.5f * (trial + Math.abs(trial));
      multiplier[third] += step * (force[third] - multiplier[third] + CutRelaxation.TINY);
    }
  }

  private void add(float[] near, float[] far, int cut) {
    float[] force = difference;
    float[] total = sum;
    force[cut] = 0;
    for (int third = 0; third < force.length; third++) {
      near[third] += force[third];
      far[third] -= force[third];
      total[third] += force[third];
    }
  }

  private static void addTwice(double[][] cost, int one, int other, double amount) {
    cost[one][other] += amount;
    cost[other][one] += amount;
  }
}
