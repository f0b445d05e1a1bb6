package org.weberlayout.solver.singlerow.exact;

import static org.weberlayout.solver.singlerow.exact.LabelLayer.COST;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.FIELDS;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.FIRST;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.LAST;
import static org.weberlayout.solver.singlerow.exact.LabelLayer.SLOPE;

import java.util.Arrays;

/** The labels of a {@link LabelLayer} while it is built: for each set, those not dominated. */
final class ParetoLabels {
  /** A label here has these after its {@link LabelLayer#FIELDS}. */
  static final int PREDECESSOR = FIELDS;

  /** No placement that grows from the label costs less. */
  static final int BOUND = FIELDS + 1;

  static final int STRIDE = FIELDS + 3;

  private static final int NEXT = FIELDS + 2;
  private static final int FIRST_CAPACITY = 64;
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final long grain;

  // An open hash table. No set is empty, so 0 marks a free slot.
  private long[] set = new long[2 * FIRST_CAPACITY];
  private long[] cut = new long[set.length];
  private int[] head = new int[set.length];
  private int sets;

  /** Linked lists of labels, each ended by 0. */
  private long[] pool = new long[FIRST_CAPACITY * STRIDE];

  private int used = STRIDE;
  private int labels;
  private long leastDropped;

  /** Only multiples of the grain are ever left empty. */
  ParetoLabels(long grain) {
    this.grain = grain;
  }

  /** Adds a label of {@link #STRIDE} longs, and returns how many it was compared with. */
  int add(long ofSet, long itsCut, long[] label) {
    int slot = claim(ofSet, itsCut);
    int compared = 0;
    int previous = 0;
    for (int at = head[slot]; at != 0; at = (int) pool[at + NEXT], compared++) {
      if (beats(pool, at, label, 0)) {
        return compared;
      }
      if (!beats(label, 0, pool, at)) {
        previous = at;
      } else {
        unlink(slot, previous, at);
      }
    }
    if (used == pool.length) {
      pool = Arrays.copyOf(pool, 2 * used);
    }
    System.arraycopy(label, 0, pool, used, STRIDE);
    pool[used + NEXT] = head[slot];
    head[slot] = used;
    used += STRIDE;
    labels++;
    return compared;
  }

  /** Empties this, and keeps so many labels at most: those with the least bounds. */
  LabelLayer toLayer(int most) {
    for (int slot = 0; slot < head.length; slot++) {
      keepEnvelope(slot);
    }
    int kept = Math.min(most, labels);
    int ties = 0;
    leastDropped = Long.MAX_VALUE;
    if (kept < labels) {
      long[] bounds = sortedBounds();
      leastDropped = bounds[kept];
      while (ties < kept && bounds[kept - 1 - ties] == leastDropped) {
        ties++;
      }
    }
    LabelLayer layer = new LabelLayer(Math.min(sets, kept), kept);
    int label = 0;
    int next = 0;
    for (int slot = 0; slot < set.length; slot++) {
      for (int at = head[slot]; at != 0; at = (int) pool[at + NEXT]) {
        if (pool[at + BOUND] < leastDropped || pool[at + BOUND] == leastDropped && ties-- > 0) {
          System.arraycopy(pool, at, layer.fields, FIELDS * label, FIELDS);
          layer.predecessor[label++] = pool[at + PREDECESSOR];
        }
      }
      if (label > layer.start[next]) {
        layer.set[next] = set[slot];
        layer.cut[next++] = cut[slot];
        layer.start[next] = label;
      }
    }
    Arrays.fill(layer.start, next, layer.start.length, label);
    clear();
    return layer;
  }

  /** The least bound among the labels that the last layer left out. */
  long leastDropped() {
    return leastDropped;
  }

  /** Costs are convex, so it is enough to look at both ends of the other. */
  private static boolean beats(long[] one, int at, long[] other, int otherAt) {
    long first = other[otherAt + FIRST];
    long last = other[otherAt + LAST];
    return one[at + FIRST] <= first
        && LabelLayer.costAt(one, at, first) <= other[otherAt + COST]
        && LabelLayer.costAt(one, at, last) <= LabelLayer.costAt(other, otherAt, last);
  }

  /** Cuts from each label the start that others beat, which removes those beaten only jointly. */
  private void keepEnvelope(int slot) {
    int previous = 0;
    for (int at = head[slot]; at != 0; at = (int) pool[at + NEXT]) {
      if (survivesTrimming(head[slot], at)) {
        previous = at;
      } else {
        unlink(slot, previous, at);
      }
    }
  }

  private boolean survivesTrimming(int list, int at) {
    int other = list;
    while (other != 0) {
      long first = pool[at + FIRST];
      if (other == at
          || pool[other + FIRST] > first
          || LabelLayer.costAt(pool, other, first) > pool[at + COST]) {
        other = (int) pool[other + NEXT];
      } else if (beats(pool, other, pool, at)) {
        return false;
      } else {
        long ahead = overtakes(at, other);
        pool[at + COST] = LabelLayer.costAt(pool, at, ahead);
        pool[at + FIRST] = ahead;
        other = list;
      }
    }
    return true;
  }

  /** The least slack used with which a label that starts behind the other is cheaper. */
  private long overtakes(int at, int other) {
    long from = pool[at + FIRST];
    long breakpoint = Math.max(from, Math.min(pool[at + LAST], pool[other + LAST]));
    long gain = pool[other + SLOPE] - pool[at + SLOPE];
    if (LabelLayer.costAt(pool, at, breakpoint) >= LabelLayer.costAt(pool, other, breakpoint)) {
      from = breakpoint;
      gain = -pool[at + SLOPE];
    }
    long behind = LabelLayer.costAt(pool, at, from) - LabelLayer.costAt(pool, other, from);
    return from + (behind / gain / grain + 1) * grain;
  }

  private void unlink(int slot, int previous, int at) {
    if (previous == 0) {
      head[slot] = (int) pool[at + NEXT];
    } else {
      pool[previous + NEXT] = pool[at + NEXT];
    }
    labels--;
  }

  private long[] sortedBounds() {
    long[] bounds = new long[labels];
    int label = 0;
    for (int first : head) {
      for (int at = first; at != 0; at = (int) pool[at + NEXT]) {
        bounds[label++] = pool[at + BOUND];
      }
    }
    Arrays.sort(bounds);
    return bounds;
  }

  private int claim(long ofSet, long itsCut) {
    if (2 * sets >= set.length) {
      grow();
    }
    int slot = slotOf(ofSet);
    if (set[slot] == 0) {
      set[slot] = ofSet;
      cut[slot] = itsCut;
      sets++;
    }
    return slot;
  }

  private int slotOf(long ofSet) {
    int mask = set.length - 1;
    int slot = (int) (ofSet * SCATTER >>> Long.numberOfLeadingZeros(mask));
    while (set[slot] != 0 && set[slot] != ofSet) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldSet = set;
    long[] oldCut = cut;
    int[] oldHead = head;
    set = new long[2 * oldSet.length];
    cut = new long[set.length];
    head = new int[set.length];
    for (int old = 0; old < oldSet.length; old++) {
      if (oldSet[old] != 0) {
        int slot = slotOf(oldSet[old]);
        set[slot] = oldSet[old];
        cut[slot] = oldCut[old];
        head[slot] = oldHead[old];
      }
    }
  }

  private void clear() {
    Arrays.fill(set, 0);
    Arrays.fill(head, 0);
    sets = 0;
    labels = 0;
    used = STRIDE;
  }
}
