package org.weberlayout.solver.floor.position;

import java.util.Arrays;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;
import org.weberlayout.solver.floor.model.OverlapIndex;
import org.weberlayout.solver.search.MinHeap;

/**
 * Puts one object at its cheapest free spot among the things in an index.
 *
 * <p>It searches boxes of centres, the cheapest first. A box whose cheapest point is too near to
 * something is split into the parts on the four sides of that thing. The result is exact but for
 * {@code within}, whose diamond is replaced by a few boxes inside it. An instance serves one
 * thread.
 */
public final class SpotSearch {
  private static final int DIAMOND_STEPS = 4;

  /** The cost is not seen beside that of a link, and draws the object towards its target. */
  private static final double FAINT_PULL = 1e-9;

  private static final int STEPS_PER_BOX = 45;

  private final Floor floor;
  private final FloorLayout layout;
  private final OverlapIndex index;
  private final AxisCost inX;
  private final AxisCost inY;
  private final MinHeap queue = new MinHeap();

  /** For each box: left, bottom, right, top, and the object's half extent in x. */
  private long[] boxes = new long[320];

  private int size;
  private int object;
  private double limit;
  private double cost;
  private boolean keepsRules = true;
  private long steps;

  public SpotSearch(Floor floor, FloorLayout layout, OverlapIndex index) {
    this.floor = floor;
    this.layout = layout;
    this.index = index;
    inX = new AxisCost(floor.things + 1);
    inY = new AxisCost(floor.things + 1);
  }

  /** Whether spots must keep the problem's rules, as they must at first. */
  public void keepRules(boolean keep) {
    keepsRules = keep;
  }

  /**
   * Moves and turns an object that is not in the index to where its links to the things in it cost
   * least; without such links, as near as possible to where it is. False if no spot costs less than
   * the limit, and then the object is anywhere.
   */
  public boolean cheapest(int moved, double costLimit) {
    inX.clear();
    inY.clear();
    int[] partners = floor.links.partners[moved];
    for (int link = 0; link < partners.length; link++) {
      if (index.contains(partners[link])) {
        inX.add(layout.x[partners[link]], floor.links.partnerWeights[moved][link]);
        inY.add(layout.y[partners[link]], floor.links.partnerWeights[moved][link]);
      }
    }
    steps += 30L * partners.length;
    inX.add(layout.x[moved], FAINT_PULL);
    inY.add(layout.y[moved], FAINT_PULL);
    return search(moved, costLimit);
  }

  /** The same for the spot that is nearest to where the object is. */
  public boolean nearest(int moved) {
    inX.clear();
    inY.clear();
    inX.add(layout.x[moved], 1);
    inY.add(layout.y[moved], 1);
    return search(moved, Double.POSITIVE_INFINITY);
  }

  /** What the links cost at the last spot found. */
  public double cost() {
    return cost;
  }

  /** The work done so far, in steps of about a nanosecond. */
  public long steps() {
    return steps;
  }

  private boolean search(int moved, double costLimit) {
    object = moved;
    limit = costLimit;
    inX.finish();
    inY.finish();
    queue.clear();
    size = 0;
    addFrame();
    if (floor.turns[object]) {
      layout.turn(object);
      addFrame();
    }
    while (!queue.isEmpty()) {
      cost = Double.longBitsToDouble(queue.leastKey());
      int box = queue.poll();
      if (layout.halfX[object] != boxes[box + 4]) {
        layout.turn(object);
      }
      layout.x[object] = inX.best(boxes[box], boxes[box + 2]);
      layout.y[object] = inY.best(boxes[box + 1], boxes[box + 3]);
      steps += STEPS_PER_BOX + floor.things / 32;
      if (!splitAtRule(box) && !splitAtObstacle(box)) {
        return true;
      }
    }
    return false;
  }

  private void addFrame() {
    FloorBox centres = floor.frame[object].grown(-layout.halfX[object], -layout.halfY[object]);
    add(centres.left(), centres.bottom(), centres.right(), centres.top());
  }

