package org.weberlayout.dsl.text;

/** Bytes that are not text in their encoding, text that the encoding cannot hold, or too much. */
public final class UnreadableTextException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** The fault lies just behind {@code textBefore}. */
  UnreadableTextException(Code code, String message, String textBefore) {
    super(message);
    Span place = new Span(textBefore.length(), 0);
    diagnostic = Diagnostic.at(place, new LineIndex(textBefore), Severity.ERROR, code, message);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
