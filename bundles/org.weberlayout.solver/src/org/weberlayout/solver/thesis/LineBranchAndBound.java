package org.weberlayout.solver.thesis;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.TaskPool;
import org.weberlayout.solver.shop.Shop;

/**
 * The exact algorithm of §3.3 and §3.4: the local optimum of every assignment that A1 lists. An
 * iteration is an assignment or a node of a search tree.
 *
 * <p>A2 gives each search its start. Independent blocks (Theorem 3.1) are searched one by one, or
 * side by side where they are large; blocks that depend on each other are searched together.
 */
public final class LineBranchAndBound {
  /** A block with fewer objects is solved before a thread has started. */
  private static final int WORTH_A_THREAD = 8;

  private final Search search;
  private final Enumeration enumeration;
  private JointSearch joint;

  private LineBranchAndBound(Shop shop, Search search) {
    this.search = search;
    enumeration = new Enumeration(shop, search);
  }

  public static void run(Shop shop, Search search) {
    LineBranchAndBound method = new LineBranchAndBound(shop, search);
    method.enumeration.run(method::findLocalOptimum);
  }

  private boolean findLocalOptimum(int[] blockOf, List<BlockProblem> blocks) {
    List<int[]> orders = LineHeuristic.A2.orders(blocks);
    long bound = enumeration.offer(blockOf, blocks, orders);
    if (!blocks.stream().allMatch(BlockProblem::isIndependent)) {
      joint = joint == null ? new JointSearch(enumeration, search) : joint;
      return joint.solve(blockOf);
    }
    List<BlockSearch> searches = new ArrayList<>();
    for (int block = 0; block < blocks.size(); block++) {
      BlockSearch next = new BlockSearch(blocks.get(block), orders.get(block), search::shouldStop);
      bound += next.lowerBound - next.startCost;
      searches.add(next);
    }
    if (bound >= enumeration.record()) {
      return true;
    }
    searchAll(searches, enumeration.record() - bound);
    enumeration.offer(blockOf, blocks, searches.stream().map(BlockSearch::best).toList());
    return searches.stream().allMatch(BlockSearch::isFinished);
  }

  private void searchAll(List<BlockSearch> searches, long leeway) {
    List<BlockSearch> large = new ArrayList<>();
    for (BlockSearch each : searches) {
      if (each.objects() >= WORTH_A_THREAD) {
        large.add(each);
      } else {
        each.search(leeway, enumeration.quota);
      }
    }
    // Fixed shares, so that the result does not depend on which thread is quicker.
    List<IterationQuota> shares =
        large.stream().map(each -> enumeration.quota.share(large.size())).toList();
    new TaskPool(search, search.options().threads())
        .forEach(
            large.size(),
            (thread, task) -> {
              large.get(task).search(leeway, shares.get(task));
              return true;
            });
    shares.forEach(enumeration.quota::charge);
  }
}
