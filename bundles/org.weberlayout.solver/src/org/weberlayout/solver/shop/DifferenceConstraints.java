package org.weberlayout.solver.shop;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Constraints x[right] ≥ x[left] + length on the centres of objects, solved by the Bellman–Ford
 * algorithm. The node {@link #root} stands at 0, and no centre is negative. An instance serves one
 * thread.
 */
public final class DifferenceConstraints {
  private static final int NONE = -1;
  private static final long UNREACHED = Long.MAX_VALUE;

  /** The node after the objects. */
  public final int root;

  // By constraint.
  private int[] left = new int[0];
  private int[] right = new int[0];
  private long[] length = new long[0];
  private int[] nextAtLeft = new int[0];
  private int[] nextAtRight = new int[0];

  // By node.
  private final int[] first;
  private final long[] latest;
  private final int[] parent;
  private final int[] visitedFrom;

  private int count;
  private int onConflict;

  public DifferenceConstraints(int objects) {
    root = objects;
    first = new int[objects + 1];
    latest = new long[objects + 1];
    parent = new int[objects + 1];
    visitedFrom = new int[objects + 1];
    clear();
  }

  public void clear() {
    count = 0;
    Arrays.fill(first, NONE);
  }

  /** Returns the number of the new constraint. */
  public int add(int leftNode, int rightNode, long leastLength) {
    if (count == left.length) {
      int capacity = 2 * count + 16;
      left = Arrays.copyOf(left, capacity);
      right = Arrays.copyOf(right, capacity);
      length = Arrays.copyOf(length, capacity);
      nextAtLeft = Arrays.copyOf(nextAtLeft, capacity);
      nextAtRight = Arrays.copyOf(nextAtRight, capacity);
    }
    left[count] = leftNode;
    right[count] = rightNode;
    length[count] = leastLength;
    nextAtLeft[count] = first[leftNode];
    nextAtRight[count] = first[rightNode];
    first[leftNode] = count;
    first[rightNode] = count;
    return count++;
  }

  public int count() {
    return count;
  }

  public int left(int constraint) {
    return left[constraint];
  }

  public int right(int constraint) {
    return right[constraint];
  }

  public long length(int constraint) {
    return length[constraint];
  }

  public void setLength(int constraint, long leastLength) {
    length[constraint] = leastLength;
  }

  /** The first of the constraints that name the node; negative if there is none. */
  int firstAt(int node) {
    return first[node];
  }

  int nextAt(int node, int constraint) {
    return left[constraint] == node ? nextAtLeft[constraint] : nextAtRight[constraint];
  }

  /** Negative if these centres break the constraint. */
  long slack(int constraint, long[] centre) {
    return at(right[constraint], centre) - at(left[constraint], centre) - length[constraint];
  }

  /**
   * Moves the centres no further than they must go to keep all constraints. If none can, it leaves
   * them and returns false. Each constrained object must be bounded on the right.
   */
  public boolean satisfy(long[] centre) {
    if (!findLatest()) {
      return false;
    }
    for (int object = 0; object < root; object++) {
      centre[object] = Math.min(centre[object], latest[object]);
    }
    // The latest centres are a solution, so nothing is pushed past them, and the root stays.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int constraint = 0; constraint < count; constraint++) {
        long slack = slack(constraint, centre);
        if (slack < 0) {
          centre[right[constraint]] -= slack;
          changed = true;
        }
      }
    }
    return true;
  }

  /** After {@link #satisfy} has failed: constraints whose positive sum shows that it had to. */
  public void forEachInConflict(IntConsumer action) {
    int node = onConflict;
    do {
      action.accept(parent[node]);
      node = right[parent[node]];
    } while (node != onConflict && node != root);
  }

  private long at(int node, long[] centre) {
    return node == root ? 0 : centre[node];
  }

  /** Constraints mostly come from left to right, so the passes run backwards. */
  private boolean findLatest() {
    Arrays.fill(latest, UNREACHED);
    Arrays.fill(parent, NONE);
    latest[root] = 0;
    boolean changed = true;
    for (int pass = 0; changed; pass++) {
      changed = false;
      for (int constraint = count - 1; constraint >= 0; constraint--) {
        long limit = latest[right[constraint]];
        int node = left[constraint];
        if (limit != UNREACHED && limit - length[constraint] < latest[node]) {
          latest[node] = limit - length[constraint];
          parent[node] = constraint;
          changed = true;
          if (latest[node] < 0) {
            onConflict = node;
            hasCycle();
            return false;
          }
        }
      }
      if (changed && pass > 1 && hasCycle()) {
        return false;
      }
    }
    return true;
  }

  /** Looks for a cycle of parents that avoids the root, and notes a node of it. */
  private boolean hasCycle() {
    Arrays.fill(visitedFrom, NONE);
    for (int start = 0; start < root; start++) {
      int node = start;
      while (node != root && parent[node] != NONE && visitedFrom[node] == NONE) {
        visitedFrom[node] = start;
        node = right[parent[node]];
      }
      if (visitedFrom[node] == start) {
        onConflict = node;
        return true;
      }
    }
    return false;
  }
}
