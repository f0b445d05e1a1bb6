package org.weberlayout.solver.multirow.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;

/** Searches parts of the tree depth first, and hands back what it had no time for. */
final class DepthFirstWorker {

  record Outcome(List<OpenNode> unfinished, Optional<CostedArrangement> found, long nodes) {}

  private static final int NODES_BETWEEN_POLLS = 8;

  /** A part of the tree keeps no multipliers, so its first node is bounded so many times. */
  private static final int COLD_PASSES = 4;

  /** A node below this part of the upper bound has a subtree that repays a second pass. */
  private static final double FAR_BELOW = 0.9;

  /** Low enough that no bound overflows on its way there. */
  private static final long ABOVE_ANY_COST = 1L << 61;

  private final PaddedShop padded;
  private final NodeRelaxation relaxation;
  private final BooleanSupplier stop;
  private final BlockOrders rows;

  private final SlotCosts costs;
  private int[] path;

  /** By depth: the slots to try, their bounds, and the centres to start from. */
  private final int[][] childSlot;

  private final long[][] childBound;
  private final long[][] settled;

  private final List<OpenNode> unfinished = new ArrayList<>();
  private Optional<CostedArrangement> found = Optional.empty();
  private long upperBound;
  private long nodes;
  private long lastNode;
  private boolean stopped;

  DepthFirstWorker(PaddedShop padded, NodeRelaxation relaxation, BooleanSupplier stop) {
    this.padded = padded;
    this.relaxation = relaxation;
    this.stop = stop;
    rows = relaxation.rows();
    int slots = padded.objects + padded.blocks;
    costs = new SlotCosts(padded, rows);
    path = new int[2 * padded.objects];
    childSlot = new int[padded.objects][slots];
    childBound = new long[padded.objects][slots];
    settled = new long[padded.objects][padded.objects];
  }

  /** Looks for layouts that cost less than {@code toBeat}, in at most {@code budget} nodes. */
  Outcome search(List<OpenNode> parts, long toBeat, long budget, long nodesPerPart) {
    unfinished.clear();
    found = Optional.empty();
    upperBound = Math.min(toBeat, ABOVE_ANY_COST);
    nodes = 0;
    for (OpenNode part : parts) {
      if (nodes >= budget || stopped) {
        unfinished.add(part);
      } else if (part.bound() < upperBound) {
        lastNode = Math.min(budget, nodes + nodesPerPart);
        enter(part);
      }
    }
    return new Outcome(List.copyOf(unfinished), found, nodes);
  }

  private void enter(OpenNode part) {
    int[] steps = part.path();
    rows.clear();
    for (int step = 0; step < steps.length; step += 2) {
      record(step, steps[step], steps[step + 1]);
      if (steps[step] >= 0) {
        rows.insert(steps[step], steps[step + 1]);
      } else {
        relaxation.chooseSide(~steps[step], steps[step + 1]);
      }
    }
    visit(part.bound(), steps.length, 0);
    for (int step = 0; step < steps.length; step += 2) {
      if (steps[step] < 0) {
        relaxation.chooseSide(~steps[step], 0);
      }
    }
  }

  private void record(int step, int subject, int choice) {
    if (step == path.length) {
      path = Arrays.copyOf(path, 2 * step);
    }
    path[step] = subject;
    path[step + 1] = choice;
  }

  /** The node starts from the multipliers of this level. */
  private void visit(long inherited, int step, int firstLevel) {
    nodes++;
    if (nodes % NODES_BETWEEN_POLLS == 0) {
      stopped = stop.getAsBoolean();
    }
    int level = firstLevel;
    long best = inherited;
    long bound;
    do {
      relaxation.recall(level);
      bound = bound();
      if (bound >= upperBound) {
        return;
      }
      best = Math.max(best, bound);
      level++;
    } while (relaxation.learn(level, costs, upperBound - bound)
        && level - firstLevel < passes(firstLevel, bound));
    int disjunction = relaxation.violatedDisjunction();
    if (disjunction >= 0) {
      branchOnSides(disjunction, best, step, level);
    } else if (rows.count() < padded.objects) {
      branch(choose(upperBound - bound), bound, best, step, level);
    } else {
      upperBound = bound;
      found = Optional.of(relaxation.toCosted());
    }
  }

