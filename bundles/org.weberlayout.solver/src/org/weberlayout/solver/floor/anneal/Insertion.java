package org.weberlayout.solver.floor.anneal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Placement;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorBox;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;
import org.weberlayout.solver.floor.model.OverlapIndex;
import org.weberlayout.solver.floor.position.SpotSearch;

/** Builds and repairs layouts by placing objects one by one. An instance serves one thread. */
final class Insertion {
  private static final int MOST_FROM_CORNER = 200;
  private static final int MOST_EVICTIONS = 8;

  private final Floor floor;
  private final FloorLayout layout;
  private final OverlapIndex index;
  private final SpotSearch spots;
  private final BooleanSupplier stop;
  private final List<Integer> largestFirst;

  Insertion(Floor floor, BooleanSupplier stop) {
    this.floor = floor;
    this.stop = stop;
    layout = floor.newLayout();
    index = new OverlapIndex(floor, layout);
    spots = new SpotSearch(floor, layout, index);
    largestFirst =
        IntStream.range(0, floor.objects)
            .boxed()
            .sorted(Comparator.comparingDouble(object -> -layout.area(object)))
            .toList();
  }

  /** All objects on top of each other, in the middle of their frames. */
  FloorLayout heap() {
    FloorLayout heap = floor.newLayout();
    for (int object = 0; object < floor.objects; object++) {
      for (int axis = 0; axis < 2; axis++) {
        heap.centre[axis][object] = middle(floor.frame[object], axis);
      }
    }
    return heap;
  }

  /** The same, but with the chains of {@code before} stretched over a bounded floor. */
  FloorLayout stretched() {
    FloorLayout spread = heap();
    if (floor.isOpen) {
      return spread;
    }
    long[][] limits = new long[2][];
    for (int side = 0; side < 2; side++) {
      layout.load(spread);
      for (int object = 0; object < floor.objects; object++) {
        FloorBox centres = floor.frame[object].grown(-layout.halfX[object], 0);
        layout.x[object] = side == 0 ? centres.left() : centres.right();
      }
      restoreOrder(side == 0 ? 1 : -1, thing -> true);
      limits[side] = layout.x.clone();
    }
    for (int object = 0; object < floor.objects; object++) {
      double before = limits[0][object] - floor.frame[object].left();
      double after = floor.frame[object].right() - limits[1][object];
      double share = before > 0 && after > 0 ? before / (before + after) : 0.5;
      long steps = (long) (share * (limits[1][object] - limits[0][object]) / floor.step);
      spread.x[object] = limits[0][object] + steps * floor.step;
    }
    return spread;
  }

  /**
   * Packs the objects from a corner, the largest first, without regard to their links. It is quick,
   * and does not stop.
   */
  Optional<FloorLayout> packed() {
    clear(heap());
    int previous = -1;
    for (int object : largestFirst) {
      if (!floor.isOpen) {
        layout.x[object] = floor.frame[object].left();
        layout.y[object] = floor.frame[object].bottom();
      }
      // Starting from the last object is much quicker than passing all that are placed.
      if (previous >= 0 && floor.objects > MOST_FROM_CORNER) {
        layout.x[object] = layout.x[previous];
        layout.y[object] = layout.y[previous];
      }
      if (!spots.nearest(object)) {
        return Optional.empty();
      }
      index.put(object);
      previous = object;
    }
    return Optional.of(layout.copy());
  }

  /** Keeps what is valid of a placement, and adds the other objects at their cheapest spots. */
  Optional<FloorLayout> completed(Placement start) {
    FloorLayout given = heap();
    boolean[] isGiven = new boolean[floor.objects];
    for (int object = 0; object < floor.objects; object++) {
      isGiven[object] = floor.read(start, object, given);
    }
    if (floor.floats) {
      floor
          .hullOf(start)
          .ifPresent(hull -> given.shift(floor.objects, -middle(hull, 0), -middle(hull, 1)));
    }
    return rebuild(given, object -> isGiven[object], false);
  }

