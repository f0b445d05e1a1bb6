package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_STATEMENT__COLUMNS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.syntax.Cells;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/** Finds and edits the cells of one {@code weights} statement. */
final class ChartEdits {
  private final ParsedStatement statement;
  private final String text;
  private final List<String> columns;
  private final Map<String, Integer> columnIndex = new HashMap<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** The name, the colon and the runs of numbers. Cells are found only when asked for. */
  private final class Row {
    private final List<Term> terms = new ArrayList<>();
    private List<Span> cells;

    List<Span> cells() {
      if (cells == null) {
        cells = new ArrayList<>();
        for (Term run : terms.subList(2, terms.size())) {
          cells.addAll(Cells.spans(text, run.span()));
        }
      }
      return cells;
    }

    int end() {
      return terms.get(terms.size() - 1).span().end();
    }
  }

  ChartEdits(ParsedStatement statement, String text) {
    this.statement = statement;
    this.text = text;
    columns = statement.words(CHART_STATEMENT__COLUMNS);
    for (int index = 0; index < columns.size(); index++) {
      columnIndex.putIfAbsent(columns.get(index), index);
    }
    Row row = null;
    for (Term term : statement.phrase().terms()) {
      if (term.feature() == CHART_ROW__NAME) {
        row = new Row();
        rows.putIfAbsent(term.name(), row);
      }
      if (row != null && !term.isKeyword("}")) {
        row.terms.add(term);
      }
    }
  }

  ParsedStatement statement() {
    return statement;
  }

  boolean isSymmetric() {
    return statement.has("symmetric");
  }

  /** The cell, and in a symmetric chart its mirror image, in the order of the text. */
  List<Span> cells(String from, String to) {
    Stream<Span> mirror = isSymmetric() ? cell(to, from).stream() : Stream.empty();
    return Stream.concat(cell(from, to).stream(), mirror)
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }

  /** Adds the row, the column or both that a missing cell needs, filled with zeros. */
  void addCell(String from, String to, BigDecimal weight, EditBuilder edits) {
    String value = Decimals.plain(weight);
    List<String> headings = new ArrayList<>(columns);
    if (!columnIndex.containsKey(to)) {
      headings.add(to);
      List<Term> terms = statement.phrase().all(CHART_STATEMENT__COLUMNS);
      edits.insert(terms.get(terms.size() - 1).span().end(), ", " + Names.spell(to));
      rows.forEach((name, row) -> edits.insert(row.end(), " " + (name.equals(from) ? value : "0")));
    }
    if (!rows.containsKey(from)) {
      String cells =
          headings.stream()
              .map(each -> each.equals(to) ? value : "0")
              .collect(Collectors.joining(" "));
      int end = statement.phrase().findKeyword("{").orElseThrow().span().end();
      for (Row row : rows.values()) {
        end = row.end();
      }
      edits.insertLine(end, "  " + Names.spell(from) + ": " + cells);
    }
  }

  /** Takes out the rows and the columns with these names. */
  void drop(Set<String> names, EditBuilder edits) {
    edits.cutItems(statement, CHART_STATEMENT__COLUMNS, names);
    for (Map.Entry<String, Row> row : rows.entrySet()) {
      if (names.contains(row.getKey())) {
        edits.cut(row.getValue().terms);
      } else {
        names.forEach(name -> cell(row.getKey(), name).ifPresent(edits::cut));
      }
    }
  }

  private Optional<Span> cell(String from, String to) {
    Row row = rows.get(from);
    Integer column = columnIndex.get(to);
    boolean exists = row != null && column != null && column < row.cells().size();
    return exists ? Optional.of(row.cells().get(column)) : Optional.empty();
  }
}
