package org.weberlayout.solver.plane.minisum;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Parts a group of objects into those left and right of a line, at the least weight of links across
 * it: a minimum cut, by Dinic's method in whole numbers.
 */
final class MinimumCut {
  private static final int OUTSIDE = -2;
  private static final int UNREACHED = -1;

  /** How much more each object is pulled to the right than to the left. */
  final long[] pull;

  private final int[][] neighbours;
  private final long[][] weight;
  private final long[][] flow;

  /** The place of each link in the list of its other end. */
  private final int[][] twin;

  private final int[] depth;
  private final int[] nextLink;
  private final int[] queue;

  MinimumCut(int[][] neighbours, long[][] weight) {
    this.neighbours = neighbours;
    this.weight = weight;
    int objects = neighbours.length;
    pull = new long[objects];
    flow = new long[objects][];
    twin = new int[objects][];
    int[] seen = new int[objects];
    for (int object = 0; object < objects; object++) {
      flow[object] = new long[neighbours[object].length];
      twin[object] = new int[neighbours[object].length];
      for (int link = 0; link < twin[object].length; link++) {
        twin[object][link] = seen[neighbours[object][link]]++;
      }
    }
    depth = new int[objects];
    Arrays.fill(depth, OUTSIDE);
    nextLink = new int[objects];
    queue = new int[objects];
  }

  /** Whether each member goes right; anything if told to stop. Set their {@link #pull} first. */
  boolean[] part(int[] members, int count, BooleanSupplier stop) {
    for (int member = 0; member < count; member++) {
      Arrays.fill(flow[members[member]], 0);
    }
    while (layer(members, count) && !stop.getAsBoolean()) {
      for (int member = 0; member < count; member++) {
        int object = members[member];
        if (pull[object] > 0) {
          pull[object] -= push(object, pull[object]);
        }
      }
    }
    boolean[] right = new boolean[count];
    for (int member = 0; member < count; member++) {
      right[member] = depth[members[member]] >= 0;
      depth[members[member]] = OUTSIDE;
    }
    return right;
  }

  /** Searches outward from all that pull right; true if it reaches one that pulls left. */
  private boolean layer(int[] members, int count) {
    int end = 0;
    for (int member = 0; member < count; member++) {
      int object = members[member];
      nextLink[object] = 0;
      depth[object] = pull[object] > 0 ? 0 : UNREACHED;
      if (pull[object] > 0) {
        queue[end++] = object;
      }
    }
    boolean reached = false;
    for (int head = 0; head < end; head++) {
      int object = queue[head];
      reached |= pull[object] < 0;
      for (int link = 0; link < neighbours[object].length && end < count; link++) {
        int other = neighbours[object][link];
        if (depth[other] == UNREACHED && flow[object][link] < weight[object][link]) {
          depth[other] = depth[object] + 1;
          queue[end++] = other;
        }
      }
    }
    return reached;
  }

  private long push(int object, long offered) {
    long taken = Math.max(0, Math.min(offered, -pull[object]));
    pull[object] += taken;
    while (taken < offered && nextLink[object] < neighbours[object].length) {
      int link = nextLink[object];
      int other = neighbours[object][link];
      long room = weight[object][link] - flow[object][link];
      if (depth[other] == depth[object] + 1 && room > 0) {
        long sent = push(other, Math.min(room, offered - taken));
        flow[object][link] += sent;
        flow[other][twin[object][link]] -= sent;
        taken += sent;
      }
      if (taken < offered) {
        nextLink[object]++;
      }
    }
    return taken;
  }
}
