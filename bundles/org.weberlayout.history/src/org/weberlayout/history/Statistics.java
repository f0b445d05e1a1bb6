package org.weberlayout.history;

import java.util.List;
import org.weberlayout.core.report.Table;

/** Runs and their comparison as tables for a spreadsheet. */
public final class Statistics {
  private Statistics() {}

  public static List<Table> tables(List<Run> runs) {
    return List.of(
        table("Runs", RunColumns.RUNS_IN_FULL, runs),
        table("Methods", RunColumns.SUMMARIES, MethodSummary.compare(runs)));
  }

  private static <T> Table table(String title, List<Column<T>> columns, List<T> rows) {
    return new Table(
        title,
        columns.stream().map(Column::title).toList(),
        rows.stream()
            .map(row -> columns.stream().map(column -> column.value().apply(row)).toList())
            .toList());
  }
}
