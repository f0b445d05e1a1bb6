package org.weberlayout.solver.line.exact;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.weberlayout.solver.line.row.Order;
import org.weberlayout.solver.line.row.Solution;

/** One sweep over the sets, which finds the optimum if it costs less than a limit. */
final class Pass {
  private final Subsets subsets;
  private final RestTable table;
  private final long limit;
  private final long mostSteps;
  private final long mostBytes;

  /** By their high bits; null where no label survived. */
  private final Labels[] pages;

  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();
  private long stepsOfWholeLevels;

  Pass(Subsets subsets, RestTable table, long limit, long mostSteps, long mostBytes) {
    this.subsets = subsets;
    this.table = table;
    this.limit = limit;
    this.mostSteps = mostSteps;
    this.mostBytes = mostBytes;
    pages = new Labels[1 << subsets.highBits];
  }

  /** False if it was stopped, or ran out of steps or memory. */
  boolean run(Team team) {
    Labeller[] labellers = new Labeller[team.threads];
    int[] level = {0};
    int[] previous = {};
    for (int count = 0; count <= subsets.highBits; count++) {
      boolean whole =
          team.forEach(
              level,
              thread -> {
                if (labellers[thread] == null) {
                  labellers[thread] = new Labeller(subsets, table, limit);
                }
                return high -> label(labellers[thread], high);
              });
      if (!whole) {
        return false;
      }
      stepsOfWholeLevels = steps.get();
      release(previous);
      previous = level;
      level = successors(level);
    }
    return true;
  }

  /** The same however the threads ran. */
  long steps() {
    return stepsOfWholeLevels;
  }

  /** The optimum after a whole run; empty if nothing costs less than the limit. */
  Optional<Solution> optimum() {
    Labels top = pages[pages.length - 1];
    long least = limit;
    int best = -1;
    for (int label = 0; top != null && label < top.count; label++) {
      int at = Front.FIELDS * label;
      long slid = top.fields[at + Front.LAST] - top.fields[at + Front.FIRST];
      long cost = top.fields[at + Front.COST] + top.fields[at + Front.SLOPE] * slid;
      if (top.low[label] == subsets.pageSize - 1 && cost < least) {
        least = cost;
        best = label;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(new Solution(trace(best), least));
  }

  private boolean label(Labeller labeller, int high) {
    Labels labels = labeller.label(high, pages);
    if (labels.count > 0) {
      long perLabel = Labels.BYTES_OF_FIELDS + Labels.BYTES_OF_TRAIL;
      if (bytes.addAndGet(Labels.BYTES_OF_PAGE + perLabel * labels.count) > mostBytes) {
        return false;
      }
      pages[high] = labels.trimmedCopy();
    }
    return steps.addAndGet(labeller.steps()) <= mostSteps;
  }

  private void release(int[] level) {
    for (int high : level) {
      if (pages[high] != null) {
        bytes.addAndGet(-(long) Labels.BYTES_OF_FIELDS * pages[high].count);
        pages[high].keepOnlyTrails();
      }
    }
  }

  private int[] successors(int[] level) {
    BitSet reached = new BitSet();
    for (int high : level) {
      for (int bit = 0; pages[high] != null && bit < subsets.highBits; bit++) {
        if ((high >> bit & 1) == 0) {
          reached.set(high | 1 << bit);
        }
      }
    }
    return reached.stream().toArray();
  }

  private Order trace(int last) {
    Order order = new Order(new int[subsets.bits], new int[subsets.bits]);
    int high = pages.length - 1;
    int label = last;
    for (int place = subsets.bits - 1; place >= 0; place--) {
      Labels labels = pages[high];
      int bit = labels.bit(label);
      order.object()[place] = subsets.object[bit];
      order.block()[place] = labels.block(label);
      label = labels.parent(label);
      high ^= bit < subsets.lowBits ? 0 : 1 << (bit - subsets.lowBits);
    }
    return order;
  }
}
