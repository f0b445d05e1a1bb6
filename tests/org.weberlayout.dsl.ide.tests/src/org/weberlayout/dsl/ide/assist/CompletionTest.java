package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.TextEdit;

class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ob | object NAME length L; object",
        "@ | @at(line = LINE, x = X); @at",
        "'minimize ' | total; max",
        "unit k | km",
        "'object ' | ''",
        "'object Drill length 2 ' | width; on; pinned",
        "'object Drill length 2 on ' | Wall",
        "@at(line = w | Wall",
        "link s | Saw; Spray",
        "link Saw - | --",
        "'link Saw -- ' | Door; Yard; \"Belt sander\"; Spray",
        "link be | \"Belt sander\"",
        "link \"Belt s | \"Belt sander\"",
        "route R quantity 1: Saw -> Spray -> S | Saw; Spray",
        "weights (Saw, S | Spray",
        "weights (Saw) { Saw: 0 S | Spray",
        "ke | keep A beside B; keep A at least D from B; keep A within D of B; keep A before B; keep",
        "'keep Saw ' | ,; at; within; before; beside",
        "'keep Saw within 3 of ' | Door; Yard; \"Belt sander\"; Spray",
        "'keep Saw beside ' | \"Belt sander\"; Spray",
        "'clearance 1 ' | around; between",
        "'clearance 1 around Saw, ' | \"Belt sander\"; Spray",
        "// link S | ''",
        "clearance 1 | ''"
      })
  void proposesWhatFits(String typed, String labels) {
    assertEquals(
        labels,
        at(Texts.TEXT + typed, "\n").stream()
            .map(Proposal::label)
            .collect(Collectors.joining("; ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ob | object NAME length L width W; object",
        "'object Drill length 2 width 1 ' | rotatable; on; pinned",
        "'object Drill length 2 width 1 on ' | Hall; Wing",
        "'@at(x = 1, y = 2, ' | angle"
      })
  void proposesWhatFitsAFloor(String typed, String labels) {
    assertEquals(
        labels,
        String.join("; ", at(Texts.FLOOR + typed, "\n").stream().map(Proposal::label).toList()));
  }

  @Test
  void beginsAnEmptyFile() {
    assertEquals("layout Shop", at("", "").get(0).text());
  }

  @Test
  void knowsNamesDeclaredBelowAndIsNotPutOffByAnErrorAbove() {
    assertEquals("Mill", at("layout A\nobject ?\nlink M", "\npoint Mill at (0, 0)").get(0).text());
  }

  @Test
  void replacesAWholeQuotedName() {
    Proposal proposal = at(Texts.TEXT + "link \"Be", "\" -- Saw").get(0);
    assertEquals("\"Be\"", proposal.replaced().in(Texts.TEXT + "link \"Be\" -- Saw"));
  }

  @Test
  void fillsAChartWithTheObjects() {
    Proposal chart = at(Texts.TEXT + "wei", "").get(0);
    assertEquals(
        """
        weights (Saw, "Belt sander", Spray) {
          Saw:           0 0 0
          "Belt sander": 0 0 0
          Spray:         0 0 0
        }""",
        chart.text());
    assertEquals(6, chart.placeholders().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout A\n", "layout A\nplane\n", "layout A\nline L length 1\n"})
  void everyTemplateIsWellFormed(String start) {
    List<Proposal> templates =
        at(start, "").stream().filter(each -> each.kind() == Proposal.Kind.TEMPLATE).toList();
    assertFalse(templates.isEmpty());
    for (Proposal template : templates) {
      String text =
          TextEdit.apply(start, List.of(TextEdit.replace(template.replaced(), template.text())));
      assertFalse(LayoutDocument.parse(text + " object Z").hasSyntaxErrors(), text);
      template.placeholders().forEach(span -> assertFalse(span.in(template.text()).contains(" ")));
    }
  }

  private static List<Proposal> at(String before, String behind) {
    return Completion.at(LayoutDocument.parseLazily(before + behind), before.length());
  }
}
