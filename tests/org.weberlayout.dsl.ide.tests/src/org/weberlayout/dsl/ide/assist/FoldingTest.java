package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.LineIndex;

class FoldingTest {
  @Test
  void foldsCommentsParagraphsAndCharts() {
    assertEquals(List.of("1-3", "11-15", "20-23"), folds(Texts.TEXT));
  }

  @Test
  void aBlankLineEndsAParagraph() {
    assertEquals(
        List.of("5-7"), folds("layout A\nobject A\nobject B\n\nobject C\n// note\nobject D"));
  }

  private static List<String> folds(String text) {
    LayoutDocument document = LayoutDocument.parseLazily(text);
    LineIndex lines = document.lines();
    return Folding.of(document).stream()
        .map(span -> lines.line(span.offset()) + "-" + lines.line(span.end()))
        .toList();
  }
}
