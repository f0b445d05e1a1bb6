package org.weberlayout.dsl.text;

/** A finding about a stretch of a file. Line and column count from 1. */
public record Diagnostic(
    Severity severity, Code code, String message, int offset, int length, int line, int column) {

  public static Diagnostic at(
      Span span, LineIndex lines, Severity severity, Code code, String message) {
    int offset = span.offset();
    return new Diagnostic(
        severity, code, message, offset, span.length(), lines.line(offset), lines.column(offset));
  }

  public Span span() {
    return new Span(offset, length);
  }

  /** An error that leaves the problem readable: it proves that there is no valid placement. */
  public boolean isInfeasibility() {
    return code.isInfeasibility();
  }
}
