package org.weberlayout.exchange.shape;

import java.util.Set;
import org.weberlayout.exchange.sheet.Cell;

/**
 * What helps to recognise a table, beside its own cells.
 *
 * @param known the folded names and codes that tables declare
 */
record Clues(Set<String> known, StatedRoles stated) {
  boolean knows(Cell cell) {
    return known.contains(cell.folded());
  }
}
