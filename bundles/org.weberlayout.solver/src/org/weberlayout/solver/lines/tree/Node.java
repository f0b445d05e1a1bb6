package org.weberlayout.solver.lines.tree;

/**
 * A part of the tree that is still to be searched.
 *
 * @param path the insertions that lead there: object, slot, object, slot and so on
 * @param bound no layout in this part costs less
 */
record Node(int[] path, long bound) implements Comparable<Node> {
  @Override
  public int compareTo(Node other) {
    return Long.compare(bound, other.bound);
  }
}
