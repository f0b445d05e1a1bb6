package org.weberlayout.dsl.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.core.model.Rule;
import org.weberlayout.dsl.samples.Samples;

class FloorsAndRulesTest {
  private static final String LINE =
      "layout T line L length 30 object A length 2 width 1 object B length 2 object C length 2 width 1 ";

  @Test
  void listsAndChainsStandForTheirPairs() {
    LayoutDocument document =
        LayoutDocument.parse(LINE + "keep A, B within 9 of B, C keep A before B before C");
    assertEquals(
        List.of(
            "keep A within 9 of B",
            "keep A within 9 of C",
            "keep B within 9 of C",
            "keep A before B",
            "keep B before C"),
        document.problem().orElseThrow().rules().stream().map(Rule::statement).toList());
    assertEquals("keep A before B before C", document.ruleStatements().get(4).in(document.text()));
  }

  @Test
  void everyRuleReadsBackFromItsStatement() {
    List<Rule> rules = LayoutDocument.parse(Samples.FLOOR).problem().orElseThrow().rules();
    String things = Samples.FLOOR.substring(0, Samples.FLOOR.indexOf("keep Furnace,"));
    String text = things + String.join("\n", rules.stream().map(Rule::statement).toList());
    assertEquals(rules, LayoutDocument.parse(text).problem().orElseThrow().rules());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clearance 0.5 | clearance 0.6",
        "length 2 width 2 | length 2 width 2.5",
        "width 3 rotatable | width 3",
        "' on Hall' | ''",
        "', angle = 90' | ''",
        "least 4 | least 3",
        "within 9 | within 8",
        "Furnace before keep before Wall | keep before Furnace before Wall",
        "keep keep beside Furnace | ''",
        "around Furnace, Blaster | around Furnace",
        "clearance 1.5 | clearance 2"
      })
  void theFingerprintFollowsWhatCounts(String old, String changed) {
    assertNotEquals(fingerprint(Samples.FLOOR), fingerprint(Samples.FLOOR.replace(old, changed)));
  }

  @Test
  void theFingerprintIgnoresHowARuleIsSpelled() {
    assertEquals(
        fingerprint(LINE + "keep A, B at least 1 from B, A, C keep C beside B"),
        fingerprint(
            LINE + "keep B beside C keep C at least 1.0 from A, B keep A at least 1 from B"));
  }

  @Test
  void onLinesAWidthCountsOnlyInALeastGap() {
    String text = LINE + "keep A at least 0 from B keep C before B";
    assertNotEquals(
        fingerprint(text), fingerprint(text.replace("A length 2 width 1", "A length 2 width 2")));
    assertEquals(
        fingerprint(text), fingerprint(text.replace("C length 2 width 1", "C length 2 width 2")));
  }

  private static String fingerprint(String text) {
    return LayoutDocument.parse(text).problem().orElseThrow().fingerprint();
  }
}
