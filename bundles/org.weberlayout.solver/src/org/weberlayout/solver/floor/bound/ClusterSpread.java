package org.weberlayout.solver.floor.bound;

import java.util.Arrays;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;

/**
 * A growing set of objects, and the least that the distances between their centres can sum to, each
 * times the two areas.
 *
 * <p>The mean distance G between the points of their areas is at least that of the best shape. The
 * centres are nearer than the points by an <em>excess</em>, which arises only where two objects
 * overlap along an axis. A small set is charged the most for every pair. In a large one few pairs
 * can overlap: along x, the excess is at most the mean of q ρ / A over the area A, where ρ is the
 * height that the set fills at a point's x, and q = 2 (h² − s²) for a point that lies s from the
 * middle of an object of half length h. Tall columns make that large, but also G: its part along y
 * is at least the mean of ρ / 3, and its part along x is the mean of 2 u (1 − u) A / ρ, where u is
 * the share of the area left of the point. So a share of G less the excess has a least value for
 * each u, and the worst case has the largest q in the middle. The same holds with x and y
 * exchanged. The rest of G is left to {@link AisleCrossing}.
 */
final class ClusterSpread {
  /** The least mean distance within a unit of area (Bender, Bender, Demaine and Fekete, 2004). */
  private static final double LEAST_MEAN_DISTANCE = 0.6502459;

  /** The share of G that is set against the excess. */
  private static final double SHARE = 0.45;

  /** Each q is spread over the two nearest of so many levels, which only lowers the result. */
  private static final int LEVELS = 8;

  /** By object, with half the clearance all round. */
  final double[] area;

  final double[] longHalf;
  final double[] shortHalf;

  private final AisleCrossing aisles;
  private final double longestColumn;
  private final double levelWidth;

  /** By object and level of q: its area there, with half of it counted for each axis. */
  private final double[][] levelsOf;

  private final double[] levels = new double[LEVELS + 1];
  private final int[] members;
  private int count;
  private double filled;
  private double pairExcess;

  ClusterSpread(Floor floor) {
    FloorLayout sizes = floor.newLayout();
    longHalf = new double[floor.objects];
    shortHalf = new double[floor.objects];
    area = new double[floor.objects];
    Arrays.setAll(longHalf, object -> sizes.longHalf(object) + floor.clearance / 2);
    Arrays.setAll(shortHalf, object -> sizes.shortHalf(object) + floor.clearance / 2);
    Arrays.setAll(area, object -> 4 * longHalf[object] * shortHalf[object]);
    aisles = new AisleCrossing(floor, 1 - SHARE);
    longestColumn =
        floor.isOpen
            ? Arrays.stream(longHalf).sum() * 2
            : Math.max(floor.workspace.extent(0), floor.workspace.extent(1)) + floor.clearance;
    double longest = Arrays.stream(longHalf).max().orElse(0);
    levelWidth = 2 * longest * longest / LEVELS;
    levelsOf = new double[floor.objects][LEVELS + 1];
    for (int object = 0; object < floor.objects; object++) {
      spreadOverLevels(object, longHalf[object]);
      spreadOverLevels(object, shortHalf[object]);
    }
    members = new int[floor.objects];
  }

  void clear() {
    count = 0;
    filled = 0;
    pairExcess = 0;
    Arrays.fill(levels, 0);
  }

  void add(int object) {
    double excess = area[object] * (longHalf[object] + shortHalf[object]) / 3;
    for (int earlier = 0; earlier < count; earlier++) {
      int other = members[earlier];
      boolean isLarger = longHalf[object] > longHalf[other];
      double larger = longHalf[isLarger ? object : other];
      double smaller = longHalf[isLarger ? other : object];
      excess += area[other] * (larger / 2 + smaller * smaller / (6 * larger));
    }
    pairExcess += area[object] * excess;
    members[count++] = object;
    filled += area[object];
    for (int level = 0; level <= LEVELS; level++) {
      levels[level] += levelsOf[object][level];
    }
  }

  double filled() {
    return filled;
  }

  /** Over the pairs, each once. */
  double leastSum() {
    double shape = LEAST_MEAN_DISTANCE * Math.sqrt(filled);
    double pairs = filled * filled / 2;
    double byPairs = SHARE * shape - pairExcess / pairs;
    double rest = Math.max((1 - SHARE) * shape, aisles.leastMean(filled));
    return pairs * (Math.max(byPairs, byColumns()) + rest);
  }

  /** The least of the share of G less the excess. */
  private double byColumns() {
    double total = 0;
    double inner = 0;
    double innerIntegral = 0;
    for (int level = LEVELS; level >= 0; level--) {
      if (levels[level] > 0) {
        // In terms of w = |2 u − 1|, a point gives spread (1 − w²) / ρ + slope ρ on each axis.
        double outer = Math.min(1, inner + levels[level] / filled);
        double spread = SHARE * filled / 4;
        double slope = SHARE / 6 - level * levelWidth / filled;
        double middle = (inner + outer) / 2;
        double capped =
            Math.max(slope, spread * (1 - middle * middle) / (longestColumn * longestColumn));
        double outerIntegral =
            outer * Math.sqrt((1 - outer) * (1 + outer)) + StrictMath.asin(outer);
        total += Math.sqrt(spread * capped) * (outerIntegral - innerIntegral);
        total -= (capped - slope) * longestColumn * (outer - inner);
        inner = outer;
        innerIntegral = outerIntegral;
      }
    }
    return 2 * total;
  }

  /** Keeps the mean of q: the area at a level is the second difference of the mean above it. */
  private void spreadOverLevels(int object, double half) {
    double peak = 2 * half * half;
    double left = area[object] / 2;
    for (int level = LEVELS; level > 0; level--) {
      double at = level * levelWidth;
      double share =
          meanAbove(peak, at - levelWidth)
              - 2 * meanAbove(peak, at)
              + meanAbove(peak, at + levelWidth);
      double part = Math.max(0, share) / levelWidth * area[object] / 2;
      levelsOf[object][level] += part;
      left -= part;
    }
    levelsOf[object][0] += left;
  }

  /** The mean of what q has above a threshold. */
  private static double meanAbove(double peak, double threshold) {
    return threshold >= peak ? 0 : 2 * (peak - threshold) * Math.sqrt(1 - threshold / peak) / 3;
  }
}
