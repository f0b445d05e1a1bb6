package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.solver.search.SafeRounding;

/**
 * The linear program in which each object has a distribution over the positions of a grid, and each
 * link one over pairs of positions that agrees with both: the local polytope of a Markov random
 * field. Objects must not overlap on average, and {@link SpreadingMultipliers} keep them from
 * moving about as one clump.
 *
 * <p>Block coordinate ascent raises the dual, one object's potentials at a time. An entropy term
 * smooths it so that it does not stall, and shrinks from round to round. That only searches for
 * multipliers; the bound is then computed for them without smoothing, and holds for any.
 */
final class PositionRelaxation {
  /**
   * A smoothing is a length. This is its last share of the diameter; with less, factors underflow.
   */
  private static final double LAST_SMOOTHING = 1.0 / 800;

  private static final double OVER_RELAXATION = 1.5;

  /** An object is smoothed by its links' weight and by this share of an average object's. */
  private static final double OWN_SHARE = 0.05;

  private static final int EXACT_SWEEPS = 3;

  private final PositionGrid grid;
  private final LinkGraph graph;
  private final LinkTerms links;
  private final RoomPrices prices;
  private final Optional<SpreadingMultipliers> spreading;
  private final ObjectTerm[] terms;

  // By object.
  private final double[][] belief;
  private final double[] linkedWeight;

  // For the object at hand.
  private final double[][] message;
  private final double[] cost;

  private final double ownWeight;
  private final double meanWeight;

  /** Stands for an infinite cost in the potentials, which must stay finite. */
  private final double ceiling;

  PositionRelaxation(PositionGrid grid, LinkGraph graph, boolean spreads) {
    this.grid = grid;
    this.graph = graph;
    links = new LinkTerms(grid, graph);
    prices = new RoomPrices(grid);
    spreading =
        spreads ? Optional.of(new SpreadingMultipliers(grid, graph, links)) : Optional.empty();
    terms = new ObjectTerm[graph.objects];
    belief = new double[graph.objects][grid.positions];
    linkedWeight = new double[graph.objects];
    Arrays.setAll(linkedWeight, graph::weightAt);
    int mostEnds = Arrays.stream(graph.ends).mapToInt(ends -> ends.length).max().orElseThrow();
    message = new double[mostEnds][grid.positions];
    cost = new double[grid.positions];
    double linked = Arrays.stream(linkedWeight).sum();
    double all = linked + graph.anchorWeight;
    ownWeight = (graph.links == 0 ? 1 : OWN_SHARE) * all / graph.objects;
    meanWeight = ownWeight + linked / graph.objects;
    ceiling = 4 * all * grid.diameter();
  }

  /** False if that leaves an object no position. */
  boolean confine(CentreRange[] ranges) {
    for (int object = 0; object < terms.length; object++) {
      if (terms[object] == null || !terms[object].range.equals(ranges[object])) {
        terms[object] = new ObjectTerm(grid, object, ranges[object]);
      }
    }
    return Arrays.stream(terms).allMatch(ObjectTerm::hasPosition);
  }

  /** Goes on from the present multipliers. Returns a bound in the shop's units; 0 if stopped. */
  long solve(Effort effort, BooleanSupplier stop) {
    double first = effort.firstSmoothing();
    for (int round = 1; round <= effort.rounds(); round++) {
      double progress = (round - 1.0) / (effort.rounds() - 1);
      double smoothing = grid.diameter() * first * StrictMath.pow(LAST_SMOOTHING / first, progress);
      for (int object = 0; object < terms.length; object++) {
        if (stop.getAsBoolean()) {
          return 0;
        }
        ascendSmoothly(object, smoothing);
      }
      prices.adjust(smoothing * meanWeight / grid.meanSize);
      if (effort.separatesAfter(round)) {
        spreading.orElseThrow().adjust(smoothing, belief, stop);
      }
    }
    return prove(stop);
  }

  /** By the distributions of the last {@link #solve}. */
  Optional<Branching> branching() {
    return IntStream.range(0, terms.length)
        .mapToObj(object -> Branching.of(grid, object, belief[object], linkedWeight[object]))
        .filter(each -> each.narrows(terms[each.object()].range))
        .max(Comparator.comparingDouble(Branching::score));
  }

