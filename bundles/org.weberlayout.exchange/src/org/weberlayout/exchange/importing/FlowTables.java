package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Sheet;
import org.weberlayout.exchange.text.Flow;

/**
 * Reads the tables of flows and adds them up. Within one file, a further table is often worked out
 * from the others, or holds distances, so its numbers are looked at first.
 */
final class FlowTables {
  /** The triangle inequality says little of fewer things, and takes too long for more. */
  private static final int FEWEST_IN_METRIC = 4;

  private static final int MOST_IN_METRIC = 200;

  private static final int MOST_COMPARED_CELLS = 300_000;

  private final ProblemDraft draft;
  private final Map<FoundTable, List<Flow>> flows = new LinkedHashMap<>();
  private final Map<FoundTable, Map<Set<String>, BigDecimal>> sums = new HashMap<>();

  /** Of charts that mirror themselves, which matters only if they are kept. */
  private final Map<FoundTable, ImportException> doubts = new HashMap<>();

  FlowTables(ProblemDraft draft) {
    this.draft = draft;
  }

  void read(List<FoundTable> tables) throws ImportException {
    for (FoundTable table : tables) {
      try {
        flows.put(table, read(table, draft.options.counting()));
      } catch (ImportException doubt) {
        if (tables.size() == 1
            || draft.options.counting().isPresent()
            || !doubt.settledBy().equals(Optional.of(ImportSetting.CHART))) {
          throw doubt;
        }
        doubts.put(table, doubt);
        flows.put(table, read(table, Optional.of(Counting.SYMMETRIC)));
      }
    }
    List<FoundTable> suspects = new ArrayList<>(tables);
    Collections.reverse(suspects);
    suspects.sort(
        Comparator.comparing((FoundTable table) -> !doubts.containsKey(table))
            .thenComparing(FoundTable::kind));
    for (FoundTable table : suspects) {
      if (!originals(table).isEmpty()) {
        flows.remove(table);
        draft.account.leaveOut(
            table,
            "they give the same weights as "
                + Words.list(originals(table).stream().map(FoundTable::place).toList()));
      }
    }
    for (FoundTable table : flows.keySet()) {
      requireFlows(table);
    }
    flows.values().forEach(draft.flows::addAll);
    accountForSum();
  }

  private List<Flow> read(FoundTable table, Optional<Counting> counting) throws ImportException {
    if (table.first() == table.end()) {
      draft.account.warn(table.place(), "the table has no rows");
    }
    return switch (table.kind()) {
      case CHART -> new ChartReader(draft, table).read(counting);
      case LINKS -> new LinkReader(draft, table).read();
      case ROUTES -> new RouteReader(draft, table).routes();
      default -> new RouteReader(draft, table).operations();
    };
  }

  /** The other tables of its file. Those of an export are known to add up. */
  private List<FoundTable> beside(FoundTable table) {
    return flows.keySet().stream()
        .filter(
            other ->
                !draft.siteStated
                    && other != table
                    && other.sheet().file().equals(table.sheet().file()))
        .toList();
  }

  /**
   * The table with the same weights, or those that add up to them; none if these weights are new.
   */
  private List<FoundTable> originals(FoundTable table) {
    List<FoundTable> others = beside(table);
    if (others.isEmpty() || sumsOf(table).isEmpty()) {
      return List.of();
    }
    Map<Set<String>, BigDecimal> together = new HashMap<>();
    others.forEach(
        other ->
            sumsOf(other)
                .forEach((pair, weight) -> together.merge(pair, weight, FlowTables::plus)));
    return together.equals(sumsOf(table))
        ? others
        : others.stream().filter(other -> sumsOf(other).equals(sumsOf(table))).limit(1).toList();
  }

  /** Empty for a table that is too large to compare. */
  private Map<Set<String>, BigDecimal> sumsOf(FoundTable table) {
    if (table.sheet().cells() > MOST_COMPARED_CELLS) {
      return Map.of();
    }
    return sums.computeIfAbsent(
        table,
        unused -> {
          Map<Set<String>, BigDecimal> weights = new HashMap<>();
          flows
              .get(table)
              .forEach(
                  flow ->
                      flow.addTo(
                          (one, other, weight) -> {
                            if (weight.signum() > 0) {
                              weights.merge(
                                  Set.of(one, other), Decimals.canonical(weight), FlowTables::plus);
                            }
                          }));
          return weights;
        });
  }

  private static BigDecimal plus(BigDecimal one, BigDecimal other) {
    return Decimals.canonical(one.add(other));
  }

  private void requireFlows(FoundTable table) throws ImportException {
    if (table.kind() == TableKind.CHART
        && (table.caption().meaning() == null || table.caption().meaning() == ColumnRole.FROM)
        && !beside(table).isEmpty()
        && isMetric(sumsOf(table))
        && !isRated(table)) {
      Cell corner = table.sheet().cell(table.top(), Math.max(0, table.column(ColumnRole.NAME)));
      String address =
          (table.sheet().separator() == Sheet.NO_SEPARATOR ? table.sheet().title() + "!" : "")
              + corner.address();
      throw new ImportException(
          corner.place(),
          "nothing says what this chart holds, and its numbers look like distances; it may be "
              + CellText.quote(address + "=distance")
              + " or "
              + CellText.quote(address + "=weight"),
          ImportSetting.COLUMN);
    }
    if (doubts.containsKey(table)) {
      throw doubts.get(table);
    }
  }

  /** Whether every pair has a number, and no way is shorter by a third thing. */
  private static boolean isMetric(Map<Set<String>, BigDecimal> weights) {
    List<String> names = weights.keySet().stream().flatMap(Set::stream).distinct().toList();
    int size = names.size();
    if (size < FEWEST_IN_METRIC
        || size > MOST_IN_METRIC
        || weights.size() < size * (size - 1) / 2) {
      return false;
    }
    double[][] length = new double[size][size];
    for (int one = 0; one < size; one++) {
      for (int other = 0; other < one; other++) {
        length[one][other] = weights.get(Set.of(names.get(one), names.get(other))).doubleValue();
        length[other][one] = length[one][other];
      }
    }
    // Distances are rounded, so a detour may seem a little shorter.
    return IntStream.range(0, size * size * size)
        .allMatch(
            index -> {
              int from = index / size / size;
              int by = index / size % size;
              int to = index % size;
              return 0.95 * length[from][to] <= length[from][by] + length[by][to];
            });
  }

  private boolean isRated(FoundTable table) {
    return table.has(ColumnRole.RATING)
        || table.kind() == TableKind.CHART && ChartFrame.isRated(table);
  }

  private void accountForSum() {
    if (flows.size() < 2) {
      return;
    }
    String places = Words.list(flows.keySet().stream().map(FoundTable::place).toList());
    if (flows.keySet().stream().map(this::isRated).distinct().count() > 1) {
      draft.account.warn(
          places, "ratings and flows were added up, though they have different scales");
    } else if (flows.keySet().stream().anyMatch(table -> !beside(table).isEmpty())) {
      draft.account.warn(places, "the weights of these tables were added up", ImportSetting.SHEET);
    } else {
      draft.account.note("The weights of the " + flows.size() + " tables of flows add up.");
    }
  }
}
