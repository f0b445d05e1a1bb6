package org.weberlayout.exchange.sheet;

import java.util.Locale;

/** Bounds what one import holds in memory, over all of its files. */
public final class CellBudget {
  static final int CELLS = 10_000_000;
  static final int ROWS = 2_200_000;
  static final int CHARACTERS = 40_000_000;
  static final int COLUMNS = 16_384;
  static final int CELL_CHARACTERS = 32_767;

  private long cells;
  private long rows;
  private long characters;

  /** Counts a row, and tells which limit it passes, if any. */
  String spend(int rowCells, long rowCharacters) {
    rows++;
    cells += rowCells;
    characters += rowCharacters;
    if (rowCells > COLUMNS) {
      return over(COLUMNS, "columns");
    }
    if (rows > ROWS) {
      return over(ROWS, "rows");
    }
    if (cells > CELLS) {
      return over(CELLS, "cells");
    }
    return characters > CHARACTERS ? over(CHARACTERS, "characters") : null;
  }

  public static String over(long limit, String what) {
    return String.format(Locale.ROOT, "over the limit of %,d %s", limit, what);
  }
}