  private boolean splitAtObstacle(int box) {
    long[] gaps = keepsRules ? floor.gap[object] : floor.gapWithoutRules[object];
    int obstacle = -1;
    long deepest = 0;
    for (int entry = index.near(object) - 1; entry >= 0; entry--) {
      int other = index.found[entry];
      long depth = gaps[other] - layout.gap(object, other);
      if (depth > deepest) {
        deepest = depth;
        obstacle = other;
      }
    }
    if (obstacle < 0) {
      return false;
    }
    long left = layout.low(0, obstacle) - layout.halfX[object] - gaps[obstacle];
    long right = layout.high(0, obstacle) + layout.halfX[object] + gaps[obstacle];
    long bottom = layout.low(1, obstacle) - layout.halfY[object] - gaps[obstacle];
    long top = layout.high(1, obstacle) + layout.halfY[object] + gaps[obstacle];
    long far = -Floor.NO_GAP;
    long step = floor.step;
    // Cutting across the longer side keeps the parts plump, and so few.
    if (boxes[box + 2] - boxes[box] >= boxes[box + 3] - boxes[box + 1]) {
      addPart(box, -far, -far, left, far);
      addPart(box, right, -far, far, far);
      addPart(box, left + step, -far, right - step, bottom);
      addPart(box, left + step, top, right - step, far);
    } else {
      addPart(box, -far, -far, far, bottom);
      addPart(box, -far, top, far, far);
      addPart(box, -far, bottom + step, left, top - step);
      addPart(box, right, bottom + step, far, top - step);
    }
    return true;
  }

  private boolean splitAtRule(int box) {
    if (keepsRules) {
      for (FloorRule rule : floor.rulesOf[object]) {
        steps += 4;
        if (index.contains(rule.other(object)) && rule.violation(layout) > 0) {
          split(box, rule);
          return true;
        }
      }
    }
    return false;
  }

  private void split(int box, FloorRule rule) {
    int other = rule.other(object);
    long x = layout.x[other];
    long y = layout.y[other];
    switch (rule.type()) {
      case BEFORE -> {
        long far = -Floor.NO_GAP;
        long apart = layout.halfX[object] + layout.halfX[other];
        boolean leads = rule.first() == object;
        addPart(box, leads ? -far : x + apart, -far, leads ? x - apart : far, far);
      }
      case BESIDE -> {
        for (int side = -1; side <= 1; side += 2) {
          long besideX = x + side * rule.contact(layout, 0);
          long besideY = y + side * rule.contact(layout, 1);
          addPart(box, besideX, y - rule.play(layout, 1), besideX, y + rule.play(layout, 1));
          addPart(box, x - rule.play(layout, 0), besideY, x + rule.play(layout, 0), besideY);
        }
      }
      case WITHIN -> {
        long inner = -floor.step;
        for (int stair = 0; stair <= DIAMOND_STEPS; stair++) {
          long outer = rule.distance() / floor.step * stair / DIAMOND_STEPS * floor.step;
          long height = rule.distance() - outer;
          addPart(box, x + inner + floor.step, y - height, x + outer, y + height);
          addPart(box, x - outer, y - height, x - Math.max(0, inner) - floor.step, y + height);
          inner = outer;
        }
      }
    }
  }

  private void addPart(int box, long left, long bottom, long right, long top) {
    add(
        Math.max(left, boxes[box]),
        Math.max(bottom, boxes[box + 1]),
        Math.min(right, boxes[box + 2]),
        Math.min(top, boxes[box + 3]));
  }

  private void add(long left, long bottom, long right, long top) {
    if (left > right || bottom > top) {
      return;
    }
    double least = inX.at(inX.best(left, right)) + inY.at(inY.best(bottom, top));
    if (least < limit) {
      if (size == boxes.length) {
        boxes = Arrays.copyOf(boxes, 2 * size);
      }
      queue.add(MinHeap.keyOf(least), size);
      boxes[size++] = left;
      boxes[size++] = bottom;
      boxes[size++] = right;
      boxes[size++] = top;
      boxes[size++] = layout.halfX[object];
    }
  }
}
