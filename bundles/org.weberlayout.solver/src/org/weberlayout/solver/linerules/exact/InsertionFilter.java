package org.weberlayout.solver.linerules.exact;

import java.util.Arrays;
import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.DifferenceConstraints;

/**
 * Rules out the slots in which an object's constraints contradict those of the placed objects. It
 * keeps the longest paths between all of these (Floyd–Warshall), so a slot takes constant time.
 */
final class InsertionFilter {
  private final RuleConstraints written;
  private final ShopRules rules;
  private final BlockOrders rows;
  private final int root;
  private final long fineness;

  /** The placed objects and the root. */
  private final int[] nodes;

  private int nodeCount;

  /** The least that the second node lies right of the first. */
  private final long[][] path;

  /** By node, the least that the object at hand lies right of it, and left of it. */
  private final long[] rightOf;

  private final long[] leftOf;
  private final int[] block;
  private int object;

  InsertionFilter(RuleConstraints written, BlockOrders rows) {
    this.written = written;
    this.rows = rows;
    rules = written.rules;
    root = written.constraints.root;
    fineness = written.fineness;
    nodes = new int[root + 1];
    path = new long[root + 1][root + 1];
    rightOf = new long[root + 1];
    leftOf = new long[root + 1];
    block = new int[root];
  }

  /** Reads the constraints, which must have a solution. */
  void prepare() {
    nodeCount = rows.count() + 1;
    System.arraycopy(rows.placed, 0, nodes, 0, rows.count());
    nodes[rows.count()] = root;
    System.arraycopy(rows.block, 0, block, 0, root);
    for (int index = 0; index < nodeCount; index++) {
      Arrays.fill(path[nodes[index]], -rules.shop.span() * fineness);
      path[nodes[index]][nodes[index]] = 0;
    }
    DifferenceConstraints constraints = written.constraints;
    for (int each = 0; each < constraints.count(); each++) {
      long[] from = path[constraints.left(each)];
      int to = constraints.right(each);
      from[to] = Math.max(from[to], constraints.length(each));
    }
    for (int middle = 0; middle < nodeCount; middle++) {
      long[] onward = path[nodes[middle]];
      for (int start = 0; start < nodeCount; start++) {
        long[] from = path[nodes[start]];
        long toMiddle = from[nodes[middle]];
        for (int end = 0; end < nodeCount; end++) {
          from[nodes[end]] = Math.max(from[nodes[end]], toMiddle + onward[nodes[end]]);
        }
      }
    }
  }

  /** Turns to an object in a block, with the limits of its rules. False if those leave no room. */
  boolean select(int chosen, int inBlock) {
    object = chosen;
    block[object] = inBlock;
    for (int index = 0; index < nodeCount; index++) {
      rightOf[nodes[index]] = -PairRule.UNLIMITED;
      leftOf[nodes[index]] = -PairRule.UNLIMITED;
    }
    limit(
        root, rules.lowest(object, inBlock) * fineness, rules.highest(object, inBlock) * fineness);
    long far = rules.shop.span();
    for (int pair : rules.pairsOf[object]) {
      PairRule rule = rules.pairs[pair];
      if (rule.hasLimits() && RuleConstraints.isPlaced(rule.other(object), rows)) {
        if (rule.isBeside() && !rules.sharesStretch(rule, block)) {
          return false;
        }
        long rise = rules.rise(rule, block);
        long lower = (Math.max(-far, rule.lower(rise)) - rule.fixedX()) * fineness;
        long upper = (Math.min(far, rule.upper(rise)) - rule.fixedX()) * fineness;
        if (object == rule.first) {
          limit(written.node(rule.second), -upper, -lower);
        } else {
          limit(rule.first, lower, upper);
        }
      }
    }
    return true;
  }

  /** Adds that the selected object lies from {@code least} to {@code most} right of the node. */
  void limit(int node, long least, long most) {
    for (int index = 0; index < nodeCount; index++) {
      int each = nodes[index];
      rightOf[each] = Math.max(rightOf[each], path[each][node] + least);
      leftOf[each] = Math.max(leftOf[each], path[node][each] - most);
    }
  }

  /** Whether the limits leave the selected object any room, holes counted. */
  boolean hasRoom() {
    for (int index = 0; index < nodeCount; index++) {
      if (rightOf[nodes[index]] + leftOf[nodes[index]] > 0) {
        return false;
      }
    }
    for (int pair : rules.pairsOf[object]) {
      PairRule rule = rules.pairs[pair];
      if (RuleConstraints.isPlaced(rule.other(object), rows)) {
        int node = written.node(rule.other(object));
        long fixedX = rule.fixedX() * fineness;
        long widest = Math.max(-leftOf[node] - fixedX, fixedX - rightOf[node]);
        if (widest
            < rule.hole(rules.rise(rule, block), rules.sharesStretch(rule, block)) * fineness) {
          return false;
        }
      }
    }
    return true;
  }

  /** For a slot of the selected block. */
  boolean fits(int slot) {
    int left = Math.min(rows.previous[slot], root);
    int right = Math.min(slot, root);
    long toLeft = left == root ? rules.lowest(object, block[object]) : rules.spacing(left, object);
    long toRight =
        right == root ? -rules.highest(object, block[object]) : rules.spacing(object, right);
    return toLeft * fineness + leftOf[left] <= 0
        && toRight * fineness + rightOf[right] <= 0
        && (toLeft + toRight) * fineness + path[right][left] <= 0;
  }
}
