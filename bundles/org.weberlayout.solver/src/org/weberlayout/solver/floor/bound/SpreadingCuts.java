package org.weberlayout.solver.floor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.bound.LinkGraph.PathTree;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.position.FreeCentres;
import org.weberlayout.solver.search.Indices;

/**
 * Finds what given lengths of the links make impossible on a floor: a path too short for its ends,
 * or more objects near one thing, or near each other, than there is area for. These are the
 * constraints of a spreading metric (Even, Naor, Rao and Schieber, 2000), for rectangles.
 */
final class SpreadingCuts {
  private static final int MOST_ANCHORS_ALONE = 6;
  private static final int MOST_ANCHORS_IN_PAIRS = 3;
  private static final int MOST_OBJECTS_FOR_CLUSTERS = 300;
  private static final int CLUSTERS_PER_ROUND = 2;
  private static final int ROOTS_BETWEEN_ANCHORS = 16;

  /** Beyond this many pairs of an object and a fixed thing, the free centres take too long. */
  private static final long MOST_PAIRS = 300_000;

  /** By link: the least length. */
  final double[] leastLength;

  private final Floor floor;
  private final FloorLayout sizes;
  private final LinkGraph graph;
  private final LengthCut.Builder builder;
  private final List<AnchorCrowding> crowdings = new ArrayList<>();
  private final int[] roots;

  /** By root where clusters are searched; else one for all. */
  private final PathTree[] trees;

  private final PathTree[] anchorTrees;
  private final double[] demand;

  private final ClusterSpread spread;
  private final NegativeType negativeType;
  private final double[] area;
  private final double[] longHalf;
  private final double[] shortHalf;
  private int next;
  private int nextCluster;

  SpreadingCuts(Floor floor) {
    this.floor = floor;
    sizes = floor.newLayout();
    graph = new LinkGraph(floor);
    builder = new LengthCut.Builder(floor.links.count);
    demand = new double[floor.things];
    spread = new ClusterSpread(floor);
    longHalf = spread.longHalf;
    shortHalf = spread.shortHalf;
    area = spread.area;
    negativeType = new NegativeType(area);
    roots =
        IntStream.range(0, floor.things)
            .filter(thing -> thing < floor.objects || graph.weightAt(thing) > 0)
            .toArray();
    trees = new PathTree[floor.objects <= MOST_OBJECTS_FOR_CLUSTERS ? floor.objects + 1 : 1];
    Arrays.setAll(trees, unused -> new PathTree(floor.things));
    anchorTrees = new PathTree[] {new PathTree(floor.things), new PathTree(floor.things)};
    leastLength = new double[floor.links.count];
    Arrays.setAll(
        leastLength,
        link -> floor.leastDistance(floor.links.first[link], floor.links.second[link]));
    if (roots.length > floor.objects
        && (long) floor.objects * (floor.things - floor.objects) <= MOST_PAIRS) {
      measureAnchors();
    }
  }

  /** The calls of {@link #findNext} that look at everything once. */
  int callsPerRound() {
    return roots.length + 1;
  }

  long steps() {
    return graph.steps;
  }

  /** Looks around the next thing. The lengths may change whenever a cut is handed over. */
  void findNext(double[] length, Consumer<LengthCut> cuts) {
    if (next % ROOTS_BETWEEN_ANCHORS == 0) {
      crowdings.forEach(crowding -> aroundAnchors(crowding, length, cuts));
    }
    if (next < roots.length) {
      int root = roots[next++];
      PathTree tree = trees[Math.min(root, trees.length - 1)];
      graph.grow(tree, root, length);
      shortestPath(tree, cuts);
      aroundThing(tree, cuts);
    } else {
      next = 0;
      for (int count = 0; trees.length > 1 && count < CLUSTERS_PER_ROUND; count++) {
        cluster(nextCluster++ % floor.objects, cuts);
      }
    }
  }

