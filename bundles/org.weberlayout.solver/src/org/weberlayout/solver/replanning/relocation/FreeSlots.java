package org.weberlayout.solver.replanning.relocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The slots that the things which stay leave to one object, as far as they are cheap enough. */
final class FreeSlots {
  /** With the least cost of the object's links to the things that stay. */
  record PricedSlot(int pose, CentreRange centres, double cost) {}

  private final RelocationModel model;
  private final Positions at;
  private final int object;
  private final WeightedDistance alongX;
  private final WeightedDistance alongY;
  private final List<CentreRange> holes = new ArrayList<>();
  private final List<PairConstraint> rules = new ArrayList<>();
  private final List<PricedSlot> found = new ArrayList<>();
  private double limit;
  private int pose = Positions.UNPLACED;

  FreeSlots(
      RelocationModel model,
      Positions at,
      int object,
      WeightedDistance alongX,
      WeightedDistance alongY) {
    this.model = model;
    this.at = at;
    this.object = object;
    this.alongX = alongX;
    this.alongY = alongY;
  }

  /**
   * Cheapest first.
   *
   * @param stays whether a thing is placed and stays there
   * @param rulesInPose the object's constraints with such things
   */
  List<PricedSlot> find(
      double costLimit, IntPredicate stays, IntFunction<List<PairConstraint>> rulesInPose) {
    limit = costLimit;
    for (Slot slot : model.slots(object)) {
      if (cost(slot.centres()) < limit) {
        if (slot.pose() != pose) {
          pose = slot.pose();
          collectHoles(stays);
          rules.clear();
          rules.addAll(rulesInPose.apply(pose));
        }
        split(slot.centres(), 0, 0);
      }
    }
    found.sort(Comparator.comparingDouble(PricedSlot::cost));
    return found;
  }

  private void collectHoles(IntPredicate stays) {
    holes.clear();
    for (int other = 0; other < model.objects; other++) {
      CentreRange hole =
          stays.test(other) ? model.tooNear(object, pose, other, at.pose(other)) : null;
      if (hole != null) {
        long x = at.x(other);
        long y = at.y(other);
        holes.add(
            new CentreRange(hole.left() + x, hole.right() + x, hole.bottom() + y, hole.top() + y));
      }
    }
  }

  /** The centres already avoid the holes, and keep the rules, before those numbers. */
  private void split(CentreRange centres, int firstHole, int firstRule) {
    double cost = centres.isEmpty() ? limit : cost(centres);
    if (cost >= limit) {
      return;
    }
    for (int hole = firstHole; hole < holes.size(); hole++) {
      if (centres.meetsInteriorOf(holes.get(hole))) {
        for (CentreRange side : holes.get(hole).outside()) {
          split(centres.cutTo(side, 0, 0), hole + 1, firstRule);
        }
        return;
      }
    }
    for (int index = firstRule; index < rules.size(); index++) {
      PairConstraint rule = rules.get(index);
      long x = at.x(rule.other());
      long y = at.y(rule.other());
      if (centres.distance(new CentreRange(x, x, y, y)) > rule.reach()) {
        return;
      }
      List<CentreRange> parts =
          rule.options().stream().map(option -> centres.cutTo(option, x, y)).toList();
      if (!parts.contains(centres)) {
        for (CentreRange part : parts) {
          split(part, holes.size(), index + 1);
        }
        return;
      }
    }
    found.add(new PricedSlot(pose, centres, cost));
  }

  private double cost(CentreRange centres) {
    return model.isMax()
        ? 0
        : alongX.leastWithin(centres.left(), centres.right())
            + alongY.leastWithin(centres.bottom(), centres.top());
  }
}
