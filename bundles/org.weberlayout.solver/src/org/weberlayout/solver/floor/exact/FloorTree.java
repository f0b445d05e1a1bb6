package org.weberlayout.solver.floor.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.weberlayout.solver.floor.exact.SubtreeSearch.Outcome;
import org.weberlayout.solver.floor.exact.SubtreeSearch.Subtree;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.FloorIncumbent;
import org.weberlayout.solver.search.WorkBudget;

/**
 * Branch and bound for a floor. It solves without the rule against overlap, and branches four ways
 * only on a pair that does overlap.
 *
 * <p>Each round takes the open nodes with the least bounds, and searches below each for a fixed
 * number of steps. So the bound rises as it goes, and the outcome does not depend on the threads.
 */
public final class FloorTree {

  /** Beyond this no proof is in reach, and each depth of the tree takes much memory. */
  public static final int MOST_OBJECTS = 32;

  private static final int MOST_SUBTREES_PER_ROUND = 128;
  private static final long STEPS_PER_SUBTREE = 1_000_000;

  /** Each search first repeats the decisions above its node, so long calls use longer ones. */
  private static final long LONG_SUBTREE_STEPS = 8_000_000;

  private static final int SUBTREES_PER_CALL = 32;

  /** Longer searches leave fewer open nodes, which keeps their memory in bounds. */
  private static final long STEPS_PER_OPEN_NODE = 100;

  private final Floor floor;
  private final WorkBudget budget;
  private final FloorIncumbent incumbent;
  private final TreeData data;
  private final TreeNode root;
  private final List<SubtreeSearch> workers = new ArrayList<>();
  private final PriorityQueue<Subtree> open =
      new PriorityQueue<>(Comparator.comparingDouble(Subtree::bound));
  private double unresolved = Double.POSITIVE_INFINITY;

  public FloorTree(Floor floor, FloorIncumbent incumbent) {
    this.floor = floor;
    budget = incumbent.budget;
    this.incumbent = incumbent;
    data = new TreeData(floor);
    root = new TreeNode(data);
    if (root.becomeRoot()) {
      root.program.solve(Double.POSITIVE_INFINITY, budget::mustStop);
      open.add(new Subtree(null, root.bound()));
    }
  }

  /** Whether there is nothing left to search. */
  public boolean isExhausted() {
    return open.isEmpty();
  }

  /** No layout that the tree has not seen costs less. */
  public double bound() {
    return Math.min(unresolved, open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().bound());
  }

  /** Searches for about so many steps, and tells the incumbent what it has found and proven. */
  public void advance(long steps) {
    long left = steps;
    do {
      left -= round(left);
      incumbent.raiseBoundTo(bound());
    } while (left > 0 && !open.isEmpty() && !incumbent.isOver());
  }

  private long round(long steps) {
    Optional<ValidLayout> known = incumbent.best();
    double cutoff = ValidLayout.cutoff(floor, known);
    long even =
        Math.max(STEPS_PER_SUBTREE, Math.min(LONG_SUBTREE_STEPS, steps / SUBTREES_PER_CALL));
    long each = Math.min(steps, even + STEPS_PER_OPEN_NODE * open.size());
    long wanted = Math.min(MOST_SUBTREES_PER_ROUND, Math.max(1, steps / Math.max(1, each)));
    List<Subtree> subtrees = new ArrayList<>();
    while (subtrees.size() < wanted && !open.isEmpty() && open.peek().bound() < cutoff) {
      subtrees.add(open.poll());
    }
    int threads = Math.max(1, Math.min(budget.threads(), subtrees.size()));
    while (workers.size() < threads) {
      workers.add(new SubtreeSearch(data, root, budget::mustStop));
    }
    Outcome[] outcomes = new Outcome[subtrees.size()];
    AtomicInteger next = new AtomicInteger();
    budget.onThreads(
        threads,
        thread -> {
          for (int task; (task = next.getAndIncrement()) < outcomes.length; ) {
            outcomes[task] = workers.get(thread).search(subtrees.get(task), known, each);
          }
          return thread;
        });
    long spent = 1;
    for (Outcome outcome : outcomes) {
      outcome.best().ifPresent(incumbent::offer);
      open.addAll(outcome.open());
      unresolved = Math.min(unresolved, outcome.unresolved());
      spent += outcome.steps();
    }
    if (!open.isEmpty() && open.peek().bound() >= ValidLayout.cutoff(floor, incumbent.best())) {
      open.clear();
    }
    incumbent.spend(spent);
    return spent;
  }
}
