package org.weberlayout.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.dsl.document.LayoutDocument;

/** The fixture is a database as users have it. Never write it anew. */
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
}
