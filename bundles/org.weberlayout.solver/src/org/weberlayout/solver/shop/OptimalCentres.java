package org.weberlayout.solver.shop;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The best centres for objects whose blocks and orders are given: exact, and on no grid.
 *
 * <p>The linear program is the dual of a minimum-cost flow, solved here by successive shortest
 * paths, with the centres as node potentials. A link is an arc whose capacity is its weight, two
 * neighbours are joined by an arc without limit, and anchors and the ends of blocks form one root
 * node. The centres stay valid throughout and the cost never rises. An instance serves one thread,
 * any number of times. Rules add arcs without limit.
 */
public final class OptimalCentres {
  /** The kinds of arc in the residual network. */
  private enum Arc {
    ORDER,
    REVERSE_ORDER,
    LINK,
    ANCHOR,
    RULE,
    REVERSE_RULE
  }

  private static final long FAR = Long.MAX_VALUE;

  /** By object, an added cost for each unit of its x. It is 0 unless the caller sets it. */
  public final long[] addedSlope;

  /** By slot, a length that stays free. It is 0 unless the caller sets it, and makes the room. */
  public final long[] reserved;

  private final PaddedShop padded;
  private final BlockOrders rows;
  private final int root;

  /** Flow that has not been routed yet; where it is positive, the object gains by moving right. */
  private final long[] excess;

  /** The flow into the first object along its link to the second. */
  private final long[][] linkFlow;

  /** The flow from an object's anchors is their whole weight less this. */
  private final long[] anchorFlow;

  private final long[] shadowPrice;
  private final long[] distance;
  private final int[] parent;
  private final Arc[] arc;

  /** The objects that a path search has reached; the settled ones come first. */
  private final int[] reached;

  private int reachedCount;

  private final DifferenceConstraints rules;
  private final int[] parentRule;
  private long[] ruleFlow = new long[0];

  public OptimalCentres(PaddedShop padded) {
    this(padded, new DifferenceConstraints(padded.objects));
  }

  /** The centres also keep what the constraints say at the time; they must do so at the start. */
  public OptimalCentres(PaddedShop padded, DifferenceConstraints rules) {
    this.padded = padded;
    this.rules = rules;
    parentRule = new int[padded.objects + 1];
    rows = new BlockOrders(padded);
    root = padded.objects;
    addedSlope = new long[root];
    reserved = new long[root + padded.blocks];
    excess = new long[root];
    linkFlow = new long[root][root];
    anchorFlow = new long[root];
    shadowPrice = new long[root + padded.blocks];
    distance = new long[root + 1];
    parent = new int[root + 1];
    arc = new Arc[root + 1];
    reached = new int[root];
    Arrays.fill(distance, FAR);
  }

  /** The objects that {@link #settle} works on. */
  public BlockOrders rows() {
    return rows;
  }

  /** The best layout with the blocks and orders of a valid arrangement, unless told to stop. */
  public CostedArrangement improve(Arrangement valid, BooleanSupplier stop) {
    rows.load(valid);
    settle(stop);
    return rows.toCosted();
  }

