package org.weberlayout.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.sirius.sheet.PixelBox;

/** Small files with comments and odd spacing, and the means to compare their edits. */
public final class SampleLayouts {
  public static final String SHOP =
      read("../org.weberlayout.dsl.tests/fixtures/commented-shop.layout");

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

  private static String read(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
