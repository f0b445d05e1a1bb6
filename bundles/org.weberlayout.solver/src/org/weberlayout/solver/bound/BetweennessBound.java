package org.weberlayout.solver.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.search.SafeRounding;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.StepLimit;
import org.weberlayout.solver.shop.AnchorLinks;
import org.weberlayout.solver.shop.Shop;

/**
 * A semidefinite bound on the cost along the lines. Each node of a {@link BetweennessModel} cuts
 * the others into those on its left and those on its right, and of any three nodes exactly one lies
 * between the other two. Those equations and the blocks' capacities go into an augmented
 * Lagrangian, which leaves one {@link CutRelaxation} for each node. {@link TriangleInequalities}
 * tighten them. A round takes O(n³) time, and so does the memory.
 *
 * <p>The rounds only search for multipliers, in single precision. The bound is then proven for
 * those multipliers in double precision, so it holds however far the search got.
 */
public final class BetweennessBound {
  private static final int MOST_NODES = 180;
  private static final int FEWEST_ROUNDS = 25;

  /** The proof takes about as long as so many rounds. */
  private static final int ROUNDS_TO_PROVE = 20;

  private static final int MOST_TRIANGLE_LINKS_PER_NODE = 6;
  private static final int MOST_TRIANGLES = 1_500_000;

  /** For sizes and weights whose means are 1. */
  private record Phase(float penalty, float primalStep, boolean usesTriangles) {}

  /** The triangles double the work of a round and need shorter steps, so they come in later. */
  private static final Phase OPENING = new Phase(0.4f, 3, false);

  private static final Phase TIGHTENING = new Phase(0.8f, 0.8f, true);

  /** In fewer rounds than this, the triangles only unsettle the multipliers. */
  private static final int FEWEST_TIGHTENING_ROUNDS = 120;

  private static final float TRIANGLE_SHARE = 0.5f;
  private static final float DUAL_STEP = 0.3f;

  /** The empty room and the fixed nodes need larger multipliers, so their penalties are higher. */
  private static final float STIFFNESS = 2;

  private final BetweennessModel model;
  private final double across;
  private final int nodes;
  private final double meanSize;
  private final double meanWeight;
  private final float[][] weight;
  private final CutRelaxation[] cuts;

  /** Each triple's multiplier stands in all six of its places, so that loops can run along rows. */
  private final float[][][] multiplier;

  /** The multiplier on the capacity between each fixed node and the next. */
  private final double[] roomPrice;

  private final float[][] cost;
  private final float[] column;
  private final TriangleInequalities triangles;
  private final float[] stiffness;
  private Phase phase = OPENING;

  private BetweennessBound(Shop shop, MinimumSpan room) {
    int objects = shop.objects;
    model = new BetweennessModel(shop, room.clearance);
    across = costAcross(shop, room);
    nodes = model.nodes;
    meanSize = Arrays.stream(model.size, 0, objects).average().orElseThrow();
    meanWeight =
        Arrays.stream(model.weight).flatMapToDouble(Arrays::stream).average().orElseThrow();
    weight = new float[nodes][nodes];
    for (int one = 0; one < nodes; one++) {
      for (int other = 0; other < nodes; other++) {
        weight[one][other] = (float) (model.weight[one][other] / meanWeight);
      }
    }
    SplitMix random = new SplitMix(nodes);
    cuts = new CutRelaxation[nodes];
    Arrays.setAll(cuts, node -> new CutRelaxation(model.knownSides(node), random));
    multiplier = new float[nodes][nodes][nodes];
    roomPrice = new double[model.capacity.length];
    cost = new float[nodes][nodes];
    column = new float[nodes];
    triangles = new TriangleInequalities(model.weight, triangleLinks(nodes));
    stiffness = new float[nodes];
    Arrays.fill(stiffness, STIFFNESS);
    Arrays.fill(stiffness, 0, objects, 1);
  }

  /** Empty unless so many steps and the heap allow a useful bound. */
  public static Optional<BetweennessBound> of(Shop shop, long steps) {
    if (shop.objects < 3 || shop.objects > MOST_NODES || shop.blocks == 0) {
      return Optional.empty();
    }
    MinimumSpan room = new MinimumSpan(shop);
    long nodes = BetweennessModel.mostNodes(shop, room.clearance);
    boolean suits =
        nodes <= MOST_NODES
            && WeightSums.count(shop.weight) > 0
            && fewestSteps(nodes) <= steps
            && 2L * Float.BYTES * nodes * nodes * (nodes + triangleLinks(nodes))
                < Heap.freeBytes() / 3;
    return suits ? Optional.of(new BetweennessBound(shop, room)) : Optional.empty();
  }

  /** The least work that is worth an {@link #advance}. */
  public long fewestSteps() {
    return fewestSteps(nodes);
  }

  /**
   * Goes on from the last call for about so many steps, and returns a bound; 0 if it is stopped.
   */
  public long advance(long steps, BooleanSupplier stop) {
    StepLimit untilStopped = new StepLimit(Long.MAX_VALUE, stop);
    long left = steps - ROUNDS_TO_PROVE * stepsPerRound(nodes, OPENING);
    if (left >= FEWEST_TIGHTENING_ROUNDS * stepsPerRound(nodes, TIGHTENING)) {
      phase = TIGHTENING;
    }
    while (left > 0 && untilStopped.spend(stepsPerRound(nodes, OPENING))) {
      round();
      left -= stepsPerRound(nodes, phase);
    }
    return prove(untilStopped);
  }

