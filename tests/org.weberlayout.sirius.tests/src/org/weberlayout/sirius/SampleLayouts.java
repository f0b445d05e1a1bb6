package org.weberlayout.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.sirius.sheet.PixelBox;

/** Small files with comments and odd spacing, and the means to compare their edits. */
public final class SampleLayouts {
  public static final String SHOP =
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

  public static final String PLANE =
      """
      layout Depots
      plane from (0, 0) to (100, 50)
      zone Lake from (10, 10) to (30.25, 25)
      point Mill at (60, 40)
      @at(x = 50, y = 5)
      object East
      object West
      link East -- Mill
      link West -- East weight 2
      """;

  private SampleLayouts() {}

  public static StatementIndex statements(String text) {
    return new StatementIndex(LayoutDocument.parse(text));
  }

  public static PixelBox boxAround(int centreX, int centreY, int width, int height) {
    return new PixelBox(centreX - width / 2, centreY - height / 2, width, height);
  }

  /** The text is the original with just these replacements: old, new, old, new and so on. */
  public static void assertEdited(String original, LayoutDocument edited, String... replacements) {
    String expected = original;
    for (int index = 0; index < replacements.length; index += 2) {
      assertTrue(expected.contains(replacements[index]), replacements[index]);
      expected = expected.replace(replacements[index], replacements[index + 1]);
    }
    assertEquals(expected, edited.text());
  }

  public static void assertRefused(String reason, Executable edit) {
    String message = assertThrows(EditRefusedException.class, edit).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
