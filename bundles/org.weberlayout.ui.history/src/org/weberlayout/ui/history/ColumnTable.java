package org.weberlayout.ui.history;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.weberlayout.history.Column;

/** A table of rows that sorts by the column whose header was clicked. */
final class ColumnTable<T> {
  private static final int COLUMN_PADDING = 12;

  private final Class<T> type;
  private final TableViewer viewer;
  private List<T> rows = List.of();
  private Comparator<T> order = (one, other) -> 0;

  ColumnTable(Composite parent, Class<T> type, List<Column<T>> columns) {
    this.type = type;
    viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    columns.forEach(this::addColumn);
  }

  TableViewer viewer() {
    return viewer;
  }

  List<T> selection() {
    return viewer.getStructuredSelection().stream().map(type::cast).toList();
  }

  void show(List<T> newRows) {
    rows = newRows;
    List<T> sorted = new ArrayList<>(rows);
    sorted.sort(order);
    viewer.setInput(sorted);
    for (TableColumn column : viewer.getTable().getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + COLUMN_PADDING);
    }
  }

  private void addColumn(Column<T> column) {
    TableViewerColumn shown =
        new TableViewerColumn(viewer, column.isNumber() ? SWT.RIGHT : SWT.LEFT);
    shown.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> column.text(type.cast(row))));
    shown.getColumn().setText(column.title());
    shown.getColumn().addListener(SWT.Selection, event -> sortBy(column, shown.getColumn()));
  }

  private void sortBy(Column<T> column, TableColumn header) {
    Table table = viewer.getTable();
    boolean descending = table.getSortColumn() == header && table.getSortDirection() == SWT.UP;
    table.setSortColumn(header);
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    Comparator<String> byText =
        column.isNumber()
            ? Comparator.comparing(
                text -> text.isEmpty() ? null : new BigDecimal(text),
                Comparator.nullsLast(BigDecimal::compareTo))
            : String.CASE_INSENSITIVE_ORDER;
    order = Comparator.comparing(column::text, descending ? byText.reversed() : byText);
    show(rows);
  }
}
