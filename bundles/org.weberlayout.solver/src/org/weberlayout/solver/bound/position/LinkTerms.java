package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each link between objects pays for a pair of positions: its weights times its lengths in x
 * and in y, less a potential at each end, which that end's object pays instead.
 */
final class LinkTerms {
  /** Of a link's weight, for the difference quotient that gives its mean length. */
  private static final double NUDGE = 1e-4;

  /** Of a link's weight. The smooth steps would overflow with weights far below 0. */
  private static final double LOWEST_SHARE = -0.1;

  /** By end, then by position. */
  final double[][] potential;

  /** The links' weights in x, and then in y, less what the spreading inequalities take. */
  final double[] weight;

  private final LinkGraph graph;
  private final DistanceTransform transform;
  private final double[] contact;
  private final double[] factor;
  private final double[] otherFactor;
  private final double[] scratch;

  LinkTerms(PositionGrid grid, LinkGraph graph) {
    this.graph = graph;
    transform = new DistanceTransform(grid);
    potential = new double[2 * graph.links][grid.positions];
    weight = new double[2 * graph.links];
    Arrays.setAll(weight, axis -> graph.weight[axis % graph.links]);
    contact = new double[graph.links];
    Arrays.setAll(
        contact,
        link -> (grid.size[graph.object[2 * link]] + grid.size[graph.object[2 * link + 1]]) / 2);
    factor = new double[grid.positions];
    otherFactor = new double[grid.positions];
    scratch = new double[grid.positions];
  }

  List<double[]> multipliers() {
    return Stream.concat(Arrays.stream(potential), Stream.of(weight)).toList();
  }

  /** The link's least cost for each position of this end, without this end's potential. */
  void minimise(int end, double[] out) {
    int link = end / 2;
    transform.minimise(
        potential[end ^ 1], weight[link], weight[graph.links + link], contact[link], out);
  }

  /**
   * The same up to a constant, smoothed at a temperature of this length times the link's weight.
   */
  void smoothlyMinimise(int end, double smoothing, double[] out) {
    double temperature = smoothing * graph.weight[end / 2];
    toFactors(end ^ 1, temperature, factor);
    sum(end / 2, smoothing, 0, 0, out);
    for (int position = 0; position < out.length; position++) {
      out[position] = -temperature * FastExp.log(out[position]);
    }
  }

  double leastCost(int link) {
    minimise(2 * link, scratch);
    double least = Double.POSITIVE_INFINITY;
    for (int position = 0; position < scratch.length; position++) {
      least = Math.min(least, scratch[position] - potential[2 * link][position]);
    }
    return least;
  }

  /** Each link's mean length at this smoothing, in the order of the {@link #weight}s. */
  void measure(double smoothing, double[] length) {
    for (int link = 0; link < graph.links; link++) {
      double temperature = smoothing * graph.weight[link];
      toFactors(2 * link, temperature, otherFactor);
      toFactors(2 * link + 1, temperature, factor);
      double whole = partitionSum(link, smoothing, 0, 0);
      double shorterX = 1 - partitionSum(link, smoothing, NUDGE, 0) / whole;
      double shorterY = 1 - partitionSum(link, smoothing, 0, NUDGE) / whole;
      length[link] = shorterX > 0 ? shorterX * smoothing / NUDGE : 0;
      length[graph.links + link] = shorterY > 0 ? shorterY * smoothing / NUDGE : 0;
    }
  }

  private double partitionSum(int link, double smoothing, double addedX, double addedY) {
    sum(link, smoothing, addedX, addedY, scratch);
    double sum = 0;
    for (int position = 0; position < scratch.length; position++) {
      sum += scratch[position] * otherFactor[position];
    }
    return sum;
  }

  private void sum(int link, double smoothing, double addedX, double addedY, double[] out) {
    double shareX = Math.max(LOWEST_SHARE, weight[link] / graph.weight[link]) + addedX;
    double shareY =
        Math.max(LOWEST_SHARE, weight[graph.links + link] / graph.weight[link]) + addedY;
    transform.sum(factor, shareX / smoothing, shareY / smoothing, contact[link], out);
  }

  private void toFactors(int end, double temperature, double[] out) {
    double[] values = potential[end];
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      highest = value > highest ? value : highest;
    }
    double inverse = 1 / temperature;
    for (int position = 0; position < out.length; position++) {
      out[position] = FastExp.exp((values[position] - highest) * inverse);
    }
  }
}
