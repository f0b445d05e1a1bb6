package org.weberlayout.dsl.syntax;

import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Finds the comments that belong to a statement, so that edits keep the two together. */
public final class Comments {
  private Comments() {}

  /** Adds a line behind the offset, and behind any comment that trails it. */
  public static TextEdit lineBehind(String text, int offset, String line, String lineEnd) {
    int end = trailingEnd(text, offset);
    Token next = new Tokenizer(text, end).nextVisible();
    boolean endsLine =
        next.kind() == Token.Kind.END || Phrases.breaksBetween(text, end, next.offset());
    return endsLine
        ? TextEdit.insert(end, lineEnd + line)
        : TextEdit.insert(next.offset(), lineEnd + line + lineEnd);
  }

  /**
   * The span with the comments on the lines just above it, and those that trail it.
   *
   * @param previousEnd where the token before the span ends
   */
  public static Span around(String text, int previousEnd, Span span) {
    int start = span.offset();
    Tokenizer tokenizer = new Tokenizer(text, trailingEnd(text, previousEnd));
    for (Token token = tokenizer.next(); token.isHidden(); token = tokenizer.next()) {
      if (token.isComment()) {
        start = Math.min(start, token.offset());
      } else if (new LineIndex(token.text()).line(token.end() - token.offset()) > 2) {
        start = span.offset();
      }
    }
    return Span.between(start, trailingEnd(text, span.end()));
  }

  /** The end of the comments that follow the offset on its line, or the offset itself. */
  public static int trailingEnd(String text, int offset) {
    int end = offset;
    Tokenizer tokenizer = new Tokenizer(text, offset);
    for (Token token = tokenizer.next(); token.isHidden(); token = tokenizer.next()) {
      if (token.isComment()) {
        end = token.end();
      } else if (Phrases.breaksBetween(text, token.offset(), token.end())) {
        break;
      }
    }
    return end;
  }
}
