package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class HighlightTest {
  @Test
  void tellsAWordByItsPlace() {
    String text =
        "layout A @at(x = 1) object x length 2 // c\nlink x -- \"y\" weights (x) { x: 0 1 }";
    assertEquals(
        List.of(
            "KEYWORD layout",
            "DECLARATION A",
            "ANNOTATION @at",
            "ANNOTATION x",
            "NUMBER 1",
            "KEYWORD object",
            "DECLARATION x",
            "KEYWORD length",
            "NUMBER 2",
            "COMMENT // c",
            "KEYWORD link",
            "STRING \"y\"",
            "KEYWORD weights",
            "NUMBER 0 1"),
        show(Highlight.all(text), text));
  }

  @Test
  void carriesOnBehindAnError() {
    String text = "? line 2 \"a\nunit m /* open\nlink";
    assertEquals(
        List.of("KEYWORD line", "NUMBER 2", "STRING \"a", "KEYWORD unit", "COMMENT /* open\nlink"),
        show(Highlight.all(text), text));
  }

  private static List<String> show(List<Highlight> highlights, String text) {
    return highlights.stream().map(each -> each.style() + " " + each.span().in(text)).toList();
  }
}
