package org.weberlayout.dsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.LayoutStandaloneSetup;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.samples.Samples;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;
import org.weberlayout.dsl.text.UnreadableTextException;

/** Set the system property {@code fuzz.rounds} for a longer run. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1_500);

  @Test
  void anyTextGivesAProblemOrAnErrorWithAPlace() throws Exception {
    IParser generated =
        new LayoutStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
    List<String> samples = samples();
    int readable = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Mutations mutations = new Mutations(seed * 7919L);
      String once = mutations.damage(samples.get(seed % samples.size()));
      String text = seed % 3 == 0 ? mutations.damage(once) : once;
      LayoutDocument document = assertDoesNotThrow(() -> LayoutDocument.parse(text), text);
      boolean hasError = false;
      for (Diagnostic diagnostic : document.diagnostics()) {
        assertTrue(diagnostic.offset() >= 0 && diagnostic.span().end() <= text.length(), text);
        assertFalse(
            diagnostic.message().contains("null") || diagnostic.message().contains("\n"), text);
        hasError |= diagnostic.severity() == Severity.ERROR && !diagnostic.isInfeasibility();
      }
      assertEquals(hasError, document.hasErrors(), text);
      assertDoesNotThrow(document::declarations, text);
      if (Phrases.header(text).obstacle().isEmpty()) {
        assertEquals(
            generated.parse(new StringReader(text)).hasSyntaxErrors(),
            document.hasSyntaxErrors(),
            text);
      }
      if (!document.hasSyntaxErrors()) {
        readable++;
        checkFormatting(document);
      }
    }
    assertTrue(readable > ROUNDS / 5 && readable < ROUNDS * 4 / 5, "both outcomes are exercised");
  }

  @Test
  void anyBytesAreRefusedOrWrittenBackAsTheyWere() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          Samples.SHOP.getBytes(round % 2 == 0 ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      SourceText source;
      try {
        source = SourceText.decode(bytes, Optional.empty());
      } catch (UnreadableTextException refused) {
        assertEquals(Code.ENCODING, refused.diagnostic().code());
        continue;
      }
      assertArrayEquals(
          bytes,
          assertDoesNotThrow(() -> source.encode(LayoutDocument.parse(source.text()).text())));
    }
  }

  @Test
  void writingAndFormattingHarmNoTextHoweverItIsSpaced() throws Exception {
    List<String> samples = samples();
    for (int seed = 0; seed < ROUNDS / 5; seed++) {
      String text = new Mutations(seed * 7919L).respace(samples.get(seed % samples.size()));
      LayoutDocument document = LayoutDocument.parse(text);
      checkFormatting(document);
      Placement placement =
          text.contains("Bakery")
              ? Samples.shopPlacement("4")
              : text.contains("Foundry") ? Samples.floorPlacement() : Samples.planePlacement();
      Change written = Edits.writeResult(document, Samples.result(document, placement));
      assertEquals(placement, written.after().placement(), text);
      assertEquals(outsideAnnotations(text), outsideAnnotations(written.text()), text);
      for (TextEdit edit : written.edits()) {
        boolean addsOne =
            edit.length() == 0 && edit.text().matches("@\\w+\\([^()]*\\)[\\s\u00a0]+");
        assertTrue(
            addsOne || annotations(text).contains(new Span(edit.offset(), edit.length())), text);
      }
      String cleared = Edits.clearSolution(written.after()).text();
      assertEquals(outsideAnnotations(text), outsideAnnotations(cleared), text);
      if (document.solution().isEmpty()) {
        assertEquals(text, cleared);
      }
    }
  }

  private static void checkFormatting(LayoutDocument document) throws EditRefusedException {
    String text = document.text();
    LayoutDocument formatted = Edits.format(document).after();
    assertEquals(Mutations.words(text, true), Mutations.words(formatted.text(), true), text);
    assertEquals(
        document.problem().map(Problem::fingerprint),
        formatted.problem().map(Problem::fingerprint));
    assertEquals(formatted.text(), Edits.format(formatted).text(), text);
  }

  private static List<String> samples() throws EditRefusedException {
    LayoutDocument shop = LayoutDocument.parse(Samples.SHOP);
    LayoutDocument plane = LayoutDocument.parse(Samples.PLANE);
    return List.of(
        Samples.SHOP,
        Samples.PLANE,
        Samples.FLOOR,
        Edits.writeResult(shop, Samples.result(shop, Samples.shopPlacement("1"))).text(),
        Edits.writeResult(plane, Samples.result(plane, Samples.planePlacement())).text());
  }

  private static List<Span> annotations(String text) {
    List<Span> spans = new ArrayList<>();
    for (Phrase phrase : Phrases.of(text)) {
      phrase.annotation().ifPresent(spans::add);
    }
    return spans;
  }

  /** The words outside annotations, and all comments. */
  private static List<String> outsideAnnotations(String text) {
    List<String> kept = new ArrayList<>();
    boolean inside = false;
    for (String word : Mutations.words(text, true)) {
      inside |= word.startsWith("@");
      if (!inside || word.startsWith("/")) {
        kept.add(word);
      }
      inside &= !")".equals(word);
    }
    return kept;
  }
}
