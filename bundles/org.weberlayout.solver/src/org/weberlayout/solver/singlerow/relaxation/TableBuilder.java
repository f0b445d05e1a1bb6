package org.weberlayout.solver.singlerow.relaxation;

import java.util.Optional;
import org.weberlayout.solver.search.TaskPool;

/**
 * Makes a {@link CompletionBounds} on all threads: first the census, then the pages from full to
 * empty.
 */
public final class TableBuilder {
  /** Neighbouring pages share cache lines, so one thread fills them. */
  private static final int MOST_GROUP_BITS = 4;

  private static final int LEAST_GROUPS_BITS = 8;

  private final TableDimensions design;
  private final TaskPool pool;
  private final IntWeights weights;
  private final LeastCuts crossings;

  private TableBuilder(TableDimensions design, TaskPool pool) {
    this.design = design;
    this.pool = pool;
    weights = new IntWeights(design.subsets);
    crossings = new LeastCuts(design, weights.droppedBits);
  }

  /** Empty if the search stopped. Only costs below the ceiling are told apart. */
  public static Optional<CompletionBounds> build(
      TableDimensions design, long ceiling, TaskPool pool) {
    TableBuilder builder = new TableBuilder(design, pool);
    CompletionBounds table = new CompletionBounds(design, ceiling);
    return builder.takeCensus() && builder.fill(table) ? Optional.of(table) : Optional.empty();
  }

  private boolean takeCensus() {
    CutEnumerator.Tables tables = CutEnumerator.Tables.of(design, weights);
    int kinds = design.kinds.count;
    return pool.forEach(
        kinds,
        design.censusSteps() / kinds,
        (thread, kind) ->
            new CutEnumerator(design, tables, crossings, pool::shouldStop).take(kind));
  }

  private boolean fill(CompletionBounds table) {
    boolean whole =
        pool.forEach(
            table.shelfCount(),
            design.bytes() / table.shelfCount(),
            (thread, shelf) -> {
              table.allocate(shelf);
              return true;
            });
    StateTransition[][] arcs = design.kinds.arcs();
    int groupBits = Math.max(0, Math.min(MOST_GROUP_BITS, design.pageBits - LEAST_GROUPS_BITS));
    int highBits = design.pageBits - groupBits;
    for (int count = highBits; count >= 0 && whole; count--) {
      int[] groups = Bits.choose(highBits, count);
      whole =
          pool.forEach(
              groups.length,
              design.fillSteps() >> highBits,
              (thread, index) -> {
                BackwardRecursion filler = new BackwardRecursion(table, crossings, arcs);
                for (int low = (1 << groupBits) - 1; low >= 0; low--) {
                  filler.fill(groups[index] << groupBits | low);
                }
                return true;
              });
    }
    return whole;
  }
}
