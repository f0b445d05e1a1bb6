package org.weberlayout.solver.shop;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The best centres for objects whose blocks and orders are given: exact, and on no grid.
 *
 * <p>The linear program is the dual of a minimum-cost flow, solved here by successive shortest
 * paths. In mechanical terms each link pulls with its weight, or with anything less while its ends
 * are level, and neighbours that touch press on each other. An object with force left over moves,
 * with all that it catches on the way, until something takes the force. The centres stay valid
 * throughout and the cost never rises. An instance serves one thread, any number of times.
 */
public final class OptimalCentres {
  /** How a force passes from one object to the next, or to the ground. */
  private enum Way {
    PUSH,
    RELEASE,
    LINK,
    ANCHOR
  }

  private static final long FAR = Long.MAX_VALUE;

  private final PaddedShop padded;
  private final BlockOrders rows;
  private final int ground;

  /** The force to the right that is not balanced yet. */
  private final long[] excess;

  /** The force to the right on the first object from its link to the second. */
  private final long[][] pull;

  /** The anchors pull to the right with their whole weight less this. */
  private final long[] passed;

  private final long[] pressure;
  private final long[] distance;
  private final int[] parent;
  private final Way[] way;

  /** The objects that a path search has reached; the settled ones come first. */
  private final int[] reached;

  private int reachedCount;

  public OptimalCentres(PaddedShop padded) {
    this.padded = padded;
    rows = new BlockOrders(padded);
    ground = padded.objects;
    excess = new long[ground];
    pull = new long[ground][ground];
    passed = new long[ground];
    pressure = new long[ground + padded.blocks];
    distance = new long[ground + 1];
    parent = new int[ground + 1];
    way = new Way[ground + 1];
    reached = new int[ground];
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
    return rows.toLayout();
  }

