package org.weberlayout.exchange.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.Marks;

/** The rows or the columns of a chart, each by the cell of its label. */
final class ChartAxis {
  final boolean ofRows;
  List<Cell> labels = new ArrayList<>();

  /** The place of the one that is called a total, or -1. */
  int total = -1;

  private final ChartAxis across;
  private final Set<String> names = new HashSet<>();

  /** The rows, with their columns {@link #across}. */
  ChartAxis() {
    ofRows = true;
    across = new ChartAxis(this);
  }

  private ChartAxis(ChartAxis rows) {
    ofRows = false;
    across = rows;
  }

  void add(Cell label) {
    labels.add(label);
    names.add(label.folded());
  }

  int place(Cell label) {
    return ofRows ? label.row() : label.column();
  }

  ChartAxis across() {
    return across;
  }

  /** Where one of these meets one of those across. */
  Cell cell(Cell own, Cell other) {
    return ofRows
        ? own.sheet().cell(own.row(), other.column())
        : own.sheet().cell(other.row(), own.column());
  }

  /** Whether the label is also among those across. */
  boolean isPaired(Cell label) {
    return !Marks.isBlank(label) && across.names.contains(label.folded());
  }

  String noun() {
    return ofRows ? "row" : "column";
  }
}
