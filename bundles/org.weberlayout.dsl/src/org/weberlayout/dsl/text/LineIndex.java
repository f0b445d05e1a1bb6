package org.weberlayout.dsl.text;

import java.util.Arrays;

/** Converts between offsets and lines and columns, which count from 1. */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  public LineIndex(String text) {
    this.text = text;
    int count = 1;
    for (int offset = 0; offset < text.length(); offset++) {
      count += endsLine(offset) ? 1 : 0;
    }
    starts = new int[count];
    for (int offset = 0, line = 1; line < count; offset++) {
      if (endsLine(offset)) {
        starts[line++] = offset + 1;
      }
    }
  }

  public static boolean isBreak(char character) {
    return character == '\n' || character == '\r';
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  /** A place beyond the end of its line, or of the text, is taken as that end. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    Span span = span(line);
    return span.offset() + Math.min(column - 1, span.length());
  }

  /** The line without its line break. */
  public Span span(int line) {
    int start = starts[line - 1];
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start && isBreak(text.charAt(end - 1))) {
      end--;
    }
    return Span.between(start, end);
  }

  public String lineText(int line) {
    return span(line).in(text);
  }

  /** The line break that the text uses first, or a line feed. */
  public String lineEnd() {
    return starts.length == 1 ? "\n" : text.substring(span(1).end(), starts[1]);
  }

  private boolean endsLine(int offset) {
    char character = text.charAt(offset);
    return character == '\n' || character == '\r' && !text.startsWith("\n", offset + 1);
  }
}
