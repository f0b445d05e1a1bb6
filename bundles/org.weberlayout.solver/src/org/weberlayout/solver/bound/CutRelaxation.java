package org.weberlayout.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.StepLimit;

/**
 * The semidefinite relaxation of one cut, in the low-rank form of Burer and Monteiro: each node has
 * a unit vector in place of its side ±1. Loops run along the nodes, so that Java vectorises them.
 */
final class CutRelaxation {
  /** A multiple of four. A higher rank gave no higher bound. */
  static final int RANK = 16;

  /** Added to what would decay to subnormal numbers, which many processors handle very slowly. */
  static final float TINY = 1e-15f;

  /** Makes the first products average 1/3, as they do in any valid order. */
  private static final float FIRST_BIAS = 0.8f;

  private static final float MOMENTUM = 0.7f;
  private static final double FIRST_SHIFT = 1e-6;
  private static final int SETTLING_SWEEPS = 60;
  private static final double OVER_RELAXATION = 1.7;
  private static final int MOST_SHIFTS = 60;

  /** The products of the nodes' vectors, as of the last {@link #multiply}. */
  final float[][] product;

  private final int nodes;
  private final int[] knownSide;

  /** The nodes whose sides are known share this one's vector, or its opposite. */
  private final int reference;

  private final int known;
  private final float[][] vector;
  private final float[][] velocity;
  private final float[][] gradient;
  private final float[] radial;
  private final float[] rate;

  CutRelaxation(int[] knownSide, SplitMix random) {
    this.knownSide = knownSide;
    nodes = knownSide.length;
    reference =
        IntStream.range(0, nodes).filter(node -> knownSide[node] != 0).findFirst().orElse(0);
    known = Math.max(1, Arrays.stream(knownSide).map(Math::abs).sum());
    product = new float[nodes][nodes];
    vector = new float[RANK][nodes];
    velocity = new float[RANK][nodes];
    gradient = new float[RANK][nodes];
    radial = new float[nodes];
    rate = new float[nodes];
    for (float[] coordinate : vector) {
      for (int node = 0; node < nodes; node++) {
        coordinate[node] =
            (float) random.fraction() - 0.5f + (coordinate == vector[0] ? FIRST_BIAS : 0);
      }
    }
    normalise();
  }

