package org.weberlayout.solver.line.table;

import java.util.Optional;
import org.weberlayout.solver.search.Team;

/**
 * Makes a {@link RestTable} on all threads: first the census, then the pages from full to empty.
 */
public final class TableBuilder {
  /** Neighbouring pages share cache lines, so one thread fills them. */
  private static final int MOST_GROUP_BITS = 4;

  private static final int LEAST_GROUPS_BITS = 8;

  private final Design design;
  private final Team team;
  private final SmallWeights weights;
  private final Crossings crossings;

  private TableBuilder(Design design, Team team) {
    this.design = design;
    this.team = team;
    weights = new SmallWeights(design.subsets);
    crossings = new Crossings(design, weights.droppedBits);
  }

  /** Empty if the search stopped. Only costs below the ceiling are told apart. */
  public static Optional<RestTable> build(Design design, long ceiling, Team team) {
    TableBuilder builder = new TableBuilder(design, team);
    RestTable table = new RestTable(design, ceiling);
    return builder.takeCensus() && builder.fill(table) ? Optional.of(table) : Optional.empty();
  }

  private boolean takeCensus() {
    Census.Tables tables = Census.Tables.of(design, weights);
    int kinds = design.kinds.count;
    return team.forEach(
        kinds,
        design.censusSteps() / kinds,
        (thread, kind) -> new Census(design, tables, crossings, team::shouldStop).take(kind));
  }

  private boolean fill(RestTable table) {
    boolean whole =
        team.forEach(
            table.shelfCount(),
            design.bytes() / table.shelfCount(),
            (thread, shelf) -> {
              table.allocate(shelf);
              return true;
            });
    Arc[][] arcs = design.kinds.arcs();
    int groupBits = Math.max(0, Math.min(MOST_GROUP_BITS, design.pageBits - LEAST_GROUPS_BITS));
    int highBits = design.pageBits - groupBits;
    for (int count = highBits; count >= 0 && whole; count--) {
      int[] groups = Bits.choose(highBits, count);
      whole =
          team.forEach(
              groups.length,
              design.fillSteps() >> highBits,
              (thread, index) -> {
                Filler filler = new Filler(table, crossings, arcs);
                for (int low = (1 << groupBits) - 1; low >= 0; low--) {
                  filler.fill(groups[index] << groupBits | low);
                }
                return true;
              });
    }
    return whole;
  }
}
