package org.weberlayout.dsl.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.function.Executable;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;

/** Small files with comments and odd spacing, and the means to compare their edits. */
final class EditSamples {
  static final String SHOP = read("fixtures/commented-shop.layout");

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

  private static String read(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
