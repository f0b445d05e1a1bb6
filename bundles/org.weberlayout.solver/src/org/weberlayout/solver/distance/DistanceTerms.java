package org.weberlayout.solver.distance;

import java.util.Arrays;

/**
 * The rectilinear distances of a linear program. Each is either paid for, or limited. It is filled
 * once, and then only read.
 *
 * <p>Point i has the variables 2i and 2i + 1. Where their number is odd, the last one is minimised:
 * the cost of the dearest link. Two further ones, the ground, are always 0 and stand for all that
 * is fixed.
 */
public final class DistanceTerms {
  public final int variables;
  public final int count;

  /** The cost of one unit of the objective; the greatest weight, which keeps all factors small. */
  public final double costUnit;

  /** By term: the x variables of its ends. */
  public final int[] first;

  public final int[] second;

  /** Where the second end is, if it is the ground. */
  public final double[] offsetX;

  public final double[] offsetY;

  /**
   * The weight, in cost units, of a distance that is paid for; infinite for one that is limited.
   */
  public final double[] weight;

  /** A limit is this radius, plus the rate times the last variable. */
  public final double[] radius;

  public final double[] rate;

  /** All terms start as limited. */
  public DistanceTerms(int variables, int count, double costUnit) {
    this.variables = variables;
    this.count = count;
    this.costUnit = costUnit;
    first = new int[count];
    second = new int[count];
    offsetX = new double[count];
    offsetY = new double[count];
    weight = new double[count];
    radius = new double[count];
    rate = new double[count];
    Arrays.fill(weight, Double.POSITIVE_INFINITY);
  }
}