  /** Moves the objects that overlap larger ones or break rules to their cheapest free spots. */
  Optional<FloorLayout> repaired(FloorLayout faulty) {
    return rebuild(faulty, object -> true, false);
  }

  /** The same, but an object for which no spot keeps the rules may break them. */
  Optional<FloorLayout> repairedButForRules(FloorLayout faulty) {
    return rebuild(faulty, object -> true, true);
  }

  /** The work done so far, in steps of about a nanosecond. */
  long steps() {
    return spots.steps();
  }

  private Optional<FloorLayout> rebuild(FloorLayout from, IntPredicate mayStay, boolean lenient) {
    clear(from);
    IntPredicate hasPlace = thing -> thing >= floor.objects || mayStay.test(thing);
    restoreOrder(1, hasPlace);
    restoreOrder(-1, hasPlace);
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int object : largestFirst) {
      if (mayStay.test(object) && index.isFree(object)) {
        index.put(object);
      } else {
        waiting.add(object);
      }
    }
    int evictions = lenient ? 0 : MOST_EVICTIONS + floor.objects / 2;
    while (!waiting.isEmpty()) {
      int object = waiting.poll();
      long x = layout.x[object];
      long y = layout.y[object];
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      if (place(object, lenient)) {
        index.put(object);
      } else {
        layout.x[object] = x;
        layout.y[object] = y;
        spots.keepRules(false);
        boolean fits = floor.hasRules && evictions-- > 0 && spots.nearest(object);
        spots.keepRules(true);
        if (!fits || !evictFor(object, waiting)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(layout.copy());
  }

  /**
   * Takes out the objects with which this one breaks a rule. False if a fixed thing is among them.
   */
  private boolean evictFor(int object, Deque<Integer> waiting) {
    IntStream tooNear =
        IntStream.range(0, floor.objects)
            .filter(other -> layout.gap(object, other) < floor.gap[object][other]);
    IntStream atFault =
        Arrays.stream(floor.rulesOf[object])
            .filter(rule -> rule.violation(layout) > 0)
            .mapToInt(rule -> rule.other(object));
    for (int other : IntStream.concat(tooNear, atFault).toArray()) {
      if (other < floor.objects && index.contains(other)) {
        index.remove(other);
        waiting.push(other);
      }
    }
    boolean isFree = index.isFree(object);
    index.put(object);
    return isFree;
  }

  /** Shifts objects right, as far as the wall, or left, until each {@code before} holds. */
  private void restoreOrder(int direction, IntPredicate hasPlace) {
    boolean moved = true;
    for (int pass = 0; pass < floor.objects && moved; pass++) {
      moved = false;
      for (FloorRule rule : floor.rules) {
        int pushed = direction > 0 ? rule.second() : rule.first();
        if (rule.type() == FloorRule.Type.BEFORE
            && pushed < floor.objects
            && hasPlace.test(rule.first())
            && hasPlace.test(rule.second())) {
          long former = layout.x[pushed];
          long rightmost = floor.frame[pushed].right() - layout.halfX[pushed];
          layout.x[pushed] = Math.min(rightmost, former + direction * rule.violation(layout));
          moved |= layout.x[pushed] != former;
        }
      }
    }
  }

  private boolean place(int object, boolean lenient) {
    boolean found = spots.cheapest(object, Double.POSITIVE_INFINITY);
    if (!found && lenient) {
      spots.keepRules(false);
      found = spots.cheapest(object, Double.POSITIVE_INFINITY);
      spots.keepRules(true);
    }
    return found;
  }

  private long middle(FloorBox box, int axis) {
    return (box.low(axis) + box.extent(axis) / 2) / floor.step * floor.step;
  }

  private void clear(FloorLayout from) {
    layout.load(from);
    IntStream.range(0, floor.objects).forEach(index::remove);
  }
}
