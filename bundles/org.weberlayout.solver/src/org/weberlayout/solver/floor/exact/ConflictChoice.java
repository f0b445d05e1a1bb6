package org.weberlayout.solver.floor.exact;

import org.weberlayout.solver.floor.exact.Decision.Subject;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;

/** Picks what to branch on: the fault of a node's centres that seems dearest to mend. */
final class ConflictChoice {
  /** A fixed thing or a rule gives no ground, so the object bears all of the cost. */
  private static final double UNYIELDING = 2;

  /** An open angle doubles the children, and it pays to finish the objects already begun. */
  private static final double OPEN_ANGLE = 0.45;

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
        double own = data.importance[object];
        double importance = moves ? Math.min(own, data.importance[other]) : UNYIELDING * own;
        double score = importance * Math.sqrt(Math.min(inX, inY));
        score *= (node.undecided & 1L << object) != 0 ? OPEN_ANGLE : 1;
        score *= moves && (node.undecided & 1L << other) != 0 ? OPEN_ANGLE : 1;
        consider(score, object, other, -1);
      }
    }
  }

  private void scoreRule(TreeNode node, int number) {
    FloorRule rule = floor.rules[number];
    if (rule.type() == FloorRule.Type.BESIDE && !node.besideDecided[number]) {
      long violation = rule.violation(node.layout);
      if (violation > 0) {
        double importance = UNYIELDING * data.importance[rule.first()];
        consider(
            importance * Math.sqrt(violation + floor.meanSide),
            rule.first(),
            rule.second(),
            number);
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
