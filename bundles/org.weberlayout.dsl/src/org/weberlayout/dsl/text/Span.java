package org.weberlayout.dsl.text;

/** A stretch of a text, counted in {@code char}s. */
public record Span(int offset, int length) {
  public static Span between(int offset, int end) {
    return new Span(offset, end - offset);
  }

  public int end() {
    return offset + length;
  }

  /** True from the first character up to just behind the last, as for a caret. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }

  public String in(String text) {
    return text.substring(offset, end());
  }
}
