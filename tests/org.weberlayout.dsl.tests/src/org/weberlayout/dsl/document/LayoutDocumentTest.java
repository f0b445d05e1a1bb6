package org.weberlayout.dsl.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.samples.Samples;
import org.weberlayout.dsl.syntax.Phrases;

class LayoutDocumentTest {
  @Test
  void readsAShop() {
    LayoutDocument document = LayoutDocument.parse(Samples.SHOP);
    Problem shop = document.problem().orElseThrow();
    LineSite site = (LineSite) shop.site();
    assertEquals(List.of(), document.diagnostics());
    assertEquals(
        List.of("Bakery", "m", Objective.TOTAL),
        List.of(shop.name(), shop.unit(), shop.objective()));
    assertEquals(new BigDecimal("0.5"), site.clearance());
    assertEquals(BigDecimal.valueOf(4), site.line("Back").orElseThrow().y());
    assertEquals("Back", site.zones().get(0).line());
    assertEquals(
        List.of(
            LayoutObject.ofLength("Mixer", BigDecimal.valueOf(2)).withWidth(new BigDecimal("1.5")),
            LayoutObject.ofLength("Тестомес", BigDecimal.valueOf(3))
                .limitedTo(List.of("Front", "Back")),
            LayoutObject.ofLength("Proofer #2", new BigDecimal("2.5")),
            LayoutObject.ofLength("Packing", BigDecimal.valueOf(4))
                .pinnedAt(Samples.on("Front", "18", "0"))),
        shop.objects());
    assertEquals(
        List.of(
            "Mixer Тестомес 8",
            "Mixer Proofer #2 22",
            "Тестомес Proofer #2 7",
            "Proofer #2 Oven 10",
            "Packing Oven 10",
            "Packing Dock 10"),
        links(shop));
  }

  @Test
  void readsAPlane() {
    Problem depots = problem(Samples.PLANE);
    PlaneSite site = (PlaneSite) depots.site();
    assertEquals(Objective.MAX, depots.objective());
    assertEquals(BigDecimal.valueOf(80), site.bounds().orElseThrow().top());
    assertEquals(List.of("Lake", "Estate"), site.names());
    assertEquals(List.of("North South 2", "North Mill 4"), links(depots));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "link A -- B | 1",
        "link A--B weight .5 link B -- A weight 1e3 | 1000.5",
        "link A -- B weight +2. | 2",
        "route R quantity 2: A -> A -> B -> B -> A | 4",
        "weights (A, B) { A: 9 1 B: 2 9 } | 3",
        "weights (A, B) { A: -1 /* ignored */ 1 } | 1",
        "symmetric weights (A, B) { A: 0 2 B: 2.0 0 } | 2",
        "symmetric weights (B) { A: 2 } | 2"
      })
  void addsUpWeights(String flows, String weight) {
    assertEquals(
        List.of("A B " + weight), links(problem("layout T plane object A object B " + flows)));
  }

  @Test
  void neitherOrderNorSpacingChangesTheMeaning() {
    List<String> statements = new ArrayList<>();
    Phrases.of(Samples.SHOP).forEach(phrase -> statements.add(phrase.span().in(Samples.SHOP)));
    String fingerprint = problem(Samples.SHOP).fingerprint();
    Random random = new Random(1);
    for (String gap : List.of(" ", "\r\n", "\r", "\t\u00a0", "\u202f\u200b/**/")) {
      Collections.shuffle(statements.subList(1, statements.size()), random);
      assertEquals(fingerprint, problem(String.join(gap, statements)).fingerprint());
    }
    assertNotEquals(fingerprint, problem(Samples.SHOP.replace("5 12", "5 13")).fingerprint());
  }

  @Test
  void findsNamesInEveryRole() {
    LayoutDocument document = LayoutDocument.parse(Samples.SHOP);
    assertEquals(List.of(7, 15, 17), lines(document, "Front"));
    assertEquals(List.of(15, 20, 23, 25), lines(document, "Тестомес"));
    assertEquals(List.of(), lines(document, "m"));
    Declaration packing = document.declaration("Packing").orElseThrow();
    assertEquals(Declaration.Kind.OBJECT, packing.kind());
    assertEquals(
        "@at(line = Front, x = 18)\nobject Packing length 4 pinned",
        packing.span().in(Samples.SHOP));
    int use = Samples.SHOP.lastIndexOf("\"Proofer #2\"");
    assertEquals("Proofer #2", document.nameAt(use + 12).orElseThrow().name());
    assertEquals(Optional.empty(), document.nameAt(Samples.SHOP.indexOf("yard")));
  }

  @Test
  void findsNamesAroundAndInABrokenStatement() {
    LayoutDocument document =
        LayoutDocument.parse("layout A\nobject B length ?\nobject C\nlink B --");
    assertTrue(document.hasSyntaxErrors());
    assertEquals(
        List.of("B", "C"), document.declarations().stream().map(Declaration::name).toList());
    assertEquals(List.of(2, 4), lines(document, "B"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ru-RU", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Locale usual = Locale.getDefault();
    List<Object> expected = summary();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertEquals(expected, summary());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void manyThreadsMayReadAtOnce() {
    List<Object> expected = summary();
    assertTrue(IntStream.range(0, 16).parallel().allMatch(i -> expected.equals(summary())));
  }

  private static List<Object> summary() {
    LayoutDocument tight =
        LayoutDocument.parse(Samples.SHOP.replace("length 2.5", "length 2500.5"));
    return List.of(
        tight.problem().orElseThrow().fingerprint(),
        tight.declarations(),
        tight.diagnostics(),
        tight.diagnostics().stream()
            .map(each -> each.code().label() + each.severity().label())
            .toList(),
        LayoutDocument.parse(Samples.SHOP + "link MIXER -- Dock").diagnostics(),
        LayoutDocument.parse(Samples.SHOP + "LINK\nlink \u2212").diagnostics());
  }

  private static Problem problem(String text) {
    return LayoutDocument.parse(text).problem().orElseThrow();
  }

  private static List<Integer> lines(LayoutDocument document, String name) {
    return document.occurrences(name).stream()
        .map(span -> document.lines().line(span.offset()))
        .toList();
  }

  private static List<String> links(Problem problem) {
    return problem.links().stream()
        .map(
            link ->
                problem.endName(link.first())
                    + " "
                    + problem.endName(link.second())
                    + " "
                    + link.weight())
        .toList();
  }
}
