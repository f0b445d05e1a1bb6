package org.weberlayout.solver.floor.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;
import org.weberlayout.solver.floor.model.OverlapIndex;
import org.weberlayout.solver.search.Indices;
import org.weberlayout.solver.search.SplitMix;

/**
 * The Metropolis moves on a {@link PenalisedLayout}: an object slides, turns, jumps beside another
 * or changes places with one. A moved object is pushed clear of its worst overlap where that pays,
 * so objects come to touch exactly, whatever the decimals of their sizes.
 */
final class OverlapChain {
  private static final int SIMILAR_SIZES = 6;
  private static final int TRIES_OF_EACH_KIND = 2;

  /** The mean length of a slide, in mean sides. */
  private static final double MEAN_SLIDE = 0.25;

  /** One slide in so many is as many times longer, which lets a crowd spread into empty room. */
  private static final int LONG_SLIDE = 12;

  private final Floor floor;
  private final PenalisedLayout state;
  private final FloorLayout layout;
  private final FloorLayout saved;
  private final OverlapIndex index;
  private final SplitMix random;
  private final FloorBox[] room;
  private final int[] bySize;
  private final int[] sizeRank;

  /** By object: its penalty after its last visit. */
  private final double[] lastPenalty;

  private double temperature;

  /** The link cost and the penalty of the object whose turn it is. */
  private double links;

  private double penalty;

  OverlapChain(Floor floor, PenalisedLayout state, SplitMix random) {
    this.floor = floor;
    this.state = state;
    this.random = random;
    layout = state.layout;
    saved = layout.copy();
    index = state.index;
    room = Arrays.stream(floor.frame).map(floor.workspace::intersection).toArray(FloorBox[]::new);
    bySize =
        Indices.ascending(IntStream.range(0, floor.objects).mapToDouble(layout::area).toArray());
    sizeRank = new int[floor.objects];
    lastPenalty = new double[floor.objects];
    IntStream.range(0, floor.objects).forEach(rank -> sizeRank[bySize[rank]] = rank);
  }

  /** Tries a few moves of each kind on the object. */
  void visit(int object, double heat) {
    temperature = heat;
    index.remove(object);
    saved.load(layout, object);
    links = state.linkCost(object);
    penalty = state.penalty(object);
    for (int count = 0; count < TRIES_OF_EACH_KIND; count++) {
      slide(object);
      judge(object);
      if (floor.turns[object] && random.below(3) == 0) {
        turnInPlace(object);
      } else {
        jump(object);
      }
      judge(object);
      exchange(object, random.below(5) < 2 ? ofSimilarSize(object) : neighbour(object));
    }
    shove(object);
    for (FloorRule rule : floor.rulesOf[object]) {
      if (rule.type() == FloorRule.Type.BESIDE) {
        slideTogether(object, rule.other(object));
      }
    }
    index.put(object);
    lastPenalty[object] = penalty;
    state.steps += 150;
  }

  /** Slides the object together with the one that is most in its way. */
  private void shove(int object) {
    slide(object);
    confine(object);
    long dx = layout.x[object] - saved.x[object];
    long dy = layout.y[object] - saved.y[object];
    state.penalty(object);
    int other = state.worstOverlap;
    layout.load(saved, object);
    if (other >= 0 && other < floor.objects) {
      double others = lift(object, other);
      layout.x[object] += dx;
      layout.y[object] += dy;
      layout.x[other] += dx;
      layout.y[other] += dy;
      judge(object, other, others);
    }
  }

  private void slide(int object) {
    int axis = random.below(2);
    if (penalty > 0
        && floor.rulesOf[object].length > 0
        && random.flip()
        && mendRule(object, axis)) {
      return;
    }
    int[] partners = floor.links.partners[object];
    if (partners.length > 0 && random.below(8) == 0) {
      layout.centre[axis][object] = layout.centre[axis][partners[random.below(partners.length)]];
    } else {
      layout.centre[axis][object] += stride();
    }
  }

