package org.weberlayout.dsl.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.dsl.samples.Samples.result;
import static org.weberlayout.dsl.samples.Samples.shopPlacement;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.samples.Samples;
import org.weberlayout.dsl.text.Diagnostic;

class WriteResultTest {
  private final LayoutDocument shop = LayoutDocument.parse(Samples.SHOP);

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void addsAnnotationsAndClearingTakesThemOutAgain(String lineEnd) throws Exception {
    String before = Samples.SHOP.replace("object Mixer", "\t object Mixer");
    String after =
        before
            .replace(
                "layout",
                "@solution(status = feasible, cost = 426.75, bound = 1, method = auto, problem = \""
                    + shop.problem().orElseThrow().fingerprint()
                    + "\")\nlayout")
            .replace("object Mixer", "@at(line = Front, x = 3)\n\t object Mixer")
            .replace("object Т", "@at(line = Front, x = 7)\nobject Т")
            .replace("object \"P", "@at(line = Front, x = 10.25)\nobject \"P");
    LayoutDocument unsolved = LayoutDocument.parse(before.replace("\n", lineEnd));
    Change solved = Edits.writeResult(unsolved, result(shop, shopPlacement("3")));
    assertEquals(after.replace("\n", lineEnd), solved.text());
    assertEquals(List.of(), solved.after().diagnostics());
    assertEquals(unsolved.text(), Edits.clearSolution(solved.after()).text());
  }

  @Test
  void staysOnTheLineWhereStatementsShareOne() throws Exception {
    LayoutDocument plane = LayoutDocument.parse(Samples.PLANE.replace('\n', ' '));
    Change solved = Edits.writeResult(plane, result(plane, Samples.planePlacement()));
    assertTrue(
        solved
            .text()
            .contains("67) @at(x = 21.123456789, y = 60) object North @at(x = 30, y = 25) object"));
    assertEquals(plane.text(), Edits.clearSolution(solved.after()).text());
  }

  @ParameterizedTest
  @CsvSource({
    "FEASIBLE, 3, FEASIBLE, 1, auto, false",
    "FEASIBLE, 3, FEASIBLE, 9, bb,   false",
    "FEASIBLE, 2, FEASIBLE, 9, auto, false",
    "OPTIMAL,  3, FEASIBLE, 1, a2,   false",
    "OPTIMAL,  3, OPTIMAL,  1, milp, false",
    "FEASIBLE, 3, OPTIMAL,  1, auto, true",
    "FEASIBLE, 4, FEASIBLE, 1, auto, true"
  })
  void solvingAgainWritesOnlyWhatIsBetter(
      Status old, String mixer, Status status, int bound, String method, boolean written)
      throws Exception {
    LayoutDocument solved =
        Edits.writeResult(shop, result(shop, shopPlacement("3"), old, 1, "auto")).after();
    Change again =
        Edits.writeResult(solved, result(shop, shopPlacement(mixer), status, bound, method));
    assertEquals(written, !again.isEmpty());
    assertFalse(again.after().solution().orElseThrow().outOfDate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weight 3 | weight 4 | the problem has changed since it was solved",
        "x = 3) | x = 4) | the positions now cost 396.75",
        "@at(line = Front, x = 3) | '' | Mixer is no longer placed"
      })
  void aStaleSolutionSaysWhyAndGivesWayToAWorseOne(String old, String changed, String cause)
      throws Exception {
    LayoutDocument edited = LayoutDocument.parse(solved("3").text().replace(old, changed));
    assertEquals(
        List.of("the solution is out of date: " + cause),
        edited.diagnostics().stream().map(Diagnostic::message).toList());
    assertEquals(
        shopPlacement("1"),
        Edits.writeResult(edited, result(edited, shopPlacement("1"))).after().placement());
  }

  @Test
  void keysOfALaterVersionDoNoHarm() throws Exception {
    String text = solved("3").text().replace("status = feasible", "status = splendid, depth = 3");
    assertEquals(List.of(), LayoutDocument.parse(text).diagnostics());
    assertEquals(Optional.empty(), LayoutDocument.parse(text).solution().orElseThrow().status());
  }

  @Test
  void keepsAnAnnotationThatIsRightAndCommentsInOneThatIsNot() throws Exception {
    String kept = "@at( x=7.00,line=Front )";
    LayoutDocument today =
        LayoutDocument.parse(
            Samples.SHOP
                .replace("object Т", kept + " object Т")
                .replace(
                    "object Mixer",
                    "@at(line = Back, // since May\n x = 1) // ask Ann\nobject Mixer"));
    String text = Edits.writeResult(today, result(shop, shopPlacement("3"))).text();
    assertTrue(text.contains(kept));
    assertTrue(text.contains("\n// since May\n@at(line = Front, x = 3) // ask Ann\nobject Mixer"));
  }

  @Test
  void aResultWithoutAPlacementChangesNothing() throws Exception {
    assertTrue(
        Edits.writeResult(solved("3"), result(shop, Placement.EMPTY, Status.UNKNOWN, 0, "auto"))
            .isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "weight 3, weight 4",
    "Mixer, Blender",
    "length 2 , length 12",
    "x = 18, x = 17",
    "unit m, unit",
    "Oven on Back, Oven"
  })
  void refusesAResultOfAnotherProblem(String old, String changed) {
    LayoutDocument edited = LayoutDocument.parse(Samples.SHOP.replace(old, changed));
    Result result = result(shop, shopPlacement("3"));
    assertThrows(EditRefusedException.class, () -> Edits.writeResult(edited, result));
  }

  @Test
  void restoresAWorseResult() throws Exception {
    assertEquals(
        solved("1").text(),
        Edits.restoreResult(solved("3"), result(shop, shopPlacement("1"))).text());
  }

  @Test
  void restoresWhatItCanIntoAChangedProblem() throws Exception {
    LayoutDocument edited =
        LayoutDocument.parse(
            solved("3").text().replace("Тестомес", "Kneader").replace("x = 18", "x = 17"));
    LayoutDocument restored = Edits.restoreResult(edited, result(shop, shopPlacement("1"))).after();
    assertEquals(Optional.empty(), restored.solution());
    assertEquals(
        edited.placement().with("Mixer", Samples.on("Front", "1", "0")), restored.placement());
  }

  private LayoutDocument solved(String mixer) throws EditRefusedException {
    return Edits.writeResult(shop, result(shop, shopPlacement(mixer))).after();
  }
}
