package org.weberlayout.exchange.text;

import java.math.BigDecimal;
import java.util.List;

/** A statement that gives weights, kept in the form that its author chose. */
public sealed interface Flow {
  void addTo(Links links);

  /** Takes the weight of a pair. */
  interface Links {
    void add(String one, String other, BigDecimal weight);
  }

  /** One link. */
  record Pair(String from, String to, BigDecimal weight) implements Flow {
    @Override
    public void addTo(Links links) {
      links.add(from, to, weight);
    }
  }

  /** A product's routing, of two stops or more. */
  record Route(String name, BigDecimal quantity, List<String> stops) implements Flow {
    @Override
    public void addTo(Links links) {
      for (int stop = 1; stop < stops.size(); stop++) {
        if (!stops.get(stop - 1).equals(stops.get(stop))) {
          links.add(stops.get(stop - 1), stops.get(stop), quantity);
        }
      }
    }
  }

  /**
   * A from-to chart.
   *
   * @param symmetric each pair counts once, and its two cells are equal
   * @param cells by row and then by column; 0 on the diagonal
   */
  record Chart(boolean symmetric, List<String> rows, List<String> columns, BigDecimal[][] cells)
      implements Flow {
    @Override
    public void addTo(Links links) {
      int[] rowOfColumn = positions(columns, rows);
      int[] columnOfRow = positions(rows, columns);
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < columns.size(); column++) {
          int mirrorRow = rowOfColumn[column];
          boolean counted = symmetric && columnOfRow[row] >= 0 && mirrorRow >= 0 && mirrorRow < row;
          if (!counted && cells[row][column].signum() > 0) {
            links.add(rows.get(row), columns.get(column), cells[row][column]);
          }
        }
      }
    }

    /** For each name, its index among the others, or -1. */
    public static int[] positions(List<String> names, List<String> others) {
      return names.stream().mapToInt(others::indexOf).toArray();
    }
  }
}
