package org.weberlayout.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Turns the selected lines into comments, or back if they all are comments. */
final class LineComments {
  private static final String MARK = "//";

  private LineComments() {}

  static List<TextEdit> toggle(String text, Span selection) {
    LineIndex lines = new LineIndex(text);
    int last = lines.line(Math.max(selection.offset(), selection.end() - 1));
    List<Integer> filled =
        IntStream.rangeClosed(lines.line(selection.offset()), last)
            .filter(line -> !lines.lineText(line).isBlank())
            .boxed()
            .toList();
    boolean commented =
        filled.stream().allMatch(line -> lines.lineText(line).stripLeading().startsWith(MARK));
    return filled.stream()
        .map(
            line ->
                commented
                    ? uncomment(lines.lineText(line), lines.offset(line, 1))
                    : TextEdit.insert(lines.offset(line, 1), MARK + " "))
        .toList();
  }

  private static TextEdit uncomment(String line, int start) {
    int mark = line.indexOf(MARK);
    int length = MARK.length() + (line.startsWith(MARK + " ", mark) ? 1 : 0);
    return new TextEdit(start + mark, length, "");
  }
}
