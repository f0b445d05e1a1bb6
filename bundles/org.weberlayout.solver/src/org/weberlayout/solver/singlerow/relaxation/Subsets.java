package org.weberlayout.solver.singlerow.relaxation;

import java.util.Arrays;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.singlerow.model.AnchorCostTable;
import org.weberlayout.solver.singlerow.model.OrderRules;
import org.weberlayout.solver.singlerow.model.SingleRow;

/**
 * Sets of objects as bits, the least important object lowest, and sums over them.
 *
 * <p>While just a set lies left of x, the weight that crosses x is its <i>cut</i> to the other
 * objects, and the links to anchors on the far side. The cost is the integral of that
 * <i>crossing</i> over x.
 */
public final class Subsets {
  private static final double WEIGHT_EXPONENT = 0.65;

  /** Of the mean weight; it keeps tiny unlinked objects from coming first. */
  private static final double LEAST_WEIGHT = 0.02;

  public final SingleRow row;
  public final int bits;

  // By bit.
  public final int[] object;
  public final long[] size;

  public final SubsetSums sizes;
  public final Precedences precedences;

  private final SubsetSums[] weights;

  // The anchor costs, and what the anchors add to the crossing of the empty set; by interval.
  private final SubsetSums[] slopes;
  private final SubsetSums[] bases;
  private final long[] slopeOfNone;
  private final long[] baseOfNone;

  public Subsets(SingleRow row, OrderRules rules) {
    this.row = row;
    bits = row.objects;
    object = byImportance(row, rules);
    precedences = new Precedences(rules, object);
    size = byBit(row.size);
    sizes = new SubsetSums(size);
    weights = new SubsetSums[bits];
    long atEnd = 0;
    AnchorCostTable anchorCosts = row.anchorCosts;
    for (int bit = 0; bit < bits; bit++) {
      int each = object[bit];
      weights[bit] = new SubsetSums(byBit(row.weight[each]));
      long linear = anchorCosts.base[0][each] + anchorCosts.slope[0][each] * row.end();
      atEnd += (anchorCosts.cost(each, row.end()) + linear) / 2;
    }
    int intervals = anchorCosts.end.length;
    slopes = new SubsetSums[intervals];
    bases = new SubsetSums[intervals];
    slopeOfNone = new long[intervals];
    baseOfNone = new long[intervals];
    for (int interval = 0; interval < intervals; interval++) {
      slopes[interval] = new SubsetSums(byBit(anchorCosts.slope[interval]));
      bases[interval] = new SubsetSums(byBit(anchorCosts.base[interval]));
      slopeOfNone[interval] = (slopes[interval].of(all()) - slopes[0].of(all())) / 2;
      baseOfNone[interval] = (bases[interval].of(all()) - bases[0].of(all())) / 2 + atEnd;
    }
  }

  public long all() {
    return (1L << bits) - 1;
  }

  /** Of an object that follows just this set; adding it lowers the cut by as much. */
  public long balance(int bit, long set) {
    return 2 * weights[bit].of(set) - row.degree[object[bit]];
  }

  /** The set's crossing on an interval. */
  long crossing(long set, long cut, int interval) {
    return cut + slopeOfNone[interval] - slopes[interval].of(set);
  }

  /**
   * This plus crossing × x turns the integral of the crossing from x to the row's end into the sum,
   * in the sense of {@link SingleRow}, over the objects outside the set.
   */
  long offset(long set, int interval) {
    return baseOfNone[interval] - bases[interval].of(set);
  }

  /** As above, for the empty or the full set. */
  long offsetAt(long set, int interval, long x) {
    return offset(set, interval) + crossing(set, 0, interval) * x;
  }

  /**
   * The tables know the highest bits one by one, and can keep only the rules among those. Any other
   * object may change sides at each step, which gains most with one that is long and weakly linked.
   */
  private static int[] byImportance(SingleRow row, OrderRules rules) {
    double[] weight = new double[row.objects];
    Arrays.setAll(weight, each -> row.degree[each] - (double) row.anchorCosts.slope[0][each]);
    double least = LEAST_WEIGHT * Arrays.stream(weight).average().orElse(0) + Double.MIN_NORMAL;
    double[] importance = new double[row.objects];
    Arrays.setAll(
        importance, each -> row.size[each] / StrictMath.pow(weight[each] + least, WEIGHT_EXPONENT));
    double bonus = 2 * Arrays.stream(importance).average().orElse(0);
    Arrays.setAll(importance, each -> importance[each] + (rules.names(each) ? bonus : 0));
    return Indices.ascending(importance);
  }

  private long[] byBit(long[] byObject) {
    long[] values = new long[bits];
    for (int bit = 0; bit < bits; bit++) {
      values[bit] = byObject[object[bit]];
    }
    return values;
  }
}
