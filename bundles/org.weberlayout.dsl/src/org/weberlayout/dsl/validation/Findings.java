package org.weberlayout.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.weberlayout.core.text.Limits;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;

/** Collects diagnostics, but no more than anyone would read. */
final class Findings {
  private static final int MOST_ERRORS = 100;
  private static final int MOST_HINTS = 100;

  private final LineIndex lines;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<Code, Integer> remarks = new EnumMap<>(Code.class);
  private int errors;

  Findings(LineIndex lines) {
    this.lines = lines;
  }

  /** Places are found only for what is reported, since that takes a walk over the nodes. */
  void report(Severity severity, Code code, Supplier<Span> place, String message) {
    if (severity == Severity.ERROR && !code.isInfeasibility()) {
      errors++;
      if (errors <= MOST_ERRORS) {
        add(severity, code, place.get(), message);
      } else if (errors == MOST_ERRORS + 1) {
        String notice = "checking stopped after " + MOST_ERRORS + " errors";
        add(severity, Code.TOO_MANY_ERRORS, place.get(), notice);
      }
    } else if (remarks.merge(code, 1, Integer::sum)
        <= (severity == Severity.HINT ? MOST_HINTS : Limits.OBJECTS)) {
      add(severity, code, place.get(), message);
    }
  }

  void error(Code code, Supplier<Span> place, String message) {
    report(Severity.ERROR, code, place, message);
  }

  void warning(Code code, Supplier<Span> place, String message) {
    report(Severity.WARNING, code, place, message);
  }

  void hint(Code code, Supplier<Span> place, String message) {
    report(Severity.HINT, code, place, message);
  }

  /** Errors other than proofs of infeasibility. */
  boolean hasErrors() {
    return errors > 0;
  }

  boolean isFull() {
    return errors > MOST_ERRORS;
  }

  int line(Span span) {
    return lines.line(span.offset());
  }

  /** In the order they were found. */
  List<Diagnostic> asFound() {
    return diagnostics;
  }

  List<Diagnostic> byOffset() {
    return diagnostics.stream().sorted(Comparator.comparingInt(Diagnostic::offset)).toList();
  }

  private void add(Severity severity, Code code, Span span, String message) {
    diagnostics.add(Diagnostic.at(span, lines, severity, code, message));
  }
}
