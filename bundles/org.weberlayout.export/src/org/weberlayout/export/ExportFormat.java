package org.weberlayout.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Every kind of file that can be made of a layout. */
public enum ExportFormat {
  XLSX("Workbook", "the problem, the coordinates, the blocks and each link's cost"),
  CSV("Table", "one sheet of the workbook, usually the coordinates"),
  HTML("Report", "the plan, the status and the costliest links on one page"),
  SVG("Drawing", "the plan, for documents and browsers"),
  PNG("Picture", "the plan, for slides and mail"),
  DXF("CAD drawing", "the plan in layers and real units"),
  LP("Integer model", "for CPLEX, Gurobi or HiGHS, readable"),
  MPS("Integer model", "for any solver");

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
