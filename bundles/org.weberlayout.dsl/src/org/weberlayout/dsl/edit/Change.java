package org.weberlayout.dsl.edit;

import java.util.List;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.TextEdit;

/**
 * Edits to a text, and the document that they give.
 *
 * @param edits ascending and apart, with offsets in the old text
 */
public record Change(List<TextEdit> edits, LayoutDocument after) {
  public Change {
    edits = List.copyOf(edits);
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /** The new text. */
  public String text() {
    return after.text();
  }
}
