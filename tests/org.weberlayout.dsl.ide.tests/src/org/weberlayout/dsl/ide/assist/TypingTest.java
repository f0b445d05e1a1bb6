package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Editors call every feature on every half-written text. */
class TypingTest {
  @ParameterizedTest
  @ValueSource(strings = {Texts.TEXT, Texts.FLOOR})
  void everyFeatureCopesWithEverySlip(String whole) {
    for (int caret = 0; caret < whole.length(); caret++) {
      String before = whole.substring(0, caret);
      for (String text :
          new String[] {
            before,
            before + whole.substring(caret + 1),
            before + "\",9@".charAt(caret % 4) + whole.substring(caret)
          }) {
        assertDoesNotThrow(() -> useEverything(LayoutDocument.parse(text), before.length()), text);
      }
    }
  }

  private static void useEverything(LayoutDocument document, int caret) {
    String text = document.text();
    Highlight.all(text).forEach(each -> assertWithin(each.span(), text));
    Completion.at(document, caret).forEach(each -> assertTrue(each.replaced().touches(caret)));
    Hover.at(document, caret).ifPresent(hover -> assertTrue(hover.span().touches(caret)));
    Folding.of(document).forEach(span -> assertWithin(span, text));
    OutlineEntry.of(document).forEach(group -> assertWithin(group.span(), text));
    for (Diagnostic diagnostic : document.diagnostics()) {
      QuickFix.of(document, diagnostic)
          .forEach(fix -> assertNotEquals(text, TextEdit.apply(text, fix.edits())));
    }
  }

  private static void assertWithin(Span span, String text) {
    assertTrue(span.offset() >= 0 && span.length() > 0 && span.end() <= text.length());
  }
}
