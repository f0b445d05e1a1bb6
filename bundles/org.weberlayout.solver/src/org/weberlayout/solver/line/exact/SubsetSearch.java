package org.weberlayout.solver.line.exact;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weberlayout.solver.line.row.Ledger;
import org.weberlayout.solver.line.row.Row;
import org.weberlayout.solver.search.Search;

/**
 * The exact search, by dynamic programming over the sets of objects at the left of the line.
 *
 * <p>It first fills the {@link RestTable}, in time n × 2^n and two bytes a set. Then each {@link
 * Pass} either finds the optimum or raises the bound to its limit, the last limit being the best
 * cost known. It steps back where time, iterations or memory would not suffice.
 */
public final class SubsetSearch {
  private static final int MOST_OBJECTS = 34;
  private static final double HEAP_SHARE = 0.75;
  private static final long RESERVED_BYTES = 16 << 20;
  private static final int[] PERCENT_OF_GAP = {50, 75, 100};
  private static final int MOST_OBJECTS_FOR_ONE_PASS = 12;

  private final Row row;
  private final Search search;
  private final Ledger ledger;

  public SubsetSearch(Row row, Search search, Ledger ledger) {
    this.row = row;
    this.search = search;
    this.ledger = ledger;
  }

  /** The work of the table, which is mostly the larger part. */
  public long tableSteps() {
    return (long) row.objects << Math.min(MOST_OBJECTS, row.objects) >> 1;
  }

  public boolean isWorthTrying() {
    return row.objects <= MOST_OBJECTS
        && sumsFitLongs()
        && tableSteps() <= ledger.stepsLeft()
        && RestTable.bytes(row.objects) <= freeBytes();
  }

  /** Tells the ledger what it finds and proves. */
  public void run() {
    try {
      Subsets subsets = new Subsets(row);
      Team team = new Team(search, subsets.pageSize);
      long spareBytes = freeBytes() - RestTable.bytes(row.objects);
      RestTable table = new RestTable(subsets, ceiling());
      if (allocate(table) && fill(table, subsets, team)) {
        prove(table, subsets, team, spareBytes);
      }
    } catch (OutOfMemoryError shared) {
      // Others in this JVM took the memory meanwhile; all of ours is free again here.
      search.note("The exact search stepped back for lack of memory.");
    }
  }

  private boolean allocate(RestTable table) {
    for (int shelf = 0; shelf < table.shelfCount() && !search.shouldStop(); shelf++) {
      table.allocate(shelf);
    }
    return !search.shouldStop();
  }

  private boolean fill(RestTable table, Subsets subsets, Team team) {
    IntPredicate[] fillers = new IntPredicate[team.threads];
    for (int count = subsets.highBits; count >= 0; count--) {
      boolean whole =
          team.forEach(
              subsets.level(count),
              thread -> {
                if (fillers[thread] == null) {
                  fillers[thread] = table.newFiller();
                }
                return fillers[thread];
              });
      if (!whole) {
        return false;
      }
    }
    ledger.spend(tableSteps());
    return true;
  }

  private void prove(RestTable table, Subsets subsets, Team team, long bytes) {
    long root = Math.min(ceiling(), table.rest(0, 0, 0, 0, 0));
    ledger.raiseBound(Math.min(root, ceiling()));
    for (int percent : PERCENT_OF_GAP) {
      if (percent < 100 && row.objects <= MOST_OBJECTS_FOR_ONE_PASS) {
        continue;
      }
      long limit = ceiling() - (ceiling() - root) / 100 * (100 - percent);
      Pass pass = new Pass(subsets, table, limit, ledger.iterationStepsLeft(), bytes);
      boolean whole = pass.run(team);
      ledger.spend(pass.steps());
      if (!whole) {
        return;
      }
      pass.optimum().ifPresent(ledger::offer);
      ledger.raiseBound(Math.min(limit, ceiling()));
      if (ledger.isOver()) {
        return;
      }
    }
  }

  private long ceiling() {
    return ledger.ceiling();
  }

  private boolean sumsFitLongs() {
    double weight = IntStream.range(0, row.objects).mapToDouble(each -> row.degree[each]).sum();
    return weight / 2 * row.roomBefore[row.blocks] <= 0x1.1p60;
  }

  private static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return (long) (HEAP_SHARE * free) - RESERVED_BYTES;
  }
}
