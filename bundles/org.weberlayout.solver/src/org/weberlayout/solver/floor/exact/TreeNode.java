package org.weberlayout.solver.floor.exact;

import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;
import org.weberlayout.solver.floor.position.CentreProgram;
import org.weberlayout.solver.floor.position.FreeCentres;

/**
 * The layouts that follow some decisions, and their linear relaxation. An object whose angle is
 * open counts as the square of its shorter side. A worker reuses one instance for each depth.
 */
final class TreeNode {
  private static final double ROUNDING_ERROR = 1e-12;

  final CentreProgram program;

  /** The objects' half extents as far as they are decided, and the last centres written. */
  final FloorLayout layout;

  /** By object: the later objects with which its side is decided, as bits. */
  final long[] apart;

  /** By rule. */
  final boolean[] besideDecided;

  /** The objects whose angle is open, as bits. */
  long undecided;

  /** The last decision; null at the root. */
  Decision path;

  private final TreeData data;
  private final Floor floor;

  /** By object: the least that its links to fixed things cost in its range. */
  private final double[] anchorCost;

  private int symmetries;

  TreeNode(TreeData data) {
    this.data = data;
    floor = data.floor;
    program = data.emptyProgram.sibling();
    layout = floor.newLayout();
    apart = new long[floor.objects];
    besideDecided = new boolean[floor.rules.length];
    anchorCost = new double[floor.objects];
  }

  /** Makes a new node the root. False if it holds no layout. */
  boolean becomeRoot() {
    symmetries = data.symmetries;
    for (int object = 0; object < floor.objects; object++) {
      if (floor.turns[object]) {
        undecided |= 1L << object;
        layout.halfX[object] = data.unturned.shortHalf(object);
        layout.halfY[object] = data.unturned.shortHalf(object);
      }
    }
    if (floor.floats) {
      program.requireRange(0, 0, 0, 0);
      program.requireRange(1, 0, 0, 0);
    }
    for (int object = 0; object < floor.objects; object++) {
      if (!resize(object, Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  void load(TreeNode source) {
    program.load(source.program);
    System.arraycopy(source.layout.halfX, 0, layout.halfX, 0, floor.objects);
    System.arraycopy(source.layout.halfY, 0, layout.halfY, 0, floor.objects);
    System.arraycopy(source.apart, 0, apart, 0, floor.objects);
    System.arraycopy(source.anchorCost, 0, anchorCost, 0, floor.objects);
    System.arraycopy(source.besideDecided, 0, besideDecided, 0, besideDecided.length);
    undecided = source.undecided;
    symmetries = source.symmetries;
    path = source.path;
  }

  /** Whether the decision only leads to mirror images of what another choice leads to. */
  boolean isMirrorImage(Decision decision) {
    if (decision.subject() == Decision.Subject.TURN) {
      return decision.choice() == 1 && (symmetries & TreeData.TRANSPOSE) != 0;
    }
    return !decision.isFirstLower() && (symmetries & TreeData.MIRROR_X << decision.axis()) != 0
        || decision.axis() == 1 && (symmetries & TreeData.TRANSPOSE) != 0;
  }

  /** False if no layout below the cutoff is left. The angles of its things must be decided. */
  boolean apply(Decision decision, double cutoff) {
    path = decision;
    symmetries &= ~TreeData.TRANSPOSE;
    int first = decision.first();
    if (decision.subject() == Decision.Subject.TURN) {
      undecided &= ~(1L << first);
      layout.halfX[first] = data.unturned.half[decision.choice()][first];
      layout.halfY[first] = data.unturned.half[1 - decision.choice()][first];
      return resize(first, cutoff);
    }
    symmetries &= ~(TreeData.MIRROR_X << decision.axis());
    if (decision.subject() == Decision.Subject.BESIDE) {
      FloorRule rule = floor.rules[first];
      besideDecided[first] = true;
      int lower = decision.isFirstLower() ? rule.first() : rule.second();
      program.requireBeside(rule, decision.axis(), lower, layout);
      return true;
    }
    separate(decision);
    return decision.second() < floor.objects || narrow(first, cutoff);
  }

  /** No layout of the node costs less. */
  double bound() {
    return Math.max(program.bound(), boundWith(0, anchorCost[0]));
  }

  /** Above and below leave out what left and right cover, so that few layouts are met twice. */
  private void separate(Decision decision) {
    int first = decision.first();
    int second = decision.second();
    int axis = decision.axis();
    long gap = floor.gap[first][second];
    int lower = decision.isFirstLower() ? first : second;
    long least = layout.half[axis][first] + layout.half[axis][second] + gap;
    program.requireDifference(axis, lower, first + second - lower, least);
    if (axis == 1) {
      long clear = layout.halfX[first] + layout.halfX[second] + gap;
      program.requireNear(0, first, second, floor.hasWholeOptimum ? clear - 1 : clear);
    }
    if (second < floor.objects) {
      apart[first] |= 1L << second;
    }
  }

  /** Draws what follows from the object's half extents. */
  private boolean resize(int object, double cutoff) {
    for (FloorRule rule : floor.rulesOf[object]) {
      if (rule.type() == FloorRule.Type.BEFORE) {
        long least = layout.halfX[rule.first()] + layout.halfX[rule.second()];
        program.requireDifference(0, rule.first(), rule.second(), least);
      }
    }
    for (int link : data.links[object]) {
      int first = floor.links.first[link];
      int second = floor.links.second[link];
      long inX = layout.halfX[first] + layout.halfX[second];
      long inY = layout.halfY[first] + layout.halfY[second];
      program.raiseLeastLength(link, Math.min(inX, inY) + floor.gap[first][second]);
    }
    return narrow(object, cutoff);
  }

  /** Shrinks the object's range to the hull of its free centres in it that are cheap enough. */
  private boolean narrow(int object, double cutoff) {
    FloorBox range =
        new FloorBox(
            program.low(0, object),
            program.low(1, object),
            program.high(0, object),
            program.high(1, object));
    boolean isOpen = (undecided & 1L << object) != 0;
    boolean turned = layout.halfX[object] != data.unturned.halfX[object];
    FloorBox hull = null;
    double least = Double.POSITIVE_INFINITY;
    for (FreeCentres free : data.freeCentres[object]) {
      if (isOpen || free.turned() == turned) {
        FloorBox part = free.box().intersection(range);
        if (!part.isEmpty() && boundWith(object, free.anchorCost()) < cutoff) {
          hull = hull == null ? part : hull.hull(part);
          least = Math.min(least, free.anchorCost());
        }
      }
    }
    if (hull == null) {
      return false;
    }
    anchorCost[object] = least;
    program.requireRange(0, object, hull.left(), hull.right());
    program.requireRange(1, object, hull.bottom(), hull.top());
    return true;
  }

  /** Each object at its own best, and the links between them as short as can be. */
  private double boundWith(int object, double cost) {
    double total = data.leastBetweenObjects + cost;
    for (int other = 0; other < anchorCost.length; other++) {
      total += other == object ? 0 : anchorCost[other];
    }
    return (floor.links.isMax ? cost : total) * (1 - ROUNDING_ERROR);
  }
}