  /** Moves the placed objects to their best centres. False if it was stopped before that. */
  public boolean settle(BooleanSupplier stop) {
    initialiseFlow();
    routeAlongNeighbours();
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int index = 0; index < rows.count(); index++) {
        int object = rows.placed[index];
        while (excess[object] * direction > 0) {
          if (stop.getAsBoolean()) {
            return false;
          }
          augment(object, moveToNearestSink(object, direction), direction);
        }
      }
    }
    return true;
  }

  /** Once settled: the least that each unit of length kept free in the slot adds to the cost. */
  public long shadowPrice(int slot) {
    return shadowPrice[slot];
  }

  /** Once settled: the least that each unit added to the constraint's length adds to the cost. */
  public long shadowPriceOfRule(int constraint) {
    return ruleFlow[constraint];
  }

  /** The free length in the slot that is not reserved. */
  public long idle(int slot) {
    return rows.gap(slot) - reserved[slot];
  }

  private void initialiseFlow() {
    if (ruleFlow.length < rules.count()) {
      ruleFlow = new long[2 * rules.count()];
    }
    Arrays.fill(ruleFlow, 0, rules.count(), 0);
    Arrays.fill(shadowPrice, 0);
    for (int index = 0; index < rows.count(); index++) {
      int object = rows.placed[index];
      long x = rows.centre[object];
      AnchorLinks anchors = padded.anchors[object];
      long force = -anchors.slope(x);
      anchorFlow[object] = anchors.weight() - force;
      int[] partners = padded.partner[object];
      long[] weights = padded.partnerWeight[object];
      for (int link = 0; link < partners.length; link++) {
        int other = partners[link];
        if (rows.block[other] != BlockOrders.NOWHERE) {
          linkFlow[object][other] = weights[link] * Long.signum(rows.centre[other] - x);
          force += linkFlow[object][other];
        }
      }
      excess[object] = force - addedSlope[object];
    }
  }

  /** Most flow passes between touching neighbours, which needs no path search. */
  private void routeAlongNeighbours() {
    for (int block = 0; block < padded.blocks; block++) {
      int end = rows.end(block);
      for (int object = rows.next[end]; object != end; object = rows.next[object]) {
        int right = rows.next[object];
        if (excess[object] > 0 && idle(right) == 0) {
          shadowPrice[right] += excess[object];
          handOver(object, right);
        }
      }
      for (int object = rows.previous[end]; object != end; object = rows.previous[object]) {
        if (excess[object] < 0 && idle(object) == 0) {
          shadowPrice[object] -= excess[object];
          handOver(object, rows.previous[object]);
        }
      }
    }
  }

  private void handOver(int object, int neighbour) {
    if (neighbour < root) {
      excess[neighbour] += excess[object];
    }
    excess[object] = 0;
  }

  /** Dijkstra's search for the root or an object of opposite excess, which it returns. */
  private int moveToNearestSink(int source, int direction) {
    distance[source] = 0;
    reached[0] = source;
    reachedCount = 1;
    int settled = 0;
    int sink = source;
    while (sink != root && excess[sink] * direction >= 0) {
      reachFrom(sink, direction);
      settled++;
      sink = nearestUnsettled(settled);
    }
    for (int index = 0; index < settled; index++) {
      rows.centre[reached[index]] += direction * (distance[sink] - distance[reached[index]]);
    }
    for (int index = 0; index < reachedCount; index++) {
      distance[reached[index]] = FAR;
    }
    distance[root] = FAR;
    return sink;
  }

  private int nearestUnsettled(int settled) {
    int nearest = -1;
    long least = distance[root];
    for (int index = settled; index < reachedCount; index++) {
      if (distance[reached[index]] < least) {
        least = distance[reached[index]];
        nearest = index;
      }
    }
    if (nearest < 0) {
      return root;
    }
    int object = reached[nearest];
    reached[nearest] = reached[settled];
    reached[settled] = object;
    return object;
  }

  private void reachFrom(int object, int direction) {
    int ahead = direction > 0 ? rows.next[object] : rows.previous[object];
    int behind = direction > 0 ? rows.previous[object] : rows.next[object];
    reach(object, Math.min(ahead, root), idle(slotBeside(object, direction)), Arc.ORDER);
    if (shadowPrice[slotBeside(object, -direction)] > 0) {
      reach(object, Math.min(behind, root), 0, Arc.REVERSE_ORDER);
    }
    long x = rows.centre[object];
    int anchor = anchorAhead(object, direction);
    if (anchor >= 0) {
      reach(object, root, (padded.anchors[object].x[anchor] - x) * direction, Arc.ANCHOR);
    }
    if (rules.count() > 0) {
      reachAlongRules(object, direction);
    }
    if (distance[root] == distance[object]) {
      return;
    }
    int[] partners = padded.partner[object];
    long[] weights = padded.partnerWeight[object];
    long[] linkFlows = linkFlow[object];
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      if (rows.block[other] != BlockOrders.NOWHERE
          && linkFlows[other] * direction > -weights[link]) {
        reach(object, other, (rows.centre[other] - x) * direction, Arc.LINK);
      }
    }
  }

  private void reachAlongRules(int object, int direction) {
    for (int rule = rules.firstAt(object); rule >= 0; rule = rules.nextAt(object, rule)) {
      boolean isLeft = rules.left(rule) == object;
      int other = isLeft ? rules.right(rule) : rules.left(rule);
      if (isLeft == direction > 0
          ? reach(object, other, rules.slack(rule, rows.centre), Arc.RULE)
          : ruleFlow[rule] > 0 && reach(object, other, 0, Arc.REVERSE_RULE)) {
        parentRule[other] = rule;
      }
    }
  }

  private boolean reach(int from, int to, long length, Arc how) {
    long total = distance[from] + length;
    if (total < distance[to] && total < distance[root]) {
      if (distance[to] == FAR && to != root) {
        reached[reachedCount++] = to;
      }
      distance[to] = total;
      parent[to] = from;
      arc[to] = how;
      return true;
    }
    return false;
  }

  private int slotBeside(int object, int direction) {
    return direction > 0 ? rows.next[object] : object;
  }

  /** The nearest anchor link that is not saturated yet, or -1. */
  private int anchorAhead(int object, int direction) {
    AnchorLinks anchors = padded.anchors[object];
    long probe = direction > 0 ? anchorFlow[object] : anchorFlow[object] - 1;
    return probe < 0 || probe >= 2 * anchors.weight() ? -1 : anchors.linkAtWeight(probe / 2);
  }

  private void augment(int source, int sink, int direction) {
    long amount = excess[source] * direction;
    if (sink != root) {
      amount = Math.min(amount, -excess[sink] * direction);
    }
    for (int to = sink; to != source; to = parent[to]) {
      amount = Math.min(amount, capacity(parent[to], to, direction));
    }
    for (int to = sink; to != source; to = parent[to]) {
      int from = parent[to];
      switch (arc[to]) {
        case ORDER -> shadowPrice[slotBeside(from, direction)] += amount;
        case REVERSE_ORDER -> shadowPrice[slotBeside(from, -direction)] -= amount;
        case RULE -> ruleFlow[parentRule[to]] += amount;
        case REVERSE_RULE -> ruleFlow[parentRule[to]] -= amount;
        case ANCHOR -> anchorFlow[from] += amount * direction;
        case LINK -> {
          linkFlow[from][to] -= amount * direction;
          linkFlow[to][from] += amount * direction;
        }
      }
    }
    excess[source] -= amount * direction;
    if (sink != root) {
      excess[sink] += amount * direction;
    }
  }

  private long capacity(int from, int to, int direction) {
    return switch (arc[to]) {
      case ORDER, RULE -> FAR;
      case REVERSE_RULE -> ruleFlow[parentRule[to]];
      case REVERSE_ORDER -> shadowPrice[slotBeside(from, -direction)];
      case LINK -> padded.shop.weight[from][to] + linkFlow[from][to] * direction;
      case ANCHOR -> {
        int limit = anchorAhead(from, direction) + (direction > 0 ? 1 : 0);
        yield (2 * padded.anchors[from].weightBefore[limit] - anchorFlow[from]) * direction;
      }
    };
  }
}
