package org.weberlayout.solver.thesis;

import java.util.List;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/**
 * The approximate algorithms of §3.3 and §3.4. An iteration is an assignment to blocks.
 *
 * <p>In each block, the object that is pulled hardest to one side is glued to that side, and so on
 * inward. The thesis's step 1 is corrected: a glued object adds its own link to each other object's
 * pull, not its whole Lw or Rw. A block of k objects takes time k².
 */
public enum LineHeuristic {
  /** By pull over length. Exact for a block whose objects are not linked (Statement 3.2). */
  A2,
  /** By pull alone. */
  A3;

  public void run(Shop shop, Search search) {
    Enumeration enumeration = new Enumeration(shop, search);
    boolean sawAll =
        enumeration.run(
            (blockOf, blocks) -> {
              enumeration.offer(blockOf, blocks, orders(blocks));
              return blocks.stream().allMatch(this::isExactFor);
            });
    if (sawAll && !search.shouldStop()) {
      search.note(
          "Every assignment to blocks was tried, but the order within a block is a rule of thumb;"
              + " bb or auto can prove the optimum.");
    }
  }

  List<int[]> orders(List<BlockProblem> blocks) {
    return blocks.stream().map(this::order).toList();
  }

  private boolean isExactFor(BlockProblem block) {
    return block.isIndependent() && (block.gap == 1 || this == A2 && !block.isLinkedWithin());
  }

  private int[] order(BlockProblem block) {
    long[] pull = new long[block.gap];
    for (int item = 0; item < block.gap; item++) {
      pull[item] = block.leftWeight[item] - block.rightWeight[item];
    }
    boolean[] glued = new boolean[block.gap];
    int[] order = new int[block.gap + 1];
    int left = 0;
    int right = block.gap;
    while (left < right) {
      int next = hardestPulled(block, pull, glued);
      boolean toTheLeft = pull[next] >= 0;
      order[toTheLeft ? left++ : right--] = next;
      glued[next] = true;
      for (int item = 0; item < block.gap; item++) {
        pull[item] += toTheLeft ? block.weight(next, item) : -block.weight(next, item);
      }
    }
    order[left] = block.gap;
    return order;
  }

  private int hardestPulled(BlockProblem block, long[] pull, boolean[] glued) {
    int best = -1;
    for (int item = 0; item < block.gap; item++) {
      if (!glued[item]
          && (best < 0
              || Math.abs(pull[item]) * divisor(block, best)
                  > Math.abs(pull[best]) * divisor(block, item))) {
        best = item;
      }
    }
    return best;
  }

  private long divisor(BlockProblem block, int item) {
    return this == A2 ? block.size[item] : 1;
  }
}
