package org.weberlayout.solver.floor.exact;

import org.weberlayout.solver.floor.exact.Decision.Subject;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/** Picks what to branch on: the fault of a node's centres that seems dearest to mend. */
final class ConflictChoice {
  private final double obstacleFactor = 2;
  private final double mode = -4;
  private final double fresh = 0.4;

  private final double dp = 0.5;
  private final TreeData data;
  private final Floor floor;

  private double bestScore;
  private int bestFirst;
  private int bestSecond;
  private int bestRule;

  ConflictChoice(TreeData data) {
    this.data = data;
    floor = data.floor;
  }

  /** With the choice that is nearest to the centres; null if they have no fault to branch on. */
  Decision choose(TreeNode node) {
    bestScore = 0;
    bestRule = -1;
    for (int object = 0; object < floor.objects; object++) {
      scoreOverlaps(node, object);
    }
    for (int rule = 0; rule < floor.rules.length; rule++) {
      scoreRule(node, rule);
    }
    if (bestScore == 0) {
      return node.undecided == 0 ? null : turn(node, Long.numberOfTrailingZeros(node.undecided));
    }
    if ((node.undecided & 1L << bestFirst) != 0) {
      return turn(node, bestFirst);
    }
    if (bestSecond < floor.objects && (node.undecided & 1L << bestSecond) != 0) {
      return turn(node, bestSecond);
    }
    FloorLayout layout = node.layout;
    int axis = layout.gap(0, bestFirst, bestSecond) >= layout.gap(1, bestFirst, bestSecond) ? 0 : 1;
    int side = 2 * axis + (layout.offset(axis, bestFirst, bestSecond) >= 0 ? 0 : 1);
    return bestRule < 0
        ? new Decision(node.path, Subject.APART, bestFirst, bestSecond, side)
        : new Decision(node.path, Subject.BESIDE, bestRule, 0, side);
  }

  private static Decision turn(TreeNode node, int object) {
    return new Decision(node.path, Subject.TURN, object, 0, 0);
  }

  private void scoreOverlaps(TreeNode node, int object) {
    FloorLayout layout = node.layout;
    long[] gaps = floor.gap[object];
    for (int other = object + 1; other < floor.things; other++) {
      long inX = gaps[other] - layout.gap(0, object, other);
      long inY = gaps[other] - layout.gap(1, object, other);
      boolean moves = other < floor.objects;
      if (Math.min(inX, inY) > 0 && !(moves && (node.apart[object] & 1L << other) != 0)) {
        double a = data.importance[object];
        double b = moves ? data.importance[other] : 0;
        double importance =
            !moves
                ? obstacleFactor * a
                : Math.pow((Math.pow(a, mode) + Math.pow(b, mode)) / 2, 1 / mode);
        double depth = Math.pow(Math.min(inX, inY), dp);
        depth *= (node.undecided & 1L << object) != 0 ? fresh : 1;
        depth *= moves && (node.undecided & 1L << other) != 0 ? fresh : 1;
        consider(importance * depth, object, other, -1);
      }
    }
  }

  private void scoreRule(TreeNode node, int number) {
    FloorRule rule = floor.rules[number];
    if (rule.type() == FloorRule.Type.BESIDE && !node.besideDecided[number]) {
      long violation = rule.violation(node.layout);
      if (violation > 0) {
        double importance = obstacleFactor * data.importance[rule.first()];
        consider(importance * (violation + floor.meanSide), rule.first(), rule.second(), number);
      }
    }
  }

  private void consider(double score, int first, int second, int rule) {
    if (score > bestScore) {
      bestScore = score;
      bestFirst = first;
      bestSecond = second;
      bestRule = rule;
    }
  }
}
