package org.weberlayout.sirius.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Takes tokens out of a text with the blanks that they leave behind. Comments always stay. */
final class Cuts {
  private final String text;
  private final BitSet marked = new BitSet();

  Cuts(String text) {
    this.text = text;
  }

  void add(Span span) {
    marked.set(span.offset(), span.end());
  }

  List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    int start = marked.nextSetBit(0);
    while (start >= 0) {
      int end = marked.nextClearBit(start);
      while (marked.get(skipBlanks(end))) {
        end = marked.nextClearBit(skipBlanks(end));
      }
      edits.add(TextEdit.replace(widened(start, end), ""));
      start = marked.nextSetBit(end);
    }
    return edits;
  }

  /** A line that is left empty goes whole; otherwise one of the two gaps does. */
  private Span widened(int start, int end) {
    int before = start;
    while (before > 0 && isBlank(text.charAt(before - 1))) {
      before--;
    }
    int behind = skipBlanks(end);
    boolean beginsLine = before == 0 || LineIndex.isBreak(text.charAt(before - 1));
    boolean endsLine = behind == text.length() || LineIndex.isBreak(text.charAt(behind));
    if (beginsLine && endsLine) {
      int lineBreak = text.startsWith("\r\n", behind) ? 2 : 1;
      return Span.between(before, Math.min(text.length(), behind + lineBreak));
    }
    if (beginsLine || text.charAt(before - 1) == '(') {
      return Span.between(start, behind);
    }
    boolean gapFollows = endsLine || behind > end || ",)}".indexOf(text.charAt(end)) >= 0;
    return Span.between(gapFollows ? before : start, end);
  }

  private int skipBlanks(int offset) {
    int end = offset;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isBlank(char character) {
    return Tokenizer.isSpace(character) && !LineIndex.isBreak(character);
  }
}
