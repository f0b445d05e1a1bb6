package org.weberlayout.history;

import java.math.BigDecimal;
import java.util.function.Function;
import org.weberlayout.core.text.Decimals;

/**
 * One column of a table of runs, the same in the command, the view and a spreadsheet.
 *
 * @param value text, a number, or null for an empty cell
 */
public record Column<T>(String title, boolean isNumber, Function<T, Object> value) {
  static <T> Column<T> ofText(String title, Function<T, String> value) {
    return new Column<>(title, false, value::apply);
  }

  static <T> Column<T> ofNumber(String title, Function<T, Number> value) {
    return new Column<>(title, true, value::apply);
  }

  public String text(T row) {
    Object cell = value.apply(row);
    if (cell == null) {
      return "";
    }
    return cell instanceof BigDecimal number ? Decimals.plain(number) : cell.toString();
  }
}
