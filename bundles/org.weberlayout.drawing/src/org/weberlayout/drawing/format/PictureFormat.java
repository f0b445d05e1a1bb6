package org.weberlayout.drawing.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.weberlayout.drawing.compose.DrawingSheet;
import org.weberlayout.drawing.plan.Plan;

/** The kinds of file that a plan can be drawn to. */
public enum PictureFormat {
  SVG,
  PNG,
  DXF;

  /** By the file's extension, in any letter case. */
  public static Optional<PictureFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /**
   * The file's content.
   *
   * @throws IOException with a message for the user, if a PNG is asked of a machine with no fonts
   */
  public byte[] write(Plan plan) throws IOException {
    return switch (this) {
      case SVG -> Svg.of(plan, DrawingSheet.Style.PICTURE).getBytes(StandardCharsets.UTF_8);
      case PNG -> Png.of(plan);
      case DXF -> Dxf.of(plan).getBytes(StandardCharsets.UTF_8);
    };
  }
}
