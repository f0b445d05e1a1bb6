package org.weberlayout.solver.singlerow.relaxation;

import java.util.Optional;
import org.weberlayout.solver.search.TaskPool;

/**
 * Computes {@link CompletionBounds} on all threads: first the least cuts, then the recursion from
 * the full set down to the empty one.
 */
public final class TableBuilder {
  /** Neighbouring explicit sets share cache lines, so one thread fills them. */
  private static final int MOST_GROUP_BITS = 4;

  private static final int LEAST_GROUPS_BITS = 8;

  private final TableDimensions dimensions;
  private final TaskPool pool;
  private final IntWeights weights;
  private final LeastCuts crossings;

  private TableBuilder(TableDimensions dimensions, TaskPool pool) {
    this.dimensions = dimensions;
    this.pool = pool;
    weights = new IntWeights(dimensions.subsets);
    crossings = new LeastCuts(dimensions, weights.droppedBits);
  }

  /** Empty if the search stopped. Only costs below the upper bound are told apart. */
  public static Optional<CompletionBounds> build(
      TableDimensions dimensions, long upperBound, TaskPool pool) {
    TableBuilder builder = new TableBuilder(dimensions, pool);
    CompletionBounds table = new CompletionBounds(dimensions, upperBound);
    return builder.enumerateCuts() && builder.fill(table) ? Optional.of(table) : Optional.empty();
  }

  private boolean enumerateCuts() {
    CutEnumerator.Tables tables = CutEnumerator.Tables.of(dimensions, weights);
    int classes = dimensions.classes.count;
    return pool.forEach(
        classes,
        dimensions.enumerationSteps() / classes,
        (thread, subsetClass) ->
            new CutEnumerator(dimensions, tables, crossings, pool::shouldStop).take(subsetClass));
  }

  private boolean fill(CompletionBounds table) {
    boolean whole =
        pool.forEach(
            table.chunkCount(),
            dimensions.bytes() / table.chunkCount(),
            (thread, chunk) -> {
              table.allocate(chunk);
              return true;
            });
    StateTransition[][] arcs = dimensions.classes.arcs();
    int groupBits =
        Math.max(0, Math.min(MOST_GROUP_BITS, dimensions.explicitSetBits - LEAST_GROUPS_BITS));
    int highBits = dimensions.explicitSetBits - groupBits;
    for (int count = highBits; count >= 0 && whole; count--) {
      int[] groups = Bits.choose(highBits, count);
      whole =
          pool.forEach(
              groups.length,
              dimensions.fillSteps() >> highBits,
              (thread, index) -> {
                BackwardRecursion recursion = new BackwardRecursion(table, crossings, arcs);
                for (int low = (1 << groupBits) - 1; low >= 0; low--) {
                  recursion.fill(groups[index] << groupBits | low);
                }
                return true;
              });
    }
    return whole;
  }
}
