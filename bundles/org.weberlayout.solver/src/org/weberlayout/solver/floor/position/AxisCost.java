package org.weberlayout.solver.floor.position;

/** The weighted distance along one axis to a set of partners: convex, and least at their median. */
final class AxisCost {
  private static final double ROUNDING_ERROR = 1e-12;

  private final long[] at;
  private final double[] weight;

  /** The cost at each partner, and its slope to the right of that. */
  private final double[] cost;

  private final double[] slope;
  private int count;
  private double total;
  private long median;

  AxisCost(int mostPartners) {
    at = new long[mostPartners];
    weight = new double[mostPartners];
    cost = new double[mostPartners];
    slope = new double[mostPartners];
  }

  void clear() {
    count = 0;
    total = 0;
  }

  void add(long coordinate, double pull) {
    at[count] = coordinate;
    weight[count++] = pull;
    total += pull;
  }

  /** Call it after the last partner, of which there must be one. */
  void finish() {
    sort();
    double first = 0;
    for (int index = 0; index < count; index++) {
      first += weight[index] * (at[index] - at[0]);
    }
    double rising = -total;
    median = at[0];
    for (int index = 0; index < count; index++) {
      cost[index] = index == 0 ? first : cost[index - 1] + rising * (at[index] - at[index - 1]);
      median = rising < 0 ? at[index] : median;
      rising += 2 * weight[index];
      slope[index] = rising;
    }
  }

  /** The cheapest coordinate of the range. */
  long best(long low, long high) {
    return Math.max(low, Math.min(high, median));
  }

  /** The least cost in the range, less all that rounding may have added. */
  double lowerLimit(long low, long high) {
    double least = at(best(low, high));
    return Math.max(0, least - ROUNDING_ERROR * (least + total * (at[count - 1] - at[0])));
  }

  double at(long coordinate) {
    if (coordinate <= at[0]) {
      return cost[0] + total * (at[0] - coordinate);
    }
    int index = 0;
    for (int size = count; size > 1; size -= size >> 1) {
      int middle = index + (size >> 1);
      index = at[middle] <= coordinate ? middle : index;
    }
    return Math.max(0, cost[index] + slope[index] * (coordinate - at[index]));
  }

  /** Shell sort, which for the usual few partners is an insertion sort. */
  private void sort() {
    int stride = 1;
    while (stride < count / 9) {
      stride = 3 * stride + 1;
    }
    for (; stride > 0; stride /= 3) {
      for (int index = stride; index < count; index++) {
        long coordinate = at[index];
        double pull = weight[index];
        int to = index;
        for (; to >= stride && at[to - stride] > coordinate; to -= stride) {
          at[to] = at[to - stride];
          weight[to] = weight[to - stride];
        }
        at[to] = coordinate;
        weight[to] = pull;
      }
    }
  }
}
