package org.weberlayout.exchange.exporting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExportFormatTest {
  @Test
  void theExtensionNamesTheFormat() {
    assertEquals(Optional.of(ExportFormat.SVG), ExportFormat.of(Path.of("a.b", "plan.svg")));
    assertEquals(Optional.of(ExportFormat.DXF), ExportFormat.of(Path.of("PLAN.Dxf")));
    assertEquals(Optional.empty(), ExportFormat.of(Path.of("png")));
  }
}
