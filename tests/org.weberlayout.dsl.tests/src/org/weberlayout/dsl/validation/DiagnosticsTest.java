package org.weberlayout.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;

/**
 * Each paragraph of a fixture is a file, followed by all its diagnostics on lines that begin with
 * {@code =>}. Each gives severity, code, line:column, the marked text in brackets, and the message.
 */
class DiagnosticsTest {
  private static final String ARROW = "=> ";

  static Stream<String> cases() throws IOException {
    List<String> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("fixtures/diagnostics"))) {
      for (Path file : files.sorted().toList()) {
        cases.addAll(List.of(Files.readString(file).strip().split("\n\n")));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reportsExactly(String paragraph) {
    String text =
        paragraph.lines().filter(line -> !line.startsWith(ARROW)).collect(Collectors.joining("\n"));
    List<String> expected = paragraph.lines().filter(line -> line.startsWith(ARROW)).toList();
    LayoutDocument document = LayoutDocument.parse(text);
    assertEquals(
        expected, document.diagnostics().stream().map(each -> show(each, text)).toList(), text);
    boolean infeasible = document.diagnostics().stream().anyMatch(Diagnostic::isInfeasibility);
    assertEquals(infeasible, document.infeasibility().isPresent());
    assertEquals(!infeasible && paragraph.contains(ARROW + "error"), document.hasErrors());
  }

  @Test
  void everyCodeHasACaseAndIsInTheManual() throws IOException {
    String all = cases().collect(Collectors.joining());
    String manual = Files.readString(Path.of("../../docs/language.md"));
    Set<Code> testedElsewhere = Set.of(Code.ENCODING, Code.TOO_MANY_ERRORS);
    Arrays.stream(Code.values())
        .filter(code -> code != Code.MAX_ON_LINES)
        .forEach(
            code -> {
              assertTrue(
                  testedElsewhere.contains(code) || all.contains(" " + code.label() + " "),
                  code.label());
              assertTrue(manual.contains("`" + code.label() + "`"), code.label());
            });
  }

  private static String show(Diagnostic diagnostic, String text) {
    return ARROW
        + String.join(
            " ",
            diagnostic.severity().label(),
            diagnostic.code().label(),
            diagnostic.line() + ":" + diagnostic.column(),
            "[" + diagnostic.span().in(text) + "]",
            diagnostic.message());
  }
}
