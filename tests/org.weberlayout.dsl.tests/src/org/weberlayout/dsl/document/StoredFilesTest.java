package org.weberlayout.dsl.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.model.Status;
import org.weberlayout.dsl.text.SourceText;

/** Files that earlier releases solved. Add to them, but never change one. */
class StoredFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"one-line", "several-lines", "plane-max", "plane-total", "floor", "rules"})
  void stillOpenWithTheirSolutionUpToDate(String kind) throws Exception {
    Path file = Path.of("fixtures/solved/0.1.0", kind + ".layout");
    LayoutDocument document = LayoutDocument.parse(SourceText.read(file, Optional.empty()).text());
    Solution solution = document.solution().orElseThrow();
    assertEquals(List.of(), document.diagnostics());
    assertFalse(solution.outOfDate());
    assertEquals(Optional.of(Status.OPTIMAL), solution.status());
    assertEquals(Optional.of("auto"), solution.method());
    assertEquals(solution.cost(), document.evaluation().orElseThrow().cost());
  }
}
