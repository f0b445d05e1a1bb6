package org.weberlayout.exchange.exporting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.report.StatusSummary.Origin;
import org.weberlayout.core.report.Table;
import org.weberlayout.core.text.Words;
import org.weberlayout.drawing.compose.DrawingSheet;
import org.weberlayout.drawing.format.Dxf;
import org.weberlayout.drawing.format.Png;
import org.weberlayout.drawing.format.Svg;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.report.Report;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.exchange.table.TableFormat;
import org.weberlayout.history.History;
import org.weberlayout.history.HistoryException;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.milp.file.ModelFormat;

/** Chooses the writer for a format, for the command and the workbench alike. */
public final class Export {
  private final Plan plan;
  private final List<String> warnings = new ArrayList<>();
  private String tableTitle = ProblemTables.OBJECTS;
  private Optional<Placement> earlier = Optional.empty();
  private Optional<MoveCurve> curve = Optional.empty();

  /** Only for a document without errors. */
  public Export(LayoutDocument document) {
    plan = Plan.of(document);
  }

  public Plan plan() {
    return plan;
  }

  /** The sheet of the workbook that a CSV file holds. */
  public Export table(String title) {
    tableTitle = title;
    return this;
  }

  /** What a report compares with, instead of the placement that the run history recalls. */
  public Export before(Placement placement) {
    earlier = Optional.of(placement);
    return this;
  }

  /** Makes the report one on the curve and its last step. */
  public Export moves(MoveCurve found) {
    curve = Optional.of(found);
    return this;
  }

  public byte[] as(ExportFormat format) throws ExportException {
    caveat(format).ifPresent(warnings::add);
    return switch (format) {
      case XLSX -> TableFormat.XLSX.write(tables());
      case CSV -> TableFormat.CSV.write(List.of(chosenTable()));
      case HTML -> utf8(report());
      case SVG -> utf8(Svg.of(plan, DrawingSheet.Style.PICTURE));
      case PNG -> png();
      case DXF -> utf8(Dxf.of(plan));
      case LP -> model(ModelFormat.LP);
      case MPS -> model(ModelFormat.MPS);
    };
  }

  /** What the user should know about the file that was made. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What will be missing or doubtful in a file of this format. */
  public Optional<String> caveat(ExportFormat format) {
    int unplaced = plan.evaluation().unplaced().size();
    if (format == ExportFormat.LP
        || format == ExportFormat.MPS
        || format == ExportFormat.HTML && curve.isPresent()) {
      return Optional.empty();
    }
    if (unplaced > 0) {
      return Optional.of(
          "there is no position for "
              + Words.count(unplaced, "object")
              + "; solve first to have them all");
    }
    if (!plan.evaluation().isValid()) {
      return Optional.of(
          "the placement breaks " + Words.count(plan.evaluation().violations().size(), "rule"));
    }
    return plan.status().origin() == Origin.OUT_OF_DATE
        ? Optional.of("the solution is out of date: the file has changed since it was solved")
        : Optional.empty();
  }

  /** The sheets of the workbook. */
  public List<String> tableTitles() {
    return tables().stream().map(Table::title).toList();
  }

  private String report() {
    return curve
        .map(found -> Report.html(plan.problem(), found))
        .orElseGet(() -> Report.html(plan, earlier.or(this::recalled)));
  }

  private List<Table> tables() {
    Map<String, Object> findings = new LinkedHashMap<>();
    Origin origin = plan.status().origin();
    if (origin != Origin.NONE) {
      findings.put("status", origin.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    plan.status().bound().ifPresent(bound -> findings.put("bound", bound));
    plan.status().gap().ifPresent(gap -> findings.put("gap (%)", gap.movePointRight(2)));
    plan.method().ifPresent(method -> findings.put("method", method));
    plan.infeasibility().ifPresent(reason -> findings.put("infeasible", reason));
    return ProblemTables.of(plan.problem(), plan.placement(), findings);
  }

  private Table chosenTable() throws ExportException {
    List<Table> tables = tables();
    for (Table table : tables) {
      if (table.title().equalsIgnoreCase(tableTitle)) {
        return table;
      }
    }
    List<String> titles =
        tables.stream().map(table -> table.title().toLowerCase(Locale.ROOT)).toList();
    throw new ExportException(
        "this layout has no table '" + tableTitle + "'; it has " + String.join(", ", titles));
  }

  private Optional<Placement> recalled() {
    try {
      return History.ofUser().placementBefore(plan.problem(), plan.placement());
    } catch (HistoryException unreadable) {
      warnings.add(
          "the report has no comparison with the placement before: " + unreadable.getMessage());
      return Optional.empty();
    }
  }

  private byte[] model(ModelFormat format) throws ExportException {
    try {
      return utf8(format.write(plan.problem()));
    } catch (UnsuitableException refusal) {
      throw new ExportException(refusal.getMessage());
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private byte[] png() throws ExportException {
    try {
      return Png.of(plan);
    } catch (IOException noFonts) {
      throw new ExportException(noFonts.getMessage());
    }
  }
}
