package org.weberlayout.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Limits;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;

/** The build runs these in a heap of 512 MB. */
class InputLimitsTest {
  private static final String HEAD =
      "layout A\nline L length 9\nobject A length 1\nobject B length 1\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plane | object O# | 2000",
        "plane | point P# at (0, 0) | 2000",
        "plane point P at (0, 0) | zone Z# from (0, 0) to (1, 1) | 1999",
        "plane | region R# from (0, 0) to (1, 1) | 2000",
        "unit m | line L# length 1 | 200"
      })
  void takesTheLimitAndRefusesOneMore(String site, String statement, int most) {
    String full =
        "layout A " + site + "\n" + each(most, i -> statement.replace("#", "" + i) + "\n");
    assertFalse(LayoutDocument.parse(full).hasErrors());
    List<Diagnostic> refusal =
        LayoutDocument.parse(full + statement.replace("#", "x")).diagnostics();
    assertEquals(List.of(Code.LIMIT), refusal.stream().map(Diagnostic::code).toList());
    assertEquals(most + 2, refusal.get(0).line());
  }

  @Test
  void countsAListOfRulesAsAllItsPairs() {
    String objects = "layout A plane\n" + each(2000, i -> "object O" + i + " length 1 width 1\n");
    String full =
        objects
            + "keep O1000"
            + each(99, i -> ", O" + (1001 + i))
            + " at least 1 from O0"
            + each(999, i -> ", O" + (1 + i));
    assertEquals(Limits.RULES, LayoutDocument.parse(full).problem().orElseThrow().rules().size());
    String all = "O0" + each(1999, i -> ", O" + (1 + i));
    for (String text :
        List.of(full + " keep O1 before O2", objects + "keep " + all + " within 9 of " + all)) {
      assertEquals(
          List.of(Code.LIMIT),
          LayoutDocument.parse(text).diagnostics().stream().map(Diagnostic::code).toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''                    | 'object A length 1 ' | '' | LIMIT",
        "''                    | a                    | '' | LIMIT",
        "'clearance '          | 7                    | '' | LIMIT",
        "route R quantity 1: A | ->B                  | '' | LIMIT",
        "weights (A) {         | 'A:1 '               | }  | LIMIT",
        "weights (A, B) { A:   | ' 1'                 | }  | ROW_LENGTH",
        "''                    | 'keep A before B '   | '' | LIMIT",
        "keep A                | ' before B'          | '' | LIMIT",
        "/*                    | /                    | '' | SYNTAX",
        "''                    | 'unit m '            | '' | TOO_MANY_ERRORS"
      })
  void refusesAFullFileOfOneThing(String start, String filling, String end, Code code) {
    int count = (Limits.FILE_BYTES - HEAD.length() - start.length() - 1) / filling.length();
    String text = HEAD + start + " " + filling.repeat(count - 1) + end;
    List<Diagnostic> diagnostics = LayoutDocument.parse(text).diagnostics();
    assertEquals(code, diagnostics.get(diagnostics.size() - 1).code());
    assertTrue(diagnostics.stream().allMatch(each -> each.message().length() < 200));
  }

  @Test
  void refusesATextOverTheSizeOfAFile() {
    LayoutDocument document = LayoutDocument.parse(HEAD + " ".repeat(Limits.FILE_BYTES));
    assertEquals(
        "the file is larger than the limit of 32 MB", document.diagnostics().get(0).message());
  }

  @Test
  void stopsAfterAHundredErrors() {
    List<Diagnostic> diagnostics =
        LayoutDocument.parse(HEAD + "link A -- C\n".repeat(5_000)).diagnostics();
    assertEquals(101, diagnostics.size());
    assertEquals(Code.TOO_MANY_ERRORS, diagnostics.get(100).code());
  }

  @Test
  void readsAChartOfAMillionCellsAndFindsTheOneAtFault() {
    int size = 1_000;
    String text =
        "layout A line L length 1000\n"
            + each(size, i -> "object O" + i + " length 1\n")
            + IntStream.range(0, size)
                .mapToObj(i -> "O" + i)
                .collect(Collectors.joining(", ", "weights (", ") {\n"))
            + each(
                size, row -> "O" + row + ":" + each(size, column -> " " + (1 + column % 7)) + "\n");
    Problem problem = LayoutDocument.parse(text + "}").problem().orElseThrow();
    assertEquals(size * (size - 1) / 2, problem.links().size());
    assertEquals(BigDecimal.valueOf(3), problem.links().get(0).weight());

    int cell = text.length() - " 1 1\n".length() - 1;
    String faulty = text.substring(0, cell) + "-" + text.substring(cell) + "}";
    Diagnostic fault = LayoutDocument.parse(faulty).diagnostics().get(0);
    assertEquals(
        List.of(Code.NEGATIVE_WEIGHT, cell, 2),
        List.of(fault.code(), fault.offset(), fault.length()));
  }

  @Test
  void addsUpLinksAcrossBatches() {
    String text = HEAD + "link A -- B weight 0.1\n".repeat(20_000);
    Problem problem = LayoutDocument.parse(text).problem().orElseThrow();
    assertEquals(BigDecimal.valueOf(2_000), problem.links().get(0).weight());
  }

  @Test
  void costsTheLargestAndSmallestNumbersExactly() {
    LayoutDocument document =
        LayoutDocument.parse(
            """
            layout A
            line L length 1e9 at y -1e9
            point P at (-1e9, 1e9)
            @at(x = 999999999.9999995) object A length 0.000001
            link A -- P weight 1e9
            link A -- P weight 1e-400
            link A -- P weight 0e-999999999999
            """);
    BigDecimal weight = new BigDecimal("1e9").add(new BigDecimal("1e-400"));
    BigDecimal cost = document.evaluation().orElseThrow().cost().orElseThrow();
    assertEquals(List.of(), document.diagnostics());
    assertEquals(0, weight.multiply(new BigDecimal("3999999999.9999995")).compareTo(cost));
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
