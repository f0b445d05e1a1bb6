package org.weberlayout.drawing.compose;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.weberlayout.core.report.StatusSummary;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.projection.Camera;
import org.weberlayout.drawing.projection.Extent;
import org.weberlayout.drawing.projection.Projection;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;
import org.weberlayout.drawing.site.SiteGeometry.Enlargement;

/**
 * A whole plan for a file. Its scale grows until every name has room: a long shop then continues in
 * further strips, so that the sheet keeps the width of a page, and a full floor gets a larger page.
 */
public final class DrawingSheet {
  private static final double PAGE = 1000;
  private static final double MARGIN = 20;
  private static final double TALLEST_PLANE = 760;
  private static final double TALLEST_SHEET = 16_000;
  private static final double WIDEST_SHEET = 4000;
  private static final double STRIP_GAP = 14;
  private static final double TEXT_LINE = 18;
  private static final int MOST_FAULTS = 5;
  private static final int MOST_TRAY_ROWS = 12;
  private static final int[] ENLARGEMENTS = {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

  /** Objects narrower than this on average are too crowded to follow, even if all are named. */
  private static final double LEAST_MEAN_LENGTH = 16;

  private final Plan plan;
  private final Style style;
  private final Extent extent;
  private final SceneBuilder scene;
  private final double gutter;
  private final int strips;
  private final double width;
  private final double scale;
  private Projection projection;
  private double y = MARGIN;
  private int hiddenNames;

  /** What the sheet is for. */
  public enum Style {
    /** A picture that stands alone, with a title, the status and the faults. */
    PICTURE,
    /** A figure in a document that says those itself. */
    FIGURE,
    /** As a picture, but in one piece and with one scale in both directions. */
    CAD
  }

  private DrawingSheet(Plan plan, Style style, TextWidths widths, int enlargement) {
    this.plan = plan;
    this.style = style;
    extent = plan.extent();
    scene = new SceneBuilder(widths);
    gutter = Rulers.gutter(scene, plan, extent);
    strips =
        style != Style.CAD && plan.geometry().enlargement() == Enlargement.STRIPS ? enlargement : 1;
    width = PAGE * enlargement / strips;
    double across = (strips * frameWidth() - 2 * Projection.PADDING) / extent.width();
    scale =
        plan.geometry().enlargement() == Enlargement.STRIPS
            ? across
            : Math.min(across, TALLEST_PLANE * enlargement / extent.height());
    drawHeading();
    for (int strip = 0; strip < strips; strip++) {
      drawStrip(strip);
    }
    drawFooting();
  }

  public static DrawingSheet of(Plan plan, Style style, TextWidths widths) {
    DrawingSheet sheet = new DrawingSheet(plan, style, widths, 1);
    double most = style == Style.CAD ? Double.MAX_VALUE : sheet.mostEnlargement();
    int[] steps = Arrays.stream(ENLARGEMENTS).filter(step -> step <= most).toArray();
    double least = sheet.squeeze();
    for (int i = 0; i < steps.length && (sheet.hiddenNames > 0 || sheet.squeeze() > 1); i++) {
      if (steps[i] >= least || i == steps.length - 1) {
        DrawingSheet larger = new DrawingSheet(plan, style, widths, steps[i]);
        boolean better = sheet.squeeze() > 1 || larger.hiddenNames < sheet.hiddenNames;
        if (!better || style != Style.CAD && larger.y > TALLEST_SHEET) {
          break;
        }
        sheet = larger;
      }
    }
    return sheet;
  }

  public Scene scene() {
    return scene.finish(width, Math.ceil(y));
  }

  /** Of the last strip, which for CAD is the only one. */
  public Projection projection() {
    return projection;
  }

  private double mostEnlargement() {
    return switch (plan.geometry().enlargement()) {
      case NONE -> 1;
      case STRIPS -> TALLEST_SHEET / (projection.bounds().height() + Rulers.HEIGHT + STRIP_GAP);
      case PAGE -> WIDEST_SHEET / PAGE;
    };
  }

  /**
   * How many times too small the objects are. Enlarging is no use where a few small ones stand on a
   * long and mostly empty line.
   */
  private double squeeze() {
    DoubleSummaryStatistics lengths =
        plan.problem().objects().stream()
            .filter(object -> plan.placement().of(object.name()).isPresent())
            .collect(Collectors.summarizingDouble(object -> object.length().doubleValue()));
    boolean mostlyEmpty = lengths.getSum() < extent.width() / 10;
    return mostlyEmpty ? 1 : LEAST_MEAN_LENGTH / (lengths.getAverage() * scale);
  }

  private double frameWidth() {
    return width - 2 * MARGIN - gutter;
  }

  private void drawHeading() {
    if (style == Style.FIGURE) {
      return;
    }
    StatusSummary status = plan.status();
    String name = plan.problem().name();
    double end = scene.write(Role.NAME, name, TextStyle.TITLE, new Point(MARGIN, y + 8), PAGE / 2);
    Headings.status(
        scene,
        status.status(),
        status.mood(),
        status.figures(),
        new Point(end + 18, y + 10),
        width - MARGIN);
    y += 26;
    List<String> faults = plan.faults();
    faults.stream().limit(MOST_FAULTS).forEach(fault -> write(Role.ERROR, fault, TextStyle.NORMAL));
    if (faults.size() > MOST_FAULTS) {
      write(Role.ERROR, "and " + (faults.size() - MOST_FAULTS) + " more", TextStyle.NORMAL);
    }
    y += 6;
  }

  private void drawStrip(int strip) {
    double left = MARGIN + gutter;
    double spare = strips * frameWidth() - extent.width() * scale;
    double origin = left + spare / 2 - extent.left() * scale - strip * frameWidth();
    Camera camera = Camera.of(scale, origin, y);
    Projection.Mode mode = style == Style.CAD ? Projection.Mode.EXACT : Projection.Mode.LEGIBLE;
    projection = plan.geometry().projection(extent, camera, mode);
    Bounds frame = new Bounds(left, y, width - MARGIN, projection.bounds().bottom());
    new Rulers(scene, plan.problem(), projection, frame, gutter).draw();
    hiddenNames += PlanRenderer.draw(scene.within(frame), plan, projection, Focus.NONE);
    y = frame.bottom() + Rulers.HEIGHT + (strip < strips - 1 ? STRIP_GAP : 0);
  }

  private void drawFooting() {
    Tray tray = new Tray(scene, plan, Focus.NONE, MARGIN, width - MARGIN, MOST_TRAY_ROWS);
    tray.draw(y, Focus.NONE);
    y += tray.height() + 6;
    if (style != Style.CAD) {
      y =
          Legend.draw(
              scene, plan, projection, new Point(MARGIN, y + TEXT_LINE / 2), width - MARGIN);
      y += TEXT_LINE / 2 + 2;
    }
    List<String> notes = Headings.notes(plan, projection, hiddenNames);
    if (strips > 1) {
      notes.add(0, "Each strip continues the one above");
    }
    if (!notes.isEmpty()) {
      write(Role.NOTE, String.join(Headings.SEPARATOR, notes), TextStyle.SMALL);
    }
    y += MARGIN / 2;
  }

  private void write(Role role, String text, TextStyle type) {
    scene.write(role, text, type, new Point(MARGIN, y + TEXT_LINE / 2), width - MARGIN);
    y += TEXT_LINE;
  }
}
