package org.weberlayout.solver.singlerow.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.search.TaskPool;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.singlerow.model.OrderRules;
import org.weberlayout.solver.singlerow.model.RowIncumbent;
import org.weberlayout.solver.singlerow.model.SingleRow;
import org.weberlayout.solver.singlerow.relaxation.CompletionBounds;
import org.weberlayout.solver.singlerow.relaxation.Subsets;
import org.weberlayout.solver.singlerow.relaxation.TableBuilder;
import org.weberlayout.solver.singlerow.relaxation.TableDimensions;

/**
 * The exact search, by dynamic programming over the sets of objects at the left of the line.
 *
 * <p>Each round builds a finer {@link CompletionBounds} and spends about as much again on a {@link
 * BeamSearch} that the last two tables guide. Tables count their aggregated objects and do not in
 * turn, since the two sorts are weak in different places. Once no finer table fits the time or the
 * heap, the beams widen instead. Every round raises the bound; the first beam that drops nothing
 * ends the proof.
 */
public final class SubsetSearch {
  private static final int MOST_OBJECTS = 50;
  private static final int MOST_INTERVALS = 256;

  /** The first table has at most 2 to the power of this, plus so much for each object, nodes. */
  private static final double FIRST_BITS = 7.5;

  private static final double FIRST_BITS_PER_OBJECT = 0.38;
  private static final int GROWTH = 4;
  private static final int NARROWEST = 64;
  private static final int WIDEST = 1 << 28;

  /** A beam may take this many times the work of its table, but few need their whole width. */
  private static final int BEAM_FACTOR = 10;

  /** A narrow beam goes first, since a lower cost lets the wide one drop much more. */
  private static final int NARROW_BEAM_DIVISOR = 130;

  /** What a label of a beam's width costs, for each pair of objects. */
  private static final int STEPS_PER_LABEL_AND_PAIR = 80;

  /** Of the free heap; the collector needs room, and others may share the heap. */
  private static final double HEAP_SHARE = 0.6;

  private static final long RESERVED_BYTES = 16 << 20;
  private static final long LEAST_BYTES = 2 << 20;

  /** A step begins only if it should take no more than this share of what is left. */
  private static final double TIME_SHARE = 0.6;

  private final SingleRow row;
  private final Search search;
  private final RowIncumbent incumbent;
  private final WorkBudget budget;
  private final Subsets subsets;
  private final long bytes;

  /** The latest first. */
  private final List<CompletionBounds> tables = new ArrayList<>();

  private Optional<TableDimensions> next;
  private long nodes;
  private boolean counted;
  private long width;
  private boolean lackedMemory;

  private SubsetSearch(SingleRow row, OrderRules rules, Search search, RowIncumbent incumbent) {
    this.row = row;
    this.search = search;
    this.incumbent = incumbent;
    budget = incumbent.budget;
    subsets = new Subsets(row, rules);
    bytes = Math.max(LEAST_BYTES, (long) (HEAP_SHARE * Heap.freeBytes()) - RESERVED_BYTES);
    counted = isDense(row);
    nodes = (long) StrictMath.pow(2, FIRST_BITS + FIRST_BITS_PER_OBJECT * row.objects);
    next = TableDimensions.finest(subsets, counted, nodes, this::canAfford);
  }

  /** Empty if the row is beyond any exact search. */
  public static Optional<SubsetSearch> of(SingleRow row, Search search, RowIncumbent incumbent) {
    return of(row, OrderRules.NONE, search, incumbent);
  }

  /** It keeps to the orders that the rules allow, as what the incumbent is offered must. */
  public static Optional<SubsetSearch> of(
      SingleRow row, OrderRules rules, Search search, RowIncumbent incumbent) {
    boolean sumsFitLongs = (double) row.totalWeight() * row.roomBefore[row.blocks] <= 0x1.2p60;
    return row.objects <= MOST_OBJECTS
            && row.anchorCosts.end.length <= MOST_INTERVALS
            && sumsFitLongs
        ? Optional.of(new SubsetSearch(row, rules, search, incumbent))
        : Optional.empty();
  }

