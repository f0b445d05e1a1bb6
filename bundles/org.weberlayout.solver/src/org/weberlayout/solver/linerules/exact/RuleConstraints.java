package org.weberlayout.solver.linerules.exact;

import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.DifferenceConstraints;

/**
 * Writes what the blocks, the orders and the rules ask of the placed objects as difference
 * constraints. A pair that must stay apart, where either may be the left one, is a disjunction: it
 * adds nothing until its side is chosen. An instance serves one thread.
 */
final class RuleConstraints {
  static final int NONE = -1;

  final ShopRules rules;
  final DifferenceConstraints constraints;

  /** The constraints' units in one of the shop's. */
  final long fineness;

  /** By object, the constraint from its left neighbour, or {@link #NONE}. */
  final int[] fromNeighbour;

  /** By pair: 1 if the second is to be the right one, -1 if the left, and 0 if that is open. */
  private final int[] side;

  private final int[] open;
  private int openCount;

  RuleConstraints(ShopRules rules, long fineness) {
    this.rules = rules;
    this.fineness = fineness;
    constraints = new DifferenceConstraints(rules.shop.objects);
    fromNeighbour = new int[rules.shop.objects];
    side = new int[rules.pairs.length];
    open = new int[rules.pairs.length];
  }

  void chooseSide(int pair, int chosen) {
    side[pair] = chosen;
  }

  /** Takes over a draft, whose objects may overlap, and chooses all sides as it has them. */
  void load(Arrangement draft, BlockOrders rows) {
    rows.load(draft);
    for (int block = 0; block < rules.shop.blocks; block++) {
      // The order in a block is read from the centres, so no two may be equal.
      long previous = Long.MIN_VALUE;
      for (int object = rows.next[rows.end(block)];
          object != rows.end(block);
          object = rows.next[object]) {
        rows.centre[object] = Math.max(rows.centre[object], previous + 1);
        previous = rows.centre[object];
      }
    }
    for (int pair = 0; pair < side.length; pair++) {
      side[pair] = rules.pairs[pair].offset(rows.centre) < 0 ? -1 : 1;
    }
  }

  /** False if the blocks alone break a rule. */
  boolean write(BlockOrders rows) {
    constraints.clear();
    openCount = 0;
    for (int block = 0; block < rules.shop.blocks; block++) {
      writeBlock(rows, block);
    }
    for (int index = 0; index < rows.count(); index++) {
      int object = rows.placed[index];
      for (int pair : rules.pairsOf[object]) {
        PairRule rule = rules.pairs[pair];
        if (rule.first == object && isPlaced(rule.second, rows) && !writePair(rows, pair)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The open disjunction that these centres break by the most, or {@link #NONE}. */
  int mostViolated(int[] block, long[] centre) {
    int worst = NONE;
    long deepest = 0;
    for (int index = 0; index < openCount; index++) {
      PairRule rule = rules.pairs[open[index]];
      long other = rule.second == PairRule.FIXED ? rule.fixedX() * fineness : centre[rule.second];
      long hole = rule.hole(rules.rise(rule, block), rules.sharesStretch(rule, block));
      long depth = hole * fineness - Math.abs(other - centre[rule.first]);
      if (depth > deepest) {
        deepest = depth;
        worst = open[index];
      }
    }
    return worst;
  }

  /** The node of an object, or the root for a fixed thing. */
  int node(int object) {
    return object == PairRule.FIXED ? constraints.root : object;
  }

  static boolean isPlaced(int object, BlockOrders rows) {
    return object == PairRule.FIXED || rows.block[object] != BlockOrders.NOWHERE;
  }

  private void writeBlock(BlockOrders rows, int block) {
    int end = rows.end(block);
    for (int object = rows.next[end]; object != end; object = rows.next[object]) {
      int left = rows.previous[object];
      if (left == end) {
        add(constraints.root, object, rules.lowest(object, block));
        fromNeighbour[object] = NONE;
      } else {
        fromNeighbour[object] = add(left, object, rules.spacing(left, object));
      }
      if (rows.next[object] == end) {
        add(object, constraints.root, -rules.highest(object, block));
      }
    }
  }

  private boolean writePair(BlockOrders rows, int pair) {
    PairRule rule = rules.pairs[pair];
    long rise = rules.rise(rule, rows.block);
    boolean sameStretch = rules.sharesStretch(rule, rows.block);
    boolean isFixed = rule.second == PairRule.FIXED;
    int block = rows.block[rule.first];
    int otherBlock = isFixed ? NONE : rows.block[rule.second];
    long least =
        (isFixed ? rule.fixedX() : rules.lowest(rule.second, otherBlock))
            - rules.highest(rule.first, block);
    long most =
        (isFixed ? rule.fixedX() : rules.highest(rule.second, otherBlock))
            - rules.lowest(rule.first, block);
    long lower = Math.max(least, rule.lower(rise));
    long upper = Math.min(most, rule.upper(rise));
    long hole = rule.hole(rise, sameStretch);
    if (hole > 0) {
      int chosen = block == otherBlock ? Long.signum(rule.offset(rows.centre)) : side[pair];
      if (lower > -hole || chosen > 0 && upper >= hole) {
        lower = Math.max(lower, hole);
      } else if (upper < hole || chosen < 0) {
        upper = Math.min(upper, -hole);
      } else {
        open[openCount++] = pair;
      }
    }
    if (lower > upper || rule.isBeside() && !sameStretch) {
      return false;
    }
    if (lower > least) {
      add(rule.first, node(rule.second), lower - rule.fixedX());
    }
    if (upper < most) {
      add(node(rule.second), rule.first, rule.fixedX() - upper);
    }
    return true;
  }

  private int add(int left, int right, long length) {
    return constraints.add(left, right, length * fineness);
  }
}