  void multiply() {
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(product[node], 0);
      for (int at = 0; at < RANK; at += 4) {
        addFour(
            product[node],
            vector,
            at,
            vector[at][node],
            vector[at + 1][node],
            vector[at + 2][node],
            vector[at + 3][node]);
      }
    }
  }

  /**
   * One gradient step with momentum, on the sum of the costs times the products.
   *
   * @param curvature of the penalties in the costs, which limits the step
   */
  void descend(float[][] cost, float curvature) {
    Arrays.fill(radial, 0);
    for (int at = 0; at < RANK; at++) {
      differentiate(cost, vector[at], gradient[at]);
    }
    for (int node = 0; node < nodes; node++) {
      rate[node] = 1 / (curvature * (node == reference ? known : 1) + Math.abs(radial[node]));
    }
    for (int at = 0; at < RANK; at++) {
      move(vector[at], velocity[at], gradient[at]);
    }
    normalise();
  }

  /**
   * A proven lower limit for the sum of cost × side × side over all ordered pairs. The vectors
   * suggest a diagonal that nearly makes the costs positive definite, and it grows until it does.
   *
   * @return negative infinity if the steps run out
   */
  double lowerLimit(double[][] cost, Cholesky cholesky, StepLimit limit) {
    double[][] merged = new double[nodes][nodes];
    double fixed = 0;
    double typical = 0;
    for (int one = 0; one < nodes; one++) {
      for (int other = 0; other < nodes; other++) {
        double signed = cost[one][other] * sign(one) * sign(other);
        if (owner(one) == owner(other)) {
          fixed += signed;
        } else {
          merged[owner(one)][owner(other)] += signed;
        }
        typical += Math.abs(signed) / nodes / nodes;
      }
    }
    double[] force = new double[nodes];
    settle(merged, force);
    double[] diagonal = new double[nodes];
    double shift = FIRST_SHIFT;
    for (int tries = 0; tries < MOST_SHIFTS && limit.left() > 0; tries++, shift *= 2.5) {
      for (int node = 0; node < nodes; node++) {
        diagonal[node] = force[node] + shift * (force[node] + typical) + Double.MIN_NORMAL;
      }
      if (cholesky.isPositiveDefinite(
          (row, column) -> row == column ? diagonal[row] : merged[row][column], limit)) {
        return fixed - Arrays.stream(diagonal).sum();
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** Turns each vector in turn against the force on it, and notes how strong that force is. */
  private void settle(double[][] cost, double[] force) {
    double[][] settled = new double[RANK][nodes];
    for (int at = 0; at < RANK; at++) {
      float[] coordinate = vector[at];
      Arrays.setAll(settled[at], node -> coordinate[node]);
    }
    double[] turned = new double[RANK];
    for (int sweep = 0; sweep < SETTLING_SWEEPS; sweep++) {
      for (int node = 0; node < nodes; node++) {
        for (int at = 0; at < RANK; at++) {
          turned[at] = -Cholesky.dot(cost[node], settled[at], nodes);
        }
        force[node] = Math.sqrt(Cholesky.dot(turned, turned, RANK));
        for (int at = 0; at < RANK; at++) {
          turned[at] =
              OVER_RELAXATION * turned[at]
                  - (OVER_RELAXATION - 1) * force[node] * settled[at][node];
        }
        double length = Math.sqrt(Cholesky.dot(turned, turned, RANK));
        for (int at = 0; at < RANK && length > 0; at++) {
          settled[at][node] = turned[at] / length;
        }
      }
    }
  }

  private void differentiate(float[][] cost, float[] coordinate, float[] slope) {
    Arrays.fill(slope, 0);
    int row = 0;
    for (; row + 3 < nodes; row += 4) {
      addFour(
          slope,
          cost,
          row,
          coordinate[row],
          coordinate[row + 1],
          coordinate[row + 2],
          coordinate[row + 3]);
    }
    for (; row < nodes; row++) {
      addProduct(slope, cost[row], coordinate[row]);
    }
    for (int node = reference + 1; node < nodes && known > 1; node++) {
      slope[reference] += knownSide[node] * slope[node];
    }
    for (int node = 0; node < nodes; node++) {
      radial[node] += slope[node] * coordinate[node];
    }
  }

  private void move(float[] coordinate, float[] speed, float[] slope) {
    for (int node = 0; node < nodes; node++) {
      speed[node] =
          TINY
              + MOMENTUM * speed[node]
              - rate[node] * (slope[node] - radial[node] * coordinate[node]);
      coordinate[node] += speed[node];
    }
  }

  private void normalise() {
    for (int node = 0; node < nodes; node++) {
      float squares = 0;
      for (float[] coordinate : vector) {
        squares += coordinate[owner(node)] * coordinate[owner(node)];
      }
      float factor = sign(node) / (float) Math.sqrt(squares);
      for (float[] coordinate : vector) {
        coordinate[node] = factor * coordinate[owner(node)];
      }
    }
  }

  private int owner(int node) {
    return knownSide[node] == 0 ? node : reference;
  }

  private int sign(int node) {
    return knownSide[node] < 0 ? -1 : 1;
  }

  private static void addProduct(float[] sum, float[] row, float factor) {
    for (int node = 0; node < sum.length; node++) {
      sum[node] += factor * row[node];
    }
  }

  private static void addFour(
      float[] sum, float[][] rows, int first, float a, float b, float c, float d) {
    float[] rowA = rows[first];
    float[] rowB = rows[first + 1];
    float[] rowC = rows[first + 2];
    float[] rowD = rows[first + 3];
    for (int node = 0; node < sum.length; node++) {
      sum[node] += a * rowA[node] + b * rowB[node] + c * rowC[node] + d * rowD[node];
    }
  }
}
