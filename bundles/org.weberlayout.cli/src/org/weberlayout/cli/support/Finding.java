package org.weberlayout.cli.support;

import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;

/**
 * A diagnostic as the command reports it.
 *
 * @param line from 1; 0 where the finding is about the whole file
 * @param length of the token that it points at
 */
public record Finding(
    Severity severity, int line, int column, int length, String code, String message) {
  public static Finding of(Diagnostic diagnostic) {
    return new Finding(
        diagnostic.severity(),
        diagnostic.line(),
        diagnostic.column(),
        diagnostic.length(),
        diagnostic.code().label(),
        diagnostic.message());
  }

  public static Finding error(String code, String message) {
    return new Finding(Severity.ERROR, 0, 0, 0, code, message);
  }

  public static Finding warning(String code, String message) {
    return new Finding(Severity.WARNING, 0, 0, 0, code, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