  private int passes(int firstLevel, long bound) {
    if (firstLevel == 0) {
      return COLD_PASSES;
    }
    return bound < FAR_BELOW * upperBound ? 2 : 1;
  }

  private long bound() {
    long bound = hasRoom() ? relaxation.solve(upperBound) : NodeRelaxation.IMPOSSIBLE;
    if (bound == NodeRelaxation.IMPOSSIBLE || rows.count() == padded.objects) {
      return bound;
    }
    return costs.measure(relaxation, bound + relaxation.prepareInsertions(upperBound), upperBound);
  }

  private void branchOnSides(int disjunction, long bound, int step, int level) {
    for (int side = -1; side <= 1 && bound < upperBound; side += 2) {
      record(step, ~disjunction, side);
      if (!postpones(step, bound)) {
        relaxation.chooseSide(disjunction, side);
        visit(bound, step + 2, level);
        relaxation.chooseSide(disjunction, 0);
      }
    }
  }

  /** Hands back the child that this step leads to, if the dive is over. */
  private boolean postpones(int step, long bound) {
    boolean isOver = nodes >= lastNode || stopped;
    if (isOver) {
      unfinished.add(new OpenNode(Arrays.copyOf(path, step + 2), bound));
    }
    return isOver;
  }

  /** False if the blocks that can still take something are too short for all that is left. */
  private boolean hasRoom() {
    long needed = 0;
    long shortest = Long.MAX_VALUE;
    for (int object = 0; object < padded.objects; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        needed += padded.size[object];
        shortest = Math.min(shortest, padded.size[object]);
      }
    }
    for (int block = 0; block < padded.blocks && needed > 0; block++) {
      needed -= rows.slack[block] >= shortest ? rows.slack[block] : 0;
    }
    return needed <= 0;
  }

  /** The object to insert next: important, and with few slots left to it. */
  private int choose(long margin) {
    int chosen = -1;
    double best = -1;
    for (int object = 0; object < padded.objects; object++) {
      if (rows.block[object] == BlockOrders.NOWHERE) {
        double children = costs.children(object, margin);
        double score = relaxation.importance(object) / children / children;
        if (score > best) {
          best = score;
          chosen = object;
        }
      }
    }
    return chosen;
  }

  private void branch(int object, long bound, long inherited, int step, int level) {
    int depth = rows.count();
    relaxation.closeSlots(object, costs, upperBound - bound);
    int children = listChildren(object, bound - costs.least(object));
    System.arraycopy(rows.centre, 0, settled[depth], 0, padded.objects);
    for (int child = 0; child < children; child++) {
      long below = Math.max(inherited, childBound[depth][child]);
      if (below >= upperBound) {
        return;
      }
      record(step, object, childSlot[depth][child]);
      if (!postpones(step, below)) {
        rows.insert(object, childSlot[depth][child]);
        visit(below, step + 2, level);
        rows.removeLast();
        System.arraycopy(settled[depth], 0, rows.centre, 0, padded.objects);
      }
    }
  }

  /** Sorts the slots worth trying by their bounds, and returns their number. */
  private int listChildren(int object, long boundOfOthers) {
    int[] slots = childSlot[rows.count()];
    long[] bounds = childBound[rows.count()];
    int count = 0;
    for (int slot = 0; slot < rows.block.length; slot++) {
      if (rows.block[slot] != BlockOrders.NOWHERE
          && costs.of(object, slot) < upperBound - boundOfOthers) {
        long bound = boundOfOthers + costs.of(object, slot);
        int at = count++;
        for (; at > 0 && bounds[at - 1] > bound; at--) {
          bounds[at] = bounds[at - 1];
          slots[at] = slots[at - 1];
        }
        bounds[at] = bound;
        slots[at] = slot;
      }
    }
    return count;
  }
}
