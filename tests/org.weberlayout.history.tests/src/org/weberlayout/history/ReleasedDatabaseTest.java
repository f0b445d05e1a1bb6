package org.weberlayout.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.dsl.document.LayoutDocument;

/** The fixtures are databases as users have them. Never write one anew. */
class ReleasedDatabaseTest {
  @Test
  void schemaOneOpensWholeAndTakesNewRuns(@TempDir Path folder) throws Exception {
    History history =
        new History(Files.copy(Path.of("fixtures", "schema-1.db"), folder.resolve("runs.db")));
    assertEquals(
        List.of(
            "does-not-pack.layout infeasible",
            "depots.layout optimal",
            "replanned-shop.layout optimal"),
        history.list(RunFilter.ALL).stream()
            .map(run -> run.file() + " " + run.status().label())
            .toList());
    for (long id = 1; id <= 2; id++) {
      PastRun past = history.load(id);
      LayoutDocument restored = LayoutDocument.parse(past.solvedText());
      assertEquals(past.run().fingerprint(), restored.problem().orElseThrow().fingerprint());
      assertEquals(past.run().cost(), restored.evaluation().orElseThrow().cost());
    }
    assertTrue(history.load(3).result().reason().orElseThrow().contains("do not pack"));
    assertEquals(4, history.record(Solves.any()));
  }

  @Test
  void schemaOneIsMigratedByTheFirstWriteAndThenKeepsAngles(@TempDir Path folder) throws Exception {
    Path released = Path.of("fixtures", "schema-1.db");
    Path file = Files.copy(released, folder.resolve("runs.db"));
    History history = new History(file);
    PastRun before = history.load(1);
    assertEquals(-1, Files.mismatch(released, file));
    Placement turned =
        Placement.EMPTY.with(
            Solves.OBJECT, Location.at(BigDecimal.TEN, BigDecimal.ONE).withAngle(90));
    history.record(Solves.of("auto", turned, "1", 1));
    assertEquals(before, history.load(1));
    assertEquals(Optional.of(turned), history.placementBefore(Solves.PROBLEM, Solves.at("1")));
  }

  @Test
  void schemaTwoOpensWholeWithItsAnglesAndRules(@TempDir Path folder) throws Exception {
    History history =
        new History(Files.copy(Path.of("fixtures", "schema-2.db"), folder.resolve("runs.db")));
    assertEquals(3, history.record(Solves.any()));
    PastRun floor = history.load(1);
    PastRun rules = history.load(2);
    assertEquals(90, floor.result().placement().locations().get("Lathe").angle());
    assertEquals(0, new BigDecimal("296.875").compareTo(floor.run().cost().orElseThrow()));
    assertEquals(0, new BigDecimal("735").compareTo(rules.run().cost().orElseThrow()));
    for (PastRun past : List.of(floor, rules)) {
      LayoutDocument restored = LayoutDocument.parse(past.solvedText());
      assertEquals(List.of(), restored.diagnostics());
      assertEquals(past.run().fingerprint(), restored.problem().orElseThrow().fingerprint());
      assertEquals(past.run().cost(), restored.evaluation().orElseThrow().cost());
    }
  }

  @Test
  void deletedRunsLeaveNothingReadableAndTheFileShrinks(@TempDir Path folder) throws Exception {
    Path file = Files.copy(Path.of("fixtures", "schema-1.db"), folder.resolve("runs.db"));
    History history = new History(file);
    FinishedSolve usual = Solves.any();
    String text = "// Confidential\n".repeat(20_000);
    long id =
        history.record(
            new FinishedSolve(
                "Confidential", text, usual.problem(), usual.start(), "", usual.result()));
    long full = Files.size(file);
    history.delete(List.of(id));
    assertFalse(Files.readString(file, ISO_8859_1).contains("Confidential"));
    assertTrue(Files.size(file) < full - text.length() / 2);
    assertTrue(Files.readString(file, ISO_8859_1).contains("depots"));
    assertEquals(3, history.delete(List.of(1L, 2L, 3L)));
    assertFalse(Files.readString(file, ISO_8859_1).contains("depots"));
    assertArrayEquals(new String[] {"runs.db"}, folder.toFile().list());
  }
}
