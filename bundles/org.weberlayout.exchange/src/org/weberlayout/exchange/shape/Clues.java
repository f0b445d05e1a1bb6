package org.weberlayout.exchange.shape;

import java.util.Set;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;

/**
 * What helps to recognise a table, beside its own cells.
 *
 * @param known the folded names and codes that tables declare
 */
record Clues(Set<String> known, StatedRoles stated) {
  boolean knows(Cell cell) {
    return known.contains(CellText.fold(cell.text()));
  }
}
