package org.weberlayout.cli.support;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Aligned columns for a terminal. A column of numbers is set flush right. */
public final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("(-?[0-9.]+%?|any)?");

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(List<String> header) {
    rows.add(header);
  }

  public void add(List<String> row) {
    rows.add(row);
  }

  public void print(PrintWriter out, String indent) {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder(indent)).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      List<String> cells = column(column);
      int width = cells.stream().mapToInt(TextTable::width).max().orElseThrow();
      boolean numbers = cells.stream().skip(1).allMatch(cell -> NUMBER.matcher(cell).matches());
      for (int row = 0; row < cells.size(); row++) {
        String padding = " ".repeat(width - width(cells.get(row)));
        lines
            .get(row)
            .append(numbers ? padding + cells.get(row) : cells.get(row) + padding)
            .append("  ");
      }
    }
    lines.forEach(line -> out.println(line.toString().stripTrailing()));
  }

  private List<String> column(int column) {
    return rows.stream().map(row -> row.get(column).replaceAll("\\p{Cc}", " ")).toList();
  }

  /** In a terminal's cells. */
  static int width(String text) {
    return text.codePoints().map(TextTable::cells).sum();
  }

  private static int cells(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
