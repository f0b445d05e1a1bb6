package org.weberlayout.dsl.text;

import java.util.Comparator;
import java.util.List;

/** Replaces {@code length} characters at {@code offset} with {@code text}. */
public record TextEdit(int offset, int length, String text) {
  public static TextEdit replace(Span span, String text) {
    return new TextEdit(span.offset(), span.length(), text);
  }

  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, 0, text);
  }

  /** Insertions at one offset keep their order, and come before a replacement there. */
  public static List<TextEdit> ascending(List<TextEdit> edits) {
    return edits.stream()
        .sorted(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length))
        .toList();
  }

  /**
   * The text after the edits, whose offsets all refer to the old text.
   *
   * @throws IllegalArgumentException if two edits overlap
   */
  public static String apply(String old, List<TextEdit> edits) {
    StringBuilder edited = new StringBuilder(old.length());
    int copied = 0;
    for (TextEdit edit : ascending(edits)) {
      if (edit.offset < copied) {
        throw new IllegalArgumentException("two edits overlap at offset " + edit.offset);
      }
      edited.append(old, copied, edit.offset).append(edit.text);
      copied = edit.offset + edit.length;
    }
    return edited.append(old, copied, old.length()).toString();
  }
}
