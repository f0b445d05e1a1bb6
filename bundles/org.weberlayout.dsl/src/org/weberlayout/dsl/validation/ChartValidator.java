package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__CELLS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_STATEMENT__COLUMNS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.layout.ChartRow;
import org.weberlayout.dsl.layout.ChartStatement;
import org.weberlayout.dsl.syntax.Cells;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** One from-to chart: its headings, the length of its rows, its cells and its symmetry. */
final class ChartValidator {
  /** Charts repeat few values, and sharing them saves most of the memory. */
  private static final int MOST_SHARED_VALUES = 20_000;

  private final String text;
  private final ChartStatement chart;
  private final NameValidator names;
  private final NumberValidator numbers;
  private final Weights weights;
  private final Findings findings;
  private final List<String> columns;
  private final Map<String, Integer> columnIndex = new HashMap<>();
  private final Map<String, BigDecimal> sharedValues = new HashMap<>();

  /** The rows read so far. A cell that is at fault or in a faulty column is null. */
  private final Map<String, BigDecimal[]> rows = new HashMap<>();

  private final boolean[] soundColumns;
  private boolean hasMirroredFlow;
  private boolean hasUnequalPair;
  private boolean hintedFixedPair;

  ChartValidator(
      String text, ChartStatement chart, NameValidator names, Weights weights, Findings findings) {
    this.text = text;
    this.chart = chart;
    this.names = names;
    this.weights = weights;
    this.findings = findings;
    numbers = new NumberValidator(findings);
    columns = List.copyOf(chart.getColumns());
    soundColumns = new boolean[columns.size()];
  }

  void check() {
    for (int column = 0; column < columns.size(); column++) {
      checkColumn(column);
    }
    for (ChartRow row : chart.getRows()) {
      if (!findings.isFull()) {
        checkRow(row);
      }
    }
    if (!chart.isSymmetric() && hasMirroredFlow && !hasUnequalPair) {
      findings.hint(
          Code.MIRRORED_CHART,
          () -> Nodes.keyword(chart),
          "this chart mirrors itself, so each pair counts twice; to count each once, write"
              + " 'symmetric weights'");
    }
  }

  private void checkColumn(int column) {
    String name = columns.get(column);
    Supplier<Span> place = () -> Nodes.span(chart, CHART_STATEMENT__COLUMNS, column);
    if (columnIndex.putIfAbsent(name, column) != null) {
      findings.error(
          Code.DUPLICATE_NAME, place, "this chart already has a column " + Names.spell(name));
    } else {
      soundColumns[column] = names.checkLinkEnd(name, place);
    }
  }

  private void checkRow(ChartRow row) {
    String name = row.getName();
    Supplier<Span> place = () -> Nodes.span(row, CHART_ROW__NAME);
    if (rows.containsKey(name)) {
      findings.error(
          Code.DUPLICATE_NAME, place, "this chart already has a row " + Names.spell(name));
      return;
    }
    boolean known = names.checkLinkEnd(name, place);
    List<Span> cells = cells(row);
    if (known && cells.size() == columns.size()) {
      BigDecimal[] values = new BigDecimal[cells.size()];
      for (int column = 0; column < values.length; column++) {
        if (soundColumns[column] && !name.equals(columns.get(column))) {
          values[column] = checkCell(name, column, cells.get(column));
        }
      }
      rows.put(name, values);
    }
  }

  /** Reports a wrong count, and keeps at most one cell too many. */
  private List<Span> cells(ChartRow row) {
    List<Span> cells = new ArrayList<>();
    int[] count = {0};
    for (Span run : Nodes.spans(row, CHART_ROW__CELLS)) {
      Cells.forEach(
          text,
          run,
          cell -> {
            if (count[0]++ <= columns.size()) {
              cells.add(cell);
            }
          });
    }
    if (count[0] != columns.size()) {
      String message =
          "the row "
              + Names.spell(row.getName())
              + " has "
              + Words.count(count[0], "number")
              + ", but the chart has "
              + Words.count(columns.size(), "column");
      findings.error(
          Code.ROW_LENGTH,
          () ->
              count[0] > columns.size()
                  ? cells.get(columns.size())
                  : Nodes.span(row, CHART_ROW__NAME),
          message);
    }
    return cells;
  }

  private BigDecimal checkCell(String from, int column, Span cell) {
    BigDecimal value = value(cell);
    if (value == null) {
      return null;
    }
    String to = columns.get(column);
    BigDecimal mirrored = earlierCell(to, from);
    if (mirrored != null) {
      boolean equal = mirrored.compareTo(value) == 0;
      hasMirroredFlow |= equal && value.signum() > 0;
      hasUnequalPair |= !equal;
      if (chart.isSymmetric()) {
        if (!equal && !findings.isFull()) {
          findings.error(Code.ASYMMETRIC_CHART, () -> cell, difference(from, to, value, mirrored));
        }
        return value;
      }
    }
    if (!weights.add(from, to, value) && !hintedFixedPair) {
      hintedFixedPair = true;
      weights.hintFixedPair(from, to, () -> cell);
    }
    return value;
  }

  private BigDecimal value(Span cell) {
    String spelled = cell.in(text);
    BigDecimal value = sharedValues.get(spelled);
    if (value == null) {
      value = Literals.number(spelled);
      if (!numbers.checkWeight(value, "a weight", () -> cell)) {
        return null;
      }
      value = Decimals.canonical(value);
      if (sharedValues.size() < MOST_SHARED_VALUES) {
        sharedValues.put(spelled, value);
      }
    }
    return value;
  }

  private BigDecimal earlierCell(String from, String to) {
    BigDecimal[] row = rows.get(from);
    Integer column = row == null ? null : columnIndex.get(to);
    return column == null ? null : row[column];
  }

  private static String difference(String from, String to, BigDecimal value, BigDecimal mirrored) {
    return "the chart is symmetric, but "
        + flow(from, to, value)
        + " and "
        + flow(to, from, mirrored);
  }

  private static String flow(String from, String to, BigDecimal value) {
    return Names.spell(from) + " to " + Names.spell(to) + " is " + Decimals.plain(value);
  }
}
