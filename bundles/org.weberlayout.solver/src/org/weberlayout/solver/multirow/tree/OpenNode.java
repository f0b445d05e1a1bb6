package org.weberlayout.solver.multirow.tree;

/**
 * A part of the tree that is still to be searched.
 *
 * @param path the steps that lead there, in pairs: an object and its slot, or the complement of a
 *     disjunction and its side
 * @param bound no layout in this part costs less
 */
record OpenNode(int[] path, long bound) implements Comparable<OpenNode> {
  @Override
  public int compareTo(OpenNode other) {
    return Long.compare(bound, other.bound);
  }
}