  /**
   * Moves the object by what one of its rules lacks, along the axis if it may. False if all hold.
   */
  private boolean mendRule(int object, int axis) {
    FloorRule[] rules = floor.rulesOf[object];
    int start = random.below(rules.length);
    for (int count = 0; count < rules.length; count++) {
      FloorRule rule = rules[(start + count) % rules.length];
      long lack = rule.violation(layout);
      state.steps += 4;
      if (lack > 0) {
        if (rule.type() == FloorRule.Type.BEFORE) {
          layout.x[object] += rule.first() == object ? -lack : lack;
        } else {
          long offset = layout.offset(axis, object, rule.other(object));
          layout.centre[axis][object] += Math.max(-lack, Math.min(lack, offset));
        }
        return true;
      }
    }
    return false;
  }

  /** A multiple of two steps, which keeps edges in line with other edges. */
  private long stride() {
    double mean = random.below(LONG_SLIDE) == 0 ? LONG_SLIDE * MEAN_SLIDE : MEAN_SLIDE;
    double length = random.exponential() * mean * floor.meanSide;
    long stride = (1 + (long) (length / (2 * floor.step))) * 2 * floor.step;
    return random.flip() ? stride : -stride;
  }

  private void turnInPlace(int object) {
    layout.turn(object);
    alignWith(object, object, 0);
    alignWith(object, object, 1);
  }

  /** To a side of a partner, or of a neighbour of a partner or of itself. */
  private void jump(int object) {
    int[] partners = floor.links.partners[object];
    FloorRule[] rules = floor.rulesOf[object];
    int choice = random.below(partners.length + rules.length + 1);
    int host = random.below(floor.objects);
    if (choice < partners.length) {
      host = partners[choice];
    } else if (choice < partners.length + rules.length) {
      host = rules[choice - partners.length].other(object);
    }
    if (random.flip()) {
      host = thingNear(random.flip() && host < floor.objects ? host : object);
    }
    if (host != object) {
      saved.load(layout, host);
      if (floor.turns[object] && random.flip()) {
        layout.turn(object);
      }
      int axis = random.below(2);
      long apart =
          layout.half[axis][object]
              + layout.half[axis][host]
              + Math.max(0, floor.gap[object][host]);
      layout.centre[axis][object] = layout.centre[axis][host] + (random.flip() ? apart : -apart);
      alignWith(object, host, 1 - axis);
    }
  }

  /** Lines up the low edges, the high edges or the centres of the object and of a saved thing. */
  private void alignWith(int object, int thing, int axis) {
    long play = saved.half[axis][thing] - layout.half[axis][object];
    layout.centre[axis][object] = saved.centre[axis][thing] + (random.below(3) - 1) * play;
  }

  private int thingNear(int object) {
    int count = index.near(object, (long) (floor.meanSide / 2));
    state.steps += 25 + floor.things / 48;
    return count == 0 ? object : index.found[random.below(count)];
  }

  private int neighbour(int object) {
    int[] partners = floor.links.partners[object];
    int centre =
        partners.length > 0 && random.below(4) == 0
            ? partners[random.below(partners.length)]
            : object;
    return thingNear(centre < floor.objects ? centre : object);
  }

  private int ofSimilarSize(int object) {
    int reach = 1 + random.below(Math.max(SIMILAR_SIZES, bySize.length / 8));
    int rank = sizeRank[object] + (random.flip() ? reach : -reach);
    return rank < 0 || rank >= bySize.length ? object : bySize[rank];
  }

  private void exchange(int object, int other) {
    if (other == object || other >= floor.objects) {
      return;
    }
    double others = lift(object, other);
    takePlace(object, other);
    takePlace(other, object);
    judge(object, other, others);
  }

  private void takePlace(int object, int former) {
    boolean isUpright = layout.halfY[object] > layout.halfX[object];
    boolean differs = isUpright != saved.halfY[former] > saved.halfX[former];
    if (floor.turns[object] && differs != (random.below(8) == 0)) {
      layout.turn(object);
    }
    alignWith(object, former, 0);
    alignWith(object, former, 1);
  }

  private void slideTogether(int object, int other) {
    if (other < floor.objects) {
      double others = lift(object, other);
      if (random.flip()) {
        slide(object);
      } else {
        jump(object);
      }
      layout.x[other] += layout.x[object] - saved.x[object];
      layout.y[other] += layout.y[object] - saved.y[object];
      judge(object, other, others);
    }
  }

