package org.weberlayout.dsl.ide.assist;

import java.util.List;
import org.weberlayout.dsl.text.Span;

/**
 * Something that may be written at the caret.
 *
 * @param replaced the part of the document that {@code text} takes the place of
 * @param placeholders the parts of {@code text} to type over, in order
 */
public record Proposal(
    Kind kind, String label, String detail, Span replaced, String text, List<Span> placeholders) {

  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    NAME,
    TEMPLATE
  }
}