  /** The arrays that hold all multipliers. They may be overwritten with copies from earlier. */
  List<double[]> multipliers() {
    return Stream.of(
            links.multipliers(),
            prices.multipliers(),
            spreading.map(SpreadingMultipliers::multipliers).orElse(List.of()))
        .flatMap(List::stream)
        .toList();
  }

  private void ascendSmoothly(int object, double smoothing) {
    terms[object].estimate(prices, cost);
    deductEarning(object, cost);
    int[] ends = graph.ends[object];
    for (int index = 0; index < ends.length; index++) {
      links.smoothlyMinimise(ends[index], smoothing, message[index]);
    }
    double weight = ownWeight + linkedWeight[object];
    shareCost(object, weight, OVER_RELAXATION);
    double[] own = belief[object];
    double sum = 0;
    double inverse = -1 / (smoothing * weight);
    for (int position = 0; position < own.length; position++) {
      own[position] = FastExp.exp(cost[position] * inverse);
      sum += own[position];
    }
    for (int position = 0; position < own.length; position++) {
      own[position] /= sum;
    }
    terms[object].demand(prices, own);
  }

  /** Adds the messages to the cost, and hands each link its weight's part of that sum. */
  private void shareCost(int object, double weight, double relaxation) {
    int[] ends = graph.ends[object];
    for (int index = 0; index < ends.length; index++) {
      double[] each = message[index];
      for (int position = 0; position < cost.length; position++) {
        each[position] = Math.min(ceiling, each[position]);
        cost[position] += each[position];
      }
    }
    double least = least(cost);
    for (int position = 0; position < cost.length; position++) {
      cost[position] = Math.min(ceiling, cost[position] - least);
    }
    for (int index = 0; index < ends.length; index++) {
      double[] potential = links.potential[ends[index]];
      double[] each = message[index];
      double part = graph.weight[ends[index] / 2] / weight;
      for (int position = 0; position < cost.length; position++) {
        double wanted = each[position] - part * cost[position];
        potential[position] += relaxation * (wanted - potential[position]);
      }
    }
  }

  /** Each object and each link takes its cheapest choice alone. */
  private long prove(BooleanSupplier stop) {
    double constant = spreading.map(SpreadingMultipliers::settle).orElse(0.0);
    double[][] own = new double[terms.length][];
    for (int object = 0; object < terms.length; object++) {
      own[object] = terms[object].lowerEnvelope(prices);
      deductEarning(object, own[object]);
    }
    for (int visit = 0; visit < EXACT_SWEEPS * terms.length; visit++) {
      if (stop.getAsBoolean()) {
        return 0;
      }
      ascendExactly(visit % terms.length, own[visit % terms.length]);
    }
    double bound = constant - prices.total();
    double magnitude = ceiling + Math.abs(constant) + prices.magnitude();
    for (int object = 0; object < terms.length; object++) {
      for (int end : graph.ends[object]) {
        add(own[object], 1, links.potential[end]);
      }
      bound += least(own[object]);
      magnitude += Math.abs(least(own[object]));
    }
    for (int link = 0; link < graph.links; link++) {
      double least = links.leastCost(link);
      bound += least;
      magnitude += Math.abs(least);
    }
    return Double.isFinite(bound)
        ? SafeRounding.safely(bound * grid.spacing, magnitude * grid.spacing)
        : 0;
  }

  private void ascendExactly(int object, double[] own) {
    int[] ends = graph.ends[object];
    for (int index = 0; index < ends.length; index++) {
      links.minimise(ends[index], message[index]);
    }
    System.arraycopy(own, 0, cost, 0, cost.length);
    shareCost(object, linkedWeight[object], 1);
  }

  private void deductEarning(int object, double[] from) {
    spreading.ifPresent(multipliers -> add(from, -1, multipliers.earning(object)));
  }

  private static void add(double[] sum, double multiple, double[] amounts) {
    for (int position = 0; position < amounts.length; position++) {
      sum[position] += multiple * amounts[position];
    }
  }

  private static double least(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }
}