  /** Moves the placed objects to their best centres. False if it was stopped before that. */
  public boolean settle(BooleanSupplier stop) {
    measureForces();
    pressNeighbours();
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int index = 0; index < rows.count(); index++) {
        int object = rows.placed[index];
        while (excess[object] * direction > 0) {
          if (stop.getAsBoolean()) {
            return false;
          }
          passForce(object, moveUntilHeld(object, direction), direction);
        }
      }
    }
    return true;
  }

  /** Once settled: the least that each unit of length kept free in the slot adds to the cost. */
  public long pressure(int slot) {
    return pressure[slot];
  }

  private void measureForces() {
    Arrays.fill(pressure, 0);
    for (int index = 0; index < rows.count(); index++) {
      int object = rows.placed[index];
      long x = rows.centre[object];
      AnchorLinks anchors = padded.anchors[object];
      long force = -anchors.slope(x);
      passed[object] = anchors.weight() - force;
      int[] partners = padded.partner[object];
      long[] weights = padded.partnerWeight[object];
      for (int link = 0; link < partners.length; link++) {
        int other = partners[link];
        if (rows.block[other] != BlockOrders.NOWHERE) {
          pull[object][other] = weights[link] * Long.signum(rows.centre[other] - x);
          force += pull[object][other];
        }
      }
      excess[object] = force;
    }
  }

  /** Most force passes along runs of touching objects, which needs no path search. */
  private void pressNeighbours() {
    for (int block = 0; block < padded.blocks; block++) {
      int end = rows.end(block);
      for (int object = rows.next[end]; object != end; object = rows.next[object]) {
        int right = rows.next[object];
        if (excess[object] > 0 && rows.gap(right) == 0) {
          pressure[right] += excess[object];
          handOver(object, right);
        }
      }
      for (int object = rows.previous[end]; object != end; object = rows.previous[object]) {
        if (excess[object] < 0 && rows.gap(object) == 0) {
          pressure[object] -= excess[object];
          handOver(object, rows.previous[object]);
        }
      }
    }
  }

  private void handOver(int object, int neighbour) {
    if (neighbour < ground) {
      excess[neighbour] += excess[object];
    }
    excess[object] = 0;
  }

  /** Dijkstra's search for what takes the force: the ground, or an object pulled the other way. */
  private int moveUntilHeld(int source, int direction) {
    distance[source] = 0;
    reached[0] = source;
    reachedCount = 1;
    int settled = 0;
    int holder = source;
    while (holder != ground && excess[holder] * direction >= 0) {
      reachFrom(holder, direction);
      settled++;
      holder = nearestUnsettled(settled);
    }
    for (int index = 0; index < settled; index++) {
      rows.centre[reached[index]] += direction * (distance[holder] - distance[reached[index]]);
    }
    for (int index = 0; index < reachedCount; index++) {
      distance[reached[index]] = FAR;
    }
    distance[ground] = FAR;
    return holder;
  }

  private int nearestUnsettled(int settled) {
    int nearest = -1;
    long least = distance[ground];
    for (int index = settled; index < reachedCount; index++) {
      if (distance[reached[index]] < least) {
        least = distance[reached[index]];
        nearest = index;
      }
    }
    if (nearest < 0) {
      return ground;
    }
    int object = reached[nearest];
    reached[nearest] = reached[settled];
    reached[settled] = object;
    return object;
  }

  private void reachFrom(int object, int direction) {
    int ahead = direction > 0 ? rows.next[object] : rows.previous[object];
    int behind = direction > 0 ? rows.previous[object] : rows.next[object];
    reach(object, Math.min(ahead, ground), rows.gap(slotBeside(object, direction)), Way.PUSH);
    if (pressure[slotBeside(object, -direction)] > 0) {
      reach(object, Math.min(behind, ground), 0, Way.RELEASE);
    }
    long x = rows.centre[object];
    int anchor = anchorAhead(object, direction);
    if (anchor >= 0) {
      reach(object, ground, (padded.anchors[object].x[anchor] - x) * direction, Way.ANCHOR);
    }
    if (distance[ground] == distance[object]) {
      return;
    }
    int[] partners = padded.partner[object];
    long[] weights = padded.partnerWeight[object];
    long[] pulls = pull[object];
    for (int link = 0; link < partners.length; link++) {
      int other = partners[link];
      if (rows.block[other] != BlockOrders.NOWHERE && pulls[other] * direction > -weights[link]) {
        reach(object, other, (rows.centre[other] - x) * direction, Way.LINK);
      }
    }
  }

  private void reach(int from, int to, long length, Way how) {
    long total = distance[from] + length;
    if (total < distance[to] && total < distance[ground]) {
      if (distance[to] == FAR && to != ground) {
        reached[reachedCount++] = to;
      }
      distance[to] = total;
      parent[to] = from;
      way[to] = how;
    }
  }

  private int slotBeside(int object, int direction) {
    return direction > 0 ? rows.next[object] : object;
  }

  /** The nearest anchor link that does not yet pull back with its whole weight, or -1. */
  private int anchorAhead(int object, int direction) {
    AnchorLinks anchors = padded.anchors[object];
    long probe = direction > 0 ? passed[object] : passed[object] - 1;
    return probe < 0 || probe >= 2 * anchors.weight() ? -1 : anchors.linkAtWeight(probe / 2);
  }

  private void passForce(int source, int holder, int direction) {
    long amount = excess[source] * direction;
    if (holder != ground) {
      amount = Math.min(amount, -excess[holder] * direction);
    }
    for (int to = holder; to != source; to = parent[to]) {
      amount = Math.min(amount, capacity(parent[to], to, direction));
    }
    for (int to = holder; to != source; to = parent[to]) {
      int from = parent[to];
      switch (way[to]) {
        case PUSH -> pressure[slotBeside(from, direction)] += amount;
        case RELEASE -> pressure[slotBeside(from, -direction)] -= amount;
        case ANCHOR -> passed[from] += amount * direction;
        case LINK -> {
          pull[from][to] -= amount * direction;
          pull[to][from] += amount * direction;
        }
      }
    }
    excess[source] -= amount * direction;
    if (holder != ground) {
      excess[holder] += amount * direction;
    }
  }

  private long capacity(int from, int to, int direction) {
    return switch (way[to]) {
      case PUSH -> FAR;
      case RELEASE -> pressure[slotBeside(from, -direction)];
      case LINK -> padded.shop.weight[from][to] + pull[from][to] * direction;
      case ANCHOR -> {
        int limit = anchorAhead(from, direction) + (direction > 0 ? 1 : 0);
        yield (2 * padded.anchors[from].weightBefore[limit] - passed[from]) * direction;
      }
    };
  }
}