  /** Takes a second object out of the index, and returns its link cost. */
  private double lift(int object, int other) {
    index.remove(other);
    saved.load(layout, other);
    return state.linkCost(other);
  }

  /** Keeps or undoes the move of one object. */
  private void judge(int object) {
    confine(object);
    double allowed = links + penalty + temperature * random.exponential();
    double newLinks = state.linkCost(object);
    if (newLinks < allowed) {
      double newPenalty = state.penalty(object);
      if (newLinks + newPenalty >= allowed && pushClear(object)) {
        newLinks = state.linkCost(object);
        newPenalty = newLinks < allowed ? state.penalty(object) : 0;
      }
      if (newLinks + newPenalty < allowed) {
        links = newLinks;
        penalty = newPenalty;
        saved.load(layout, object);
        return;
      }
    }
    layout.load(saved, object);
  }

  /** Keeps or undoes the move of two objects, given the second one's former link cost. */
  private void judge(int object, int other, double otherLinks) {
    confine(object);
    confine(other);
    double rise = linkRise(object, other, otherLinks);
    double allowed = penalty + temperature * random.exponential();
    // Most moves fail by their links alone, and an old figure for the penalty is enough to see
    // that.
    if (rise < allowed + lastPenalty[other]
        && fitsWithin(object, other, otherLinks, rise, allowed + savedPenalty(other))) {
      index.put(other);
      saved.load(layout, object);
      links = state.linkCost(object);
      penalty = state.penalty(object);
    } else {
      layout.load(saved, object);
      layout.load(saved, other);
      index.restore(other);
    }
  }

  /** Whether the rise and the new penalties stay below the allowed sum, after a push if need be. */
  private boolean fitsWithin(
      int object, int other, double otherLinks, double rise, double allowed) {
    if (rise >= allowed) {
      return false;
    }
    double first = state.penalty(object);
    boolean pushed = rise + first > allowed / 2 && pushClear(object);
    first = pushed ? state.penalty(object) : first;
    if (rise + first >= allowed) {
      return false;
    }
    double second = state.penalty(other);
    if (rise + first + second > allowed && pushClear(other)) {
      pushed = true;
      second = state.penalty(other);
    }
    double sum = first + second + state.pairPenalty(object, other);
    return rise + sum < allowed && (!pushed || linkRise(object, other, otherLinks) + sum < allowed);
  }

  private double savedPenalty(int object) {
    exchangeWithSaved(object);
    double former = state.penalty(object);
    exchangeWithSaved(object);
    return former;
  }

  /** The link between the two is in both their costs, and must count once. */
  private double linkRise(int object, int other, double otherLinks) {
    double rise = state.linkCost(object) - links + state.linkCost(other) - otherLinks;
    return rise
        - state.linkCost(object, other, layout.distance(object, other))
        + state.linkCost(object, other, saved.distance(object, other));
  }

  private void exchangeWithSaved(int object) {
    for (int axis = 0; axis < 2; axis++) {
      long centre = layout.centre[axis][object];
      layout.centre[axis][object] = saved.centre[axis][object];
      saved.centre[axis][object] = centre;
    }
    if (layout.halfX[object] != saved.halfX[object]) {
      layout.turn(object);
      saved.turn(object);
    }
  }

  /** Moves the object just clear of its worst overlap, the shorter way. False if it has none. */
  private boolean pushClear(int object) {
    int other = state.worstOverlap;
    if (other < 0) {
      return false;
    }
    int axis = layout.gap(0, object, other) > layout.gap(1, object, other) ? 0 : 1;
    long depth = floor.gap[object][other] - layout.gap(axis, object, other);
    layout.centre[axis][object] += layout.offset(axis, other, object) < 0 ? -depth : depth;
    confine(object);
    return true;
  }

  private void confine(int object) {
    FloorBox box = room[object];
    if (floor.turns[object]
        && (2 * layout.halfX[object] > box.extent(0) || 2 * layout.halfY[object] > box.extent(1))) {
      layout.turn(object);
    }
    long width = layout.halfX[object];
    long height = layout.halfY[object];
    layout.x[object] =
        Math.max(box.left() + width, Math.min(box.right() - width, layout.x[object]));
    layout.y[object] =
        Math.max(box.bottom() + height, Math.min(box.top() - height, layout.y[object]));
  }
}
