package org.weberlayout.solver.floor.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.ValidLayout;
import org.weberlayout.solver.floor.position.AxisFlow;

/** Searches below one open node, depth first, for a while. An instance serves one thread. */
final class SubtreeSearch {
  /**
   * A node that is still to be searched.
   *
   * @param path null for the root
   */
  record Subtree(Decision path, double bound) {}

  /**
   * What a search left.
   *
   * @param unresolved the least bound of the leaves whose centres could not be rounded
   */
  record Outcome(Optional<ValidLayout> best, List<Subtree> open, double unresolved, long steps) {}

  private static final int NODES_BETWEEN_STOPS = 64;

  /** Far below the depth at which a thread's stack would overflow. */
  private static final int DEEPEST_DIVE = 200;

  private final TreeData data;
  private final Floor floor;
  private final TreeNode root;
  private final BooleanSupplier stop;
  private final ConflictChoice conflicts;
  private final AxisFlow flow;
  private final List<TreeNode> nodes = new ArrayList<>();
  private final long stepsPerNode;

  private Optional<ValidLayout> best;
  private double cutoff;
  private List<Subtree> open;
  private double unresolved;
  private long steps;
  private long mostSteps;
  private long visited;

  /** The root is only read. */
  SubtreeSearch(TreeData data, TreeNode root, BooleanSupplier stop) {
    this.data = data;
    this.root = root;
    this.stop = stop;
    floor = data.floor;
    conflicts = new ConflictChoice(data);
    flow = new AxisFlow(floor);
    stepsPerNode =
        200 + 2L * floor.objects * (floor.things + floor.objects) + 2L * floor.rules.length;
  }

  Outcome search(Subtree subtree, Optional<ValidLayout> known, long allowedSteps) {
    best = known;
    cutoff = ValidLayout.cutoff(floor, known);
    open = new ArrayList<>();
    unresolved = Double.POSITIVE_INFINITY;
    steps = 0;
    mostSteps = allowedSteps;
    Deque<Decision> decisions = new ArrayDeque<>();
    for (Decision decision = subtree.path; decision != null; decision = decision.earlier()) {
      decisions.push(decision);
    }
    TreeNode node = node(0);
    node.load(root);
    if (decisions.stream().allMatch(decision -> node.apply(decision, cutoff)) && solve(node)) {
      branch(0, Math.max(subtree.bound, node.bound()));
    }
    return new Outcome(best, open, unresolved, steps);
  }

  private void branch(int depth, double bound) {
    TreeNode node = node(depth);
    node.program.write(node.layout);
    Decision nearest = conflicts.choose(node);
    if (nearest == null) {
      nearest = floor.hasWholeOptimum ? settleExactly(node) : settleByRounding(node, bound);
    }
    for (int rank = 0; nearest != null && rank < nearest.choices() && bound < cutoff; rank++) {
      // The opposite side is the least promising, so it comes last.
      int choice = nearest.choice() ^ (nearest.choices() == 2 || rank == 0 ? rank : rank % 3 + 1);
      Decision decision = nearest.choosing(choice);
      if (!node.isMirrorImage(decision)) {
        descend(depth + 1, decision, bound);
      }
    }
  }

  private void descend(int depth, Decision decision, double parentBound) {
    TreeNode child = node(depth);
    child.load(node(depth - 1));
    if (child.apply(decision, cutoff) && solve(child)) {
      double bound = Math.max(parentBound, child.bound());
      if (steps < mostSteps && depth < DEEPEST_DIVE) {
        branch(depth, bound);
      } else {
        open.add(new Subtree(decision, bound));
      }
    }
  }

  /** False if the node holds nothing below the cutoff. */
  private boolean solve(TreeNode node) {
    long before = node.program.steps();
    node.program.solve(cutoff, stop);
    steps += stepsPerNode + node.program.steps() - before;
    if (++visited % NODES_BETWEEN_STOPS == 0 && stop.getAsBoolean()) {
      mostSteps = 0;
    }
    return node.bound() < cutoff;
  }

  /**
   * For a node whose rounded centres have no fault. Floating point may be too coarse to close it,
   * and then the flows decide. Returns what is left to branch on, or null.
   */
  private Decision settleExactly(TreeNode node) {
    keepIfValid(node.layout);
    if (node.bound() >= cutoff || !node.program.solveByFlow(flow, node.layout)) {
      return null;
    }
    steps += 20 * stepsPerNode;
    keepIfValid(node.layout);
    boolean isClosed = best.isPresent() && floor.links.wholeTotal(node.layout) >= best.get().rank();
    return isClosed ? null : conflicts.choose(node);
  }

  private Decision settleByRounding(TreeNode node, double bound) {
    steps += 20 * stepsPerNode;
    node.program.rounded(node.layout).ifPresent(this::keepIfValid);
    if (bound < cutoff) {
      unresolved = Math.min(unresolved, bound);
    }
    return null;
  }

  private void keepIfValid(FloorLayout layout) {
    if (floor.isValid(layout)) {
      ValidLayout found = ValidLayout.of(floor, layout);
      if (found.beats(best)) {
        best = Optional.of(found);
        cutoff = ValidLayout.cutoff(floor, best);
      }
    }
  }

  private TreeNode node(int depth) {
    if (depth == nodes.size()) {
      nodes.add(new TreeNode(data));
    }
    return nodes.get(depth);
  }
}