  /** About the work of the next round; 0 if it has stepped back. */
  public long nextSteps() {
    if (next.isPresent()) {
      return 2 * next.get().steps();
    }
    return !tables.isEmpty() && canAfford(width) ? beamSteps(width) : 0;
  }

  /** Does one round, and tells the incumbent what it finds and proves. */
  public void advance() {
    try {
      if (next.isPresent()) {
        refine(next.get());
      } else {
        sweep(width, false);
        width *= GROWTH;
      }
    } catch (OutOfMemoryError shared) {
      // Others in this JVM took the memory meanwhile.
      lackedMemory = true;
      release();
    }
  }

  /** Steps back for good, and frees the tables. */
  public void release() {
    if (lackedMemory && !incumbent.isProven()) {
      search.note("The exact search stepped back for lack of memory.");
    }
    next = Optional.empty();
    tables.clear();
  }

  /** Whether most pairs are linked. A cut then depends above all on its number of objects. */
  private static boolean isDense(SingleRow row) {
    long linked =
        Arrays.stream(row.weight)
            .flatMapToLong(Arrays::stream)
            .filter(weight -> weight > 0)
            .count();
    return 2 * linked > (long) row.objects * row.objects;
  }

  private void refine(TableDimensions dimensions) {
    next = Optional.empty();
    tables.subList(Math.min(1, tables.size()), tables.size()).clear();
    Optional<CompletionBounds> table =
        TableBuilder.build(dimensions, incumbent.upperBound(), pool());
    if (table.isEmpty()) {
      return;
    }
    tables.add(0, table.get());
    budget.spend(dimensions.steps());
    incumbent.raiseBound(Math.min(incumbent.upperBound(), table.get().bound()));
    long wide = Math.max(NARROWEST, BEAM_FACTOR * dimensions.steps() / beamSteps(1));
    sweep(Math.max(1, wide / NARROW_BEAM_DIVISOR), false);
    sweep(wide, true);
    width = wide / GROWTH;
    if (!incumbent.isOver()) {
      counted = !counted;
      nodes = Math.min(nodes * GROWTH, bytes);
      next =
          TableDimensions.finest(subsets, counted, nodes, this::canAfford)
              .filter(finer -> finer.nodes() > dimensions.nodes());
    }
  }

  private boolean canAfford(TableDimensions dimensions) {
    long kept = tables.isEmpty() ? 0 : tables.get(0).bytes();
    boolean hasTime = dimensions.steps() <= TIME_SHARE * incumbent.stepsLeft();
    boolean hasMemory = kept + dimensions.bytes() <= bytes;
    lackedMemory |= hasTime && !hasMemory;
    return hasTime && hasMemory;
  }

  private boolean canAfford(long labels) {
    long free = bytes;
    for (CompletionBounds table : tables) {
      free -= table.bytes();
    }
    return labels <= Math.min(WIDEST, free / BeamSearch.bytesPerLabel(row.objects))
        && beamSteps(labels) / BEAM_FACTOR <= incumbent.stepsLeft();
  }

  private void sweep(long wanted, boolean exactly) {
    long labels = wanted;
    while (labels > 1 && !canAfford(labels)) {
      labels /= 2;
    }
    if (!incumbent.isOver()) {
      BeamSearch beam = new BeamSearch(subsets, tables, incumbent.upperBound(), (int) labels);
      long steps = budget.countedStepsLeft();
      boolean whole = exactly ? beam.runExactly(pool(), steps) : beam.run(pool(), steps);
      budget.spend(beam.steps());
      if (whole) {
        beam.best().ifPresent(incumbent::offer);
        incumbent.raiseBound(Math.min(incumbent.upperBound(), beam.bound()));
      }
    }
  }

  private TaskPool pool() {
    return budget.pool(budget.threads());
  }

  private long beamSteps(long labels) {
    return labels * STEPS_PER_LABEL_AND_PAIR * row.objects * row.objects / 2;
  }
}
