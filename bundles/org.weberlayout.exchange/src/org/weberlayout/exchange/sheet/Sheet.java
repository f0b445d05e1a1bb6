package org.weberlayout.exchange.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of a text file or of a workbook's sheet. Empty rows are left out. All text lies in one
 * buffer, since a string for each of millions of cells would fill a small heap.
 */
public final class Sheet {
  /** Stands for the separator of a workbook, which has none. */
  public static final char NO_SEPARATOR = 0;

  private static final Cell.Kind[] KINDS = Cell.Kind.values();

  private final String file;
  private final String place;
  private final String title;
  private final char separator;
  private final boolean hidden;
  private final CellBudget budget;
  private final StringBuilder text = new StringBuilder();
  private int[] cellStarts = new int[1];
  private byte[] kinds = new byte[1];
  private int[] firstCells = new int[1];
  private int[] rowNumbers = new int[1];
  private int rows;
  private Sheet whole = this;

  /** Picks cells by their row and column. */
  public interface CellFilter {
    boolean contains(int row, int column);
  }

  /** A cell on its way into a sheet. */
  record Entry(Cell.Kind kind, String text) {
    static final Entry EMPTY = new Entry(Cell.Kind.EMPTY, "");

    static Entry ofText(String raw) {
      String stripped = raw.strip();
      String literal = CellText.fromLiteral(stripped);
      if (literal != null) {
        return new Entry(Cell.Kind.LITERAL, literal);
      }
      boolean listsLiterals = stripped.startsWith("\"") && stripped.endsWith("\"");
      String tidy = listsLiterals ? stripped : CellText.tidy(raw);
      return tidy.isEmpty() ? EMPTY : new Entry(Cell.Kind.TEXT, tidy);
    }

    /** Fills the row with empty cells up to the column, unless this one is empty too. */
    void putInto(List<Entry> row, int column) {
      if (kind != Cell.Kind.EMPTY) {
        row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), EMPTY));
        row.set(column, this);
      }
    }
  }

  Sheet(String file, String title, char separator, boolean hidden, CellBudget budget) {
    this.hidden = hidden;
    this.file = file;
    place = separator == NO_SEPARATOR ? file + ", sheet " + CellText.quote(title) : file;
    this.title = title;
    this.separator = separator;
    this.budget = budget;
  }

  /** A copy with only these cells, each at its old address. */
  public Sheet part(CellFilter filter) throws ImportException {
    Sheet part = new Sheet(file, title, separator, hidden, new CellBudget());
    part.whole = whole;
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      entries.clear();
      for (Cell cell : filled(row)) {
        if (filter.contains(row, cell.column())) {
          new Entry(cell.kind(), cell.text()).putInto(entries, cell.column());
        }
      }
      part.add(rowNumber(row), entries);
    }
    return part;
  }

  /** The sheet of which this is a {@link #part}, or else itself. */
  public Sheet whole() {
    return whole;
  }

  /** With the empty ones within rows. */
  public int cells() {
    return firstCells[rows];
  }

  public String file() {
    return file;
  }

  /** The file's name, and the sheet's if it is in a workbook. */
  public String place() {
    return place;
  }

  public String place(int row) {
    return place + ", row " + rowNumber(row);
  }

  /** The name of the sheet, or of the text file without its extension. */
  public String title() {
    return title;
  }

  public char separator() {
    return separator;
  }

  public boolean isHidden() {
    return hidden;
  }

  public int rows() {
    return rows;
  }

  /** As a spreadsheet numbers the row. */
  public int rowNumber(int row) {
    return rowNumbers[row];
  }

  public boolean followsGap(int row) {
    return row == 0 || rowNumbers[row] > rowNumbers[row - 1] + 1;
  }

  /** Up to the last cell that is not empty. */
  public int width(int row) {
    return firstCells[row + 1] - firstCells[row];
  }

  /** That of the widest row from the first to before the end. */
  public int width(int first, int end) {
    return IntStream.range(first, end).map(this::width).max().orElse(0);
  }

  /** An empty cell where the column lies outside the row. */
  public Cell cell(int row, int column) {
    if (column < 0 || column >= width(row)) {
      return new Cell(this, row, column, Cell.Kind.EMPTY, "");
    }
    int cell = firstCells[row] + column;
    String content = text.substring(cellStarts[cell], cellStarts[cell + 1]);
    return new Cell(this, row, column, KINDS[kinds[cell]], content);
  }

  /** The cells of the row that are not empty. */
  public List<Cell> filled(int row) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < width(row); column++) {
      if (KINDS[kinds[firstCells[row] + column]] != Cell.Kind.EMPTY) {
        cells.add(cell(row, column));
      }
    }
    return cells;
  }

  void add(int number, List<Entry> entries) throws ImportException {
    int width = entries.size();
    while (width > 0 && entries.get(width - 1).kind() == Cell.Kind.EMPTY) {
      width--;
    }
    if (width == 0) {
      return;
    }
    spend(number, entries.subList(0, width));
    int cell = firstCells[rows];
    cellStarts = withRoom(cellStarts, cell + width);
    if (kinds.length < cellStarts.length) {
      kinds = Arrays.copyOf(kinds, cellStarts.length);
    }
    for (Entry entry : entries.subList(0, width)) {
      text.append(entry.text());
      kinds[cell++] = (byte) entry.kind().ordinal();
      cellStarts[cell] = text.length();
    }
    firstCells = withRoom(firstCells, rows + 1);
    rowNumbers = withRoom(rowNumbers, rows);
    rowNumbers[rows++] = number;
    firstCells[rows] = cell;
  }

  private void spend(int number, List<Entry> entries) throws ImportException {
    long characters = 0;
    int longest = 0;
    for (Entry entry : entries) {
      characters += entry.text().length();
      longest = Math.max(longest, entry.text().length());
    }
    String excess =
        longest > CellBudget.CELL_CHARACTERS
            ? CellBudget.over(CellBudget.CELL_CHARACTERS, "characters in a cell")
            : budget.spend(entries.size(), characters);
    if (excess != null) {
      throw new ImportException(place + ", row " + number, "the table is " + excess);
    }
  }

  private static int[] withRoom(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, index + index / 2 + 1);
  }

  /**
   * Whether two rows have the same text in the column. It is asked of every row, so it copies none.
   */
  public boolean spellsSame(int one, int other, int column) {
    if (column >= width(one) || column >= width(other)) {
      return column >= Math.max(width(one), width(other));
    }
    int first = cellStarts[firstCells[one] + column];
    int second = cellStarts[firstCells[other] + column];
    int length = cellStarts[firstCells[one] + column + 1] - first;
    boolean same = length == cellStarts[firstCells[other] + column + 1] - second;
    for (int index = 0; same && index < length; index++) {
      same = text.charAt(first + index) == text.charAt(second + index);
    }
    return same;
  }
}
