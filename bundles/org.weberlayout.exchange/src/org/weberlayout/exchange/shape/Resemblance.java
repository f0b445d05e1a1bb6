package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.Sheet;

/** Says of rows that make no table what was seen, what it most resembles, and what it lacks. */
final class Resemblance {
  private static final int TITLE_ROWS = 10;

  private Resemblance() {}

  static String of(Sheet sheet, Clues clues) {
    int header =
        IntStream.range(0, Math.min(TITLE_ROWS, sheet.rows()))
            .filter(row -> sheet.filled(row).size() > 1)
            .findFirst()
            .orElse(0);
    List<Cell> cells = sheet.filled(header);
    String seen =
        "row "
            + sheet.rowNumber(header)
            + " has "
            + Words.list(cells.stream().map(Cell::quoted).toList())
            + ", above "
            + Words.count(sheet.rows() - header - 1, "more row")
            + ". ";
    return seen + guess(cells, new TableColumns(Sample.from(sheet, header + 1, clues), header));
  }

  private static String guess(List<Cell> header, TableColumns columns) {
    Sample body = columns.body();
    List<Integer> numbers = columns.where(body::holdsNumbers);
    List<Integer> texts = columns.where(body::holdsText);
    if (header.size() == 1) {
      return "It resembles plain text, and lacks commas, semicolons, tabs or bars between cells";
    }
    if (columns.has(ColumnRole.FROM) != columns.has(ColumnRole.TO)) {
      return lacks(
          "a list of links", column(columns.has(ColumnRole.TO) ? ColumnRole.FROM : ColumnRole.TO));
    }
    if (columns.has(ColumnRole.X) || columns.has(ColumnRole.Y)) {
      return lacks(
          "a list of points",
          columns.has(ColumnRole.X, ColumnRole.Y)
              ? "a column \"name\" or \"demand\""
              : column(columns.has(ColumnRole.X) ? ColumnRole.Y : ColumnRole.X));
    }
    if (columns.has(ColumnRole.PRODUCT)
        || columns.has(ColumnRole.STEP)
        || columns.has(ColumnRole.ROUTE)) {
      return lacks(
          "a routing",
          columns.has(ColumnRole.PRODUCT)
              ? "the machines, in a column \"machine\" or \"route\", or in \"step 1\", \"step 2\" and so on"
              : column(ColumnRole.PRODUCT));
    }
    if (columns.has(ColumnRole.LENGTH)) {
      return lacks("a list of objects", column(ColumnRole.NAME));
    }
    if (header.stream().filter(body::isKnown).count() > 1
        || numbers.size() > 2
            && texts.size() <= 1
            && numbers.size() * 2 > body.end() - body.first()) {
      return lacks("a from-to chart", "the same names of objects above and beside its cells");
    }
    if (texts.size() > 1 && numbers.size() <= 1) {
      return lacks(
          "a list of links",
          "the columns \"from\" and \"to\", or the names of objects in two columns");
    }
    return lacks(
        "a list of objects",
        columns.hasName() ? column(ColumnRole.LENGTH) : "the columns \"name\" and \"length\"");
  }

  private static String lacks(String table, String missing) {
    return "It most resembles " + table + ", but lacks " + missing;
  }

  private static String column(ColumnRole role) {
    return "a column \"" + role.heading() + "\"";
  }
}