  private void measureAnchors() {
    List<List<FreeCentres>> free =
        IntStream.range(0, floor.objects)
            .mapToObj(object -> FreeCentres.of(floor, object))
            .toList();
    if (free.stream().anyMatch(List::isEmpty)) {
      return;
    }
    for (int link = 0; link < floor.links.count; link++) {
      int anchor = floor.links.second[link];
      if (anchor >= floor.objects) {
        leastLength[link] =
            free.get(floor.links.first[link]).stream()
                .mapToLong(centres -> FreeCentres.distance(centres.box(), sizes, anchor))
                .min()
                .orElseThrow();
      }
    }
    List<Integer> heaviest =
        Arrays.stream(roots, floor.objects, roots.length)
            .boxed()
            .sorted(Comparator.comparingDouble(anchor -> -graph.weightAt(anchor)))
            .limit(MOST_ANCHORS_ALONE)
            .toList();
    for (int rank = 0; rank < heaviest.size(); rank++) {
      crowdings.add(new AnchorCrowding(floor, free::get, heaviest.get(rank)));
      for (int other = 0; other < rank && rank < MOST_ANCHORS_IN_PAIRS; other++) {
        crowdings.add(
            new AnchorCrowding(floor, free::get, heaviest.get(rank), heaviest.get(other)));
      }
    }
  }

  /** The path that falls furthest short of the least distance between its ends. */
  private void shortestPath(PathTree tree, Consumer<LengthCut> cuts) {
    int root = tree.order[0];
    int worst = root;
    double worstLack = 0;
    for (int rank = 1; rank < tree.reached; rank++) {
      double lack = leastDistance(root, tree.order[rank]) - tree.distance[tree.order[rank]];
      worst = lack > worstLack ? tree.order[rank] : worst;
      worstLack = Math.max(lack, worstLack);
    }
    graph.steps += 8L * tree.reached;
    if (worst != root) {
      demand[worst] = 1;
      graph.route(tree, demand, builder);
      cuts.accept(builder.build(leastDistance(root, worst)));
    }
  }

  private double leastDistance(int one, int other) {
    return Math.min(one, other) < floor.objects
        ? floor.leastDistance(Math.min(one, other), Math.max(one, other))
        : sizes.distance(one, other);
  }

  /** At best, the root and the objects nearest to it fill a diamond. */
  private void aroundThing(PathTree tree, Consumer<LengthCut> cuts) {
    int root = tree.order[0];
    boolean moves = root < floor.objects;
    double filled = moves ? area[root] : 0;
    double allowed = moves ? area[root] * (longHalf[root] + shortHalf[root]) / 2 : 0;
    double sum = 0;
    MostViolated worst = new MostViolated(0);
    for (int rank = 1; rank < tree.reached; rank++) {
      int object = tree.order[rank];
      if (object < floor.objects) {
        filled += area[object];
        // An area's mean distance exceeds its centre's along the axes on which it covers the root.
        allowed += area[object] * (longHalf[object] + (moves ? 0 : shortHalf[object])) / 2;
        sum += area[object] * tree.distance[object];
        worst.consider(rank, 2 * filled * Math.sqrt(filled / 2) / 3 - allowed, sum, filled);
      }
    }
    graph.steps += 12L * tree.reached;
    if (worst.last >= 0) {
      routeAreas(tree, tree.order, worst.last, 1);
      cuts.accept(builder.build(worst.least));
    }
  }

