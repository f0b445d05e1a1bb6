package org.weberlayout.solver.singlerow.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.weberlayout.solver.search.TaskPool;
import org.weberlayout.solver.singlerow.model.CostedOrder;
import org.weberlayout.solver.singlerow.model.Order;
import org.weberlayout.solver.singlerow.relaxation.CompletionBounds;
import org.weberlayout.solver.singlerow.relaxation.Subsets;

/**
 * One sweep over ever larger sets that looks for a cost below a limit. Of each size it keeps only
 * the most promising labels, so it is exact if it never has to drop one.
 *
 * <p>A set's <i>part</i> is the exclusive or of its objects' codes. Each part is built from known
 * parts of the layer before, by one thread, so the outcome does not depend on the threads.
 */
final class BeamSearch {
  private static final int LABELS_PER_PART = 512;
  private static final int MOST_PARTS = 1 << 13;

  private final Subsets subsets;
  private final List<CompletionBounds> tables;
  private final long limit;
  private final int parts;
  private final int width;
  private final int[] code;

  /** By the number of objects, the part and the label. */
  private final long[][][] predecessors;

  private final AtomicLong bound;
  private final AtomicLong steps = new AtomicLong();
  private int labelsPerPart;
  private LabelLayer[] layer;

  /** Keeps about {@code width} labels for each number of objects. One or two tables guide it. */
  BeamSearch(Subsets subsets, List<CompletionBounds> tables, long limit, int width) {
    this.subsets = subsets;
    this.tables = tables;
    this.limit = limit;
    bound = new AtomicLong(limit);
    parts = Integer.highestOneBit(Math.max(1, Math.min(MOST_PARTS, width / LABELS_PER_PART)));
    this.width = width;
    labelsPerPart = width / parts;
    code = new int[subsets.bits];
    Random random = new Random(0);
    for (int bit = 0; bit < code.length; bit++) {
      code[bit] = 1L << bit < parts ? 1 << bit : random.nextInt(parts);
    }
    predecessors = new long[subsets.bits + 1][parts][];
    layer = new LabelLayer[parts];
    Arrays.fill(layer, new LabelLayer(0, 0));
    layer[0] = LabelLayer.ofNothing(subsets.row.spare);
  }

  /** The most memory that a beam takes for each label of its width. */
  static long bytesPerLabel(int objects) {
    return Long.BYTES * (objects + 2 * (LabelLayer.FIELDS + 3));
  }

  /** False if it was stopped, took more than so many steps, or would have had to drop a label. */
  boolean runExactly(TaskPool pool, long mostSteps) {
    labelsPerPart = Integer.MAX_VALUE;
    return run(pool, mostSteps);
  }

  /** False if it was stopped, or took more than so many steps. */
  boolean run(TaskPool pool, long mostSteps) {
    LabelExtension[] extensions = new LabelExtension[pool.threads];
    long lastSteps = 0;
    for (int count = 1; count <= subsets.bits; count++) {
      LabelLayer[] next = new LabelLayer[parts];
      long before = steps.get();
      AtomicLong labels = new AtomicLong();
      TaskPool.Task build =
          (thread, part) -> {
            if (extensions[thread] == null) {
              extensions[thread] = new LabelExtension(subsets, tables, limit);
            }
            long spent = steps.addAndGet(build(extensions[thread], part, next));
            return labels.addAndGet(next[part].predecessor.length) <= width && spent <= mostSteps;
          };
      if (!pool.forEach(parts, lastSteps / parts, build)) {
        // How far the layer got depends on the threads, so the one before stands in for it.
        steps.set(Math.min(before + lastSteps, mostSteps));
        return false;
      }
      lastSteps = steps.get() - before;
      layer = next;
      for (int part = 0; part < parts; part++) {
        predecessors[count][part] = layer[part].predecessor;
      }
    }
    return true;
  }

  long steps() {
    return steps.get();
  }

  /** After a whole run, no placement costs less than both this and the {@link #best}. */
  long bound() {
    return bound.get();
  }

  /** After a whole run; empty if it found nothing below the limit. */
  Optional<CostedOrder> best() {
    int part = 0;
    for (int each : code) {
      part ^= each;
    }
    long least = limit;
    int best = -1;
    for (int label = 0; label < layer[part].predecessor.length; label++) {
      long cost = LabelLayer.costAt(layer[part].fields, LabelLayer.FIELDS * label, Long.MAX_VALUE);
      if (cost < least) {
        least = cost;
        best = label;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(new CostedOrder(trace(part, best), least));
  }

  private long build(LabelExtension extension, int part, LabelLayer[] next) {
    long before = extension.steps();
    for (int bit = 0; bit < subsets.bits; bit++) {
      extension.extend(layer[part ^ code[bit]], bit);
    }
    next[part] = extension.pareto.toLayer(labelsPerPart);
    bound.accumulateAndGet(extension.pareto.leastDropped(), Math::min);
    return extension.steps() - before + 10L * subsets.bits;
  }

  private Order trace(int lastPart, int lastLabel) {
    Order order = new Order(new int[subsets.bits], new int[subsets.bits]);
    int part = lastPart;
    int label = lastLabel;
    for (int place = subsets.bits - 1; place >= 0; place--) {
      long predecessor = predecessors[place + 1][part][label];
      order.object()[place] = subsets.object[Predecessor.bit(predecessor)];
      order.block()[place] = Predecessor.block(predecessor);
      part ^= code[Predecessor.bit(predecessor)];
      label = Predecessor.parent(predecessor);
    }
    return order;
  }
}