  /**
   * A lower limit for the cost across the lines, less the error from objects that face each other.
   */
  private static double costAcross(Shop shop, MinimumSpan room) {
    double toAnchors = 0;
    for (int object = 0; object < shop.objects; object++) {
      toAnchors +=
          IntStream.range(0, shop.lines)
              .mapToLong(new AnchorLinks(shop, object)::across)
              .min()
              .orElseThrow();
    }
    double byCuts =
        CutBound.acrossLines(shop, room) - OverlapError.betweenObjects(shop, room.clearance, 0);
    return toAnchors
        + Math.max(byCuts, -OverlapError.betweenObjects(shop, room.clearance, room.lineDistance));
  }

  private static long fewestSteps(long nodes) {
    return (FEWEST_ROUNDS + ROUNDS_TO_PROVE) * stepsPerRound(nodes, OPENING);
  }

  private static long stepsPerRound(long nodes, Phase phase) {
    long ofTriangles = phase.usesTriangles() ? 2L * triangleLinks(nodes) : 0;
    return nodes * (nodes + 20) * (nodes * CutRelaxation.RANK * 2 / 3 + ofTriangles);
  }

  private static int triangleLinks(long nodes) {
    return (int) Math.min(MOST_TRIANGLE_LINKS_PER_NODE * nodes, MOST_TRIANGLES / nodes / nodes);
  }

  private void round() {
    Arrays.stream(cuts).forEach(CutRelaxation::multiply);
    priceRoom(phase.penalty());
    for (int node = 0; node < nodes; node++) {
      for (int one = 0; one < nodes; one++) {
        for (int other = 0; other < nodes; other++) {
          column[other] = cuts[other].product[node][one];
        }
        penalise(node, one, phase.penalty() * stiffness[node] * stiffness[one]);
      }
      Arrays.fill(cost[node], 0);
      if (phase.usesTriangles()) {
        triangles.penalise(
            node, cuts[node].product, cost, TRIANGLE_SHARE * phase.penalty(), DUAL_STEP);
      }
      cuts[node].descend(cost, phase.penalty() * nodes / phase.primalStep() * stiffness[node]);
    }
  }

  /** In a valid order a triple's three products add up to 1: two are +1, and the middle's is −1. */
  private void penalise(int node, int one, float penalty) {
    float[] own = cuts[node].product[one];
    float[] mirrored = cuts[one].product[node];
    float[] multipliers = multiplier[node][one];
    float[] weights = weight[one];
    float[] costs = cost[one];
    float size = (float) (model.size[node] / meanSize);
    for (int other = 0; other < nodes; other++) {
      float excess =
          penalty * stiffness[other] * (own[other] + mirrored[other] + column[other] - 1);
      multipliers[other] += DUAL_STEP * excess;
      costs[other] = multipliers[other] + excess - size * weights[other];
    }
    costs[one] = 0;
    costs[node] = 0;
  }

  /**
   * A node uses the room between two fixed ones if it lies between them, as if they were linked.
   */
  private void priceRoom(float penalty) {
    for (int block = 0; block < roomPrice.length; block++) {
      int left = model.movable + block;
      double empty = model.capacity[block];
      for (int object = 0; object < model.movable; object++) {
        empty -= model.size[object] * (1 - cuts[object].product[left][left + 1]) / 2;
      }
      double change = penalty * empty / meanSize;
      roomPrice[block] = roomPrice[block] + DUAL_STEP * change;
      weight[left][left + 1] = (float) -(roomPrice[block] + change);
      weight[left + 1][left] = weight[left][left + 1];
    }
  }

  /** A pair lies on two sides of a node by (1 − product) / 2, and each pair is counted twice. */
  private long prove(StepLimit limit) {
    double scale = meanSize * meanWeight / 4;
    double[][] weights = Arrays.stream(model.weight).map(double[]::clone).toArray(double[][]::new);
    double bound = model.constant() + across;
    double magnitude = Math.abs(model.constant()) + Math.abs(across);
    for (int block = 0; block < roomPrice.length; block++) {
      int left = model.movable + block;
      double price = roomPrice[block] * meanWeight;
      weights[left][left + 1] = -price;
      weights[left + 1][left] = -price;
      bound += price * model.capacity[block];
      magnitude += Math.abs(price) * model.capacity[block];
    }
    Cholesky cholesky = new Cholesky(nodes);
    double[][] exact = new double[nodes][nodes];
    for (int node = 0;
        node < nodes && limit.spend(stepsPerRound(nodes, OPENING) / nodes * ROUNDS_TO_PROVE);
        node++) {
      for (int one = 0; one < nodes; one++) {
        for (int other = 0; other < nodes; other++) {
          boolean isTriple = one != node && other != node && one != other;
          double passing = isTriple ? model.size[node] * weights[one][other] / 4 : 0;
          double triple = isTriple ? scale * multiplier(node, one, other) : 0;
          exact[one][other] = triple - passing;
          bound += passing - triple / 3;
          magnitude += Math.abs(passing) + Math.abs(triple);
        }
      }
      double ofTriangles = triangles.dualise(node, exact, scale);
      bound += ofTriangles;
      magnitude -= ofTriangles;
      double least = cuts[node].lowerLimit(exact, cholesky, limit);
      bound += least;
      magnitude += Math.abs(least);
    }
    return limit.left() > 0 && Double.isFinite(bound) ? SafeRounding.safely(bound, magnitude) : 0;
  }

  /** Rounding may have parted the six copies, so the proof reads only one. */
  private float multiplier(int a, int b, int c) {
    int least = Math.min(a, Math.min(b, c));
    int most = Math.max(a, Math.max(b, c));
    return multiplier[least][a + b + c - least - most][most];
  }
}