  private void aroundAnchors(AnchorCrowding crowding, double[] length, Consumer<LengthCut> cuts) {
    double[] detour = new double[floor.objects];
    int ends = crowding.anchors.length;
    for (int end = 0; end < ends; end++) {
      graph.grow(anchorTrees[end], crowding.anchors[end], length);
      for (int object = 0; object < floor.objects; object++) {
        detour[object] += anchorTrees[end].distance[object];
      }
    }
    int[] order = Indices.ascending(detour);
    graph.steps += 150L * floor.objects;
    double filled = 0;
    double allowed = 0;
    double sum = 0;
    MostViolated worst = new MostViolated(0);
    for (int rank = 0; rank < order.length && Double.isFinite(detour[order[rank]]); rank++) {
      int object = order[rank];
      filled += area[object];
      allowed += area[object] * crowding.excess[object];
      sum += area[object] * detour[object];
      worst.consider(rank, crowding.leastIntegral(filled) - allowed, sum, filled);
      if (detour[object] < crowding.leastDetour[object]) {
        for (int end = 0; end < ends; end++) {
          demand[object] = 1;
          graph.route(anchorTrees[end], demand, builder);
        }
        cuts.accept(builder.build(crowding.leastDetour[object]));
      }
    }
    if (worst.last >= 0) {
      for (int end = 0; end < ends; end++) {
        routeAreas(anchorTrees[end], order, worst.last, 1);
      }
      cuts.accept(builder.build(worst.least));
    }
  }

  /**
   * Grows a set from the root, always by the object that is nearest to all of it. The tightest of
   * the large sets also gives a cut by {@link NegativeType}, which may be broken if it is not.
   */
  private void cluster(int root, Consumer<LengthCut> cuts) {
    PathTree around = trees[root];
    int[] members =
        Arrays.stream(around.order, 0, around.reached)
            .filter(each -> each < floor.objects)
            .toArray();
    double[] toSet = new double[floor.objects];
    double sum = 0;
    MostViolated worst = new MostViolated(0);
    MostViolated tightestLarge = new MostViolated(Double.NEGATIVE_INFINITY);
    spread.clear();
    for (int rank = 0; rank < members.length; rank++) {
      int nearest = rank;
      for (int later = rank + 1; later < members.length; later++) {
        nearest = toSet[members[later]] < toSet[members[nearest]] ? later : nearest;
      }
      int object = members[nearest];
      members[nearest] = members[rank];
      members[rank] = object;
      sum += area[object] * toSet[object];
      double[] distance = trees[object].distance;
      for (int other = 0; other < toSet.length; other++) {
        toSet[other] += area[object] * distance[other];
      }
      spread.add(object);
      double least = spread.leastSum();
      worst.consider(rank, least, sum, spread.filled() * spread.filled());
      if (2 * rank >= members.length) {
        tightestLarge.consider(rank, least, sum, spread.filled() * spread.filled());
      }
    }
    graph.steps += (2L * floor.objects + 150) * members.length;
    if (worst.last >= 0) {
      for (int rank = 0; rank <= worst.last; rank++) {
        routeAreas(trees[members[rank]], members, worst.last, area[members[rank]] / 2);
      }
      cuts.accept(builder.build(worst.least));
    }
    if (tightestLarge.last >= 0) {
      routeReweighted(members, tightestLarge.last + 1);
      cuts.accept(builder.build(tightestLarge.least));
    }
  }

  private void routeReweighted(int[] members, int count) {
    graph.steps += negativeType.improve(members, count, trees);
    for (int rank = 0; rank < count; rank++) {
      int object = members[rank];
      for (int otherRank = 0; otherRank < count; otherRank++) {
        int other = members[otherRank];
        demand[other] = area[object] * area[other] * negativeType.factor(object, other) / 2;
      }
      graph.route(trees[object], demand, builder);
    }
  }

  private void routeAreas(PathTree tree, int[] things, int last, double factor) {
    for (int rank = 0; rank <= last; rank++) {
      if (things[rank] < floor.objects) {
        demand[things[rank]] = factor * area[things[rank]];
      }
    }
    graph.route(tree, demand, builder);
  }

  /** Among the first so many things of an order, those whose mean distance falls furthest short. */
  private static final class MostViolated {
    int last = -1;
    double least;
    private double lack;

    /** Only what falls short by more than this counts. */
    MostViolated(double lack) {
      this.lack = lack;
    }

    void consider(int rank, double required, double sum, double weight) {
      if (required - sum > lack * weight) {
        lack = (required - sum) / weight;
        last = rank;
        least = required;
      }
    }
  }
}
