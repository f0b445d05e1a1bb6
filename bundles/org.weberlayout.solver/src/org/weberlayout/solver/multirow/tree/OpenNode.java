package org.weberlayout.solver.multirow.tree;

/**
 * A part of the tree that is still to be searched.
 *
 * @param path the insertions that lead there: object, slot, object, slot and so on
 * @param bound no layout in this part costs less
 */
record OpenNode(int[] path, long bound) implements Comparable<OpenNode> {
  @Override
  public int compareTo(OpenNode other) {
    return Long.compare(bound, other.bound);
  }
}
