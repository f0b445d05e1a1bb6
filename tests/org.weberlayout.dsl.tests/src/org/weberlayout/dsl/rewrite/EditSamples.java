package org.weberlayout.dsl.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;

/** Small files with comments and odd spacing, and the means to compare their edits. */
final class EditSamples {
  static final String SHOP =
      """
      // A shop.
      layout Shop
      clearance 0.5

      line North length 20 at y 5   // by the windows
      line South length 20.0

      zone Door on South from 0 to 2
      point Dock at (20, 2)

      @at(line = North, x = 2)
      object Saw   length 4
      @at(line = South, x = 10)
      object Drill length 2 width 1 on North, South pinned
      object Paint length 3 /* wet */

      link Saw -- Door
      link Paint -- Dock weight 2 // by cart
      route Chair quantity 10: Saw -> Drill -> Paint

      weights (Drill, Paint) {
        Saw:   5 3 // daily
        Paint: 4 0
      }
      """;

  private EditSamples() {}

  static StatementIndex statements(String text) {
    return new StatementIndex(LayoutDocument.parse(text));
  }

  /** The text is the original with just these replacements: old, new, old, new and so on. */
  static void assertEdited(String original, Change edited, String... replacements) {
    String expected = original;
    for (int index = 0; index < replacements.length; index += 2) {
      assertTrue(expected.contains(replacements[index]), replacements[index]);
      expected = expected.replace(replacements[index], replacements[index + 1]);
    }
    assertEquals(expected, edited.text());
  }

  static void assertRefused(String reason, Executable edit) {
    String message = assertThrows(EditRefusedException.class, edit).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
