package org.weberlayout.exchange.exporting;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Every kind of file that can be made of a layout. */
public enum ExportFormat {
  XLSX("Workbook", "The problem, the coordinates, the blocks and each link's cost"),
  CSV("Table", "One sheet of the workbook, usually the coordinates"),
  HTML("Report", "The plan, the status and the costliest links on one page"),
  SVG("Drawing", "The plan, for documents and browsers"),
  PNG("Picture", "The plan, for slides and mail"),
  DXF("CAD drawing", "The plan in layers and real units"),
  LP("Integer model", "For CPLEX, Gurobi or HiGHS; easy to read"),
  MPS("Integer model", "For nearly any solver");

  private final String title;
  private final String content;

  ExportFormat(String title, String content) {
    this.title = title;
    this.content = content;
  }

  /** By the file's extension, in any letter case. */
  public static Optional<ExportFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.extension())).findFirst();
  }

  /** With its dot. */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  public String content() {
    return content;
  }
}
